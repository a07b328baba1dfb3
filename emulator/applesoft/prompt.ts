import type { Routine } from '../firmware/machine.ts';
import { TRAP_OPCODE } from '../hardware/rom.ts';
import { ILLEGAL_QUANTITY, PRINT_TEXT, RELINK_AND_PROMPT, WARM_START } from './addresses.ts';
import type { Applesoft } from './applesoft.ts';
import { COLON, isDigit, QUOTE, SEMICOLON } from './characters.ts';
import { execute } from './code/execute.ts';
import type { Instruction } from './code/instruction.ts';
import { statementAt, typedLine } from './code/statements.ts';
import { COST } from './costs.ts';
import { fail } from './errors.ts';
import { FIRST_TOKEN, KEYWORDS, TOKEN } from './keywords.ts';
import { inputLine } from './line-input.ts';
import { eraseProgram } from './memory/clear.ts';
import { DESCRIPTOR_SIZE } from './memory/names.ts';
import { newLine } from './output.ts';
import { editLine, findLine } from './program.ts';
import { installRomFacts } from './rom-facts.ts';
import { setTextStyle } from './statements/print.ts';
import { runProgram } from './statements/program.ts';
import { TextReader } from './text-reader.ts';
import { scanTokens, type Token } from './tokenizer.ts';
import * as zero from './zero-page.ts';

const PROMPT = ']'.charCodeAt(0);
/** The enhanced IIe spends this on each look at a typed character. */
const CAPITALIZING_CYCLES = 40;
/** The same call, for the zero that ends a line. */
const CAPITALIZING_ZERO_CYCLES = 21;
const ENHANCED_LINE_CYCLES = 700;
const JMP = 0x4c;
/** The ROM leaves the fifth byte as it finds it. */
const FIRST_SEED = [0x80, 0x4f, 0xc7, 0x52];

export function prepareMemory(basic: Applesoft): void {
  const { ram, bus } = basic;
  const jumps = [
    [zero.WARM_START_JUMP, WARM_START],
    [zero.PRINT_TEXT_JUMP, PRINT_TEXT],
    [zero.USR_JUMP, ILLEGAL_QUANTITY],
  ];
  for (const [at, target] of jumps) ram.set([JMP, target & 0xff, target >> 8], at);
  ram[zero.FUNCTION_JUMP] = JMP;
  ram[zero.NEXT_CHARACTER] = ram[zero.SAME_CHARACTER] = TRAP_OPCODE;
  ram.set(FIRST_SEED, zero.RANDOM_SEED);
  ram[zero.CURRENT_LINE + 1] = zero.IMMEDIATE;
  setTextStyle(basic, 'normal');
  ram[zero.PRINT_DELAY] = 1;
  ram[zero.DESCRIPTOR_STEP] = DESCRIPTOR_SIZE;
  ram[zero.TRACE_FLAG] = ram[zero.LAST_TEMPORARY + 1] = ram[zero.USUAL_PROGRAM_START - 1] = 0;
  bus.setWord(zero.HIMEM, zero.END_OF_RAM);
  bus.setWord(zero.PROGRAM_START, zero.USUAL_PROGRAM_START);
  eraseProgram(basic);
  // Unlike NEW, a cold start leaves no spare byte after the program's end marker.
  bus.setWord(zero.VARIABLES_START, zero.USUAL_PROGRAM_START + 2);
}

export function* coldStart(basic: Applesoft): Routine {
  installRomFacts(basic.bus);
  prepareMemory(basic);
  yield* newLine(basic);
  yield* basic.machine.jump(RELINK_AND_PROMPT);
}

/** The ROM walks through its keywords letter by letter, for every character that could begin one. */
function tokenizingCost({ byte, context, start, end }: Token, enhanced: boolean): number {
  if (context === 'data') return COST.copiedData;
  const questionMark = byte === TOKEN.PRINT && end === start + 1;
  if (context !== 'code' || isDigit(byte) || byte === COLON || byte === SEMICOLON || questionMark) {
    return COST.copiedToken + (enhanced && context === 'code' ? CAPITALIZING_CYCLES : 0);
  }
  const tried = COST.keywordTried + (enhanced ? CAPITALIZING_CYCLES : 0);
  const passed = KEYWORDS.slice(0, byte < FIRST_TOKEN ? undefined : byte - FIRST_TOKEN + 1);
  return passed.reduce((sum, keyword) => sum + tried + COST.keywordLetter * keyword.length, 0);
}

/** It looks up the zero that ends the line too, unless that falls in a remark, in data or between quotes. */
function lineEndCost(tokens: readonly Token[], enhanced: boolean): number {
  const last = tokens.findLast(({ context }) => context !== 'string');
  const verbatim = last && (last.context !== 'code' || last.byte === TOKEN.REM || last.byte === TOKEN.DATA);
  const quotes = tokens.filter(({ byte }) => byte === QUOTE).length;
  return verbatim || quotes % 2 === 1 ? 0 : COST.lineEnd + (enhanced ? CAPITALIZING_ZERO_CYCLES * KEYWORDS.length : 0);
}

/** Tokenizes the line buffer in place, from `start` on. What follows looks like the end of a program. */
export function tokenizeBuffer(basic: Applesoft, start: number): Uint8Array {
  const { ram, machine } = basic;
  const { enhanced } = machine;
  const buffer = ram.subarray(start, zero.LINE_BUFFER + 0x100);
  const text = String.fromCharCode(...buffer.subarray(0, buffer.indexOf(0) + 1 || undefined));
  const tokens = scanTokens(text, 0, enhanced ? 'enhanced' : 'original');
  const bytes = Uint8Array.from(tokens, ({ byte }) => byte);
  ram.set([...bytes, 0], zero.LINE_BUFFER);
  ram[zero.LINE_BUFFER + bytes.length + 2] = 0;
  basic.textPointer = zero.LINE_BUFFER - 1;
  basic.code.invalidate();
  basic.machine.charge(
    tokens.reduce(
      (sum, token) => sum + tokenizingCost(token, enhanced),
      COST.typedLine + (enhanced ? ENHANCED_LINE_CYCLES : 0) + lineEndCost(tokens, enhanced),
    ),
  );
  return bytes;
}

function runFrom(basic: Applesoft, first: Instruction): Routine {
  basic.callers.length = 0;
  basic.prompting = false;
  return execute(basic, first);
}

export function nextStatement(basic: Applesoft): Routine {
  return runFrom(basic, statementAt(basic, basic.textPointer));
}

/** The lines before this one are searched. The text after it moves once to drop an old line, and once to add a new. */
function editCost({ bus }: Applesoft, number: number, length: number): number {
  let cost = COST.numberedLine + (length > 0 ? COST.storedLine : 0) - COST.linePassed;
  const { address, found } = findLine(bus, number, undefined, () => {
    cost += COST.linePassed;
  });
  const after = Math.max(0, bus.word(zero.PROGRAM_END) - (found ? bus.word(address) : address));
  return cost + COST.movedByte * after * (Number(found) + Number(length > 0));
}

/** Reads a line at the `]` prompt, and stores or runs it. */
export function* prompt(basic: Applesoft, onNewLine = true): Routine {
  const { ram } = basic;
  const text = new TextReader(ram, zero.LINE_BUFFER);
  basic.debugger.leave();
  do {
    if (onNewLine) yield* newLine(basic);
    onNewLine = true;
    basic.prompting = true;
    yield* inputLine(basic, PROMPT);
    basic.prompting = false;
    ram[zero.TRAP_FLAG] >>= 1;
    text.at = zero.LINE_BUFFER;
  } while (text.current === 0);
  ram[zero.CURRENT_LINE + 1] = zero.IMMEDIATE;
  const numbered = isDigit(text.current);
  if (numbered) basic.copyWord(zero.PROGRAM_END, zero.VARIABLES_START);
  const number = text.lineNumber();
  if (ram[zero.RUN_ONLY] > 0x7f) yield* runProgram(basic);
  const tokens = tokenizeBuffer(basic, text.at);
  if (!numbered) yield* runFrom(basic, typedLine(basic, zero.LINE_BUFFER));
  basic.machine.charge(editCost(basic, number, tokens.length));
  basic.bus.setWord(zero.LAST_ADDRESS, number);
  if (!editLine(basic.bus, { number, tokens })) fail('OUT OF MEMORY');
  yield* basic.machine.jump(RELINK_AND_PROMPT);
}
