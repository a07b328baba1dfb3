import type { Routine } from '../../firmware/machine.ts';
import { AFTER_STATEMENT } from '../addresses.ts';
import type { Applesoft } from '../applesoft.ts';
import { COMMA } from '../characters.ts';
import { byteArgument, wordArgument } from '../code/arguments.ts';
import type { Action, Instruction } from '../code/instruction.ts';
import { statementAt } from '../code/statements.ts';
import { showProgress, type Translator } from '../code/translator.ts';
import { showCharacter } from '../entries/registers.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { clearVariables } from '../memory/clear.ts';
import { meter } from '../numbers/meter.ts';
import { endOfStatement } from '../text-reader.ts';
import * as zero from '../zero-page.ts';
import { plain, type StatementRule, type StatementRules } from './rules.ts';

const WAIT_TURN_CYCLES = 14;

export function popAddress(basic: Applesoft): number {
  const address = basic.popWord();
  basic.bus.setWord(zero.LAST_ADDRESS, address);
  return address;
}

export function addressAndByte(t: Translator): void {
  t.nested(CALL_DEPTH, () => {
    wordArgument(t);
    t.expect(COMMA);
  });
  byteArgument(t);
}

function writeByte(basic: Applesoft, instruction: Instruction): Instruction | undefined {
  const byte = basic.popWord();
  showProgress(basic, instruction);
  basic.bus.writeIndirect(popAddress(basic), byte);
  meter[0] += instruction.cost;
  basic.settle();
  // Writing to the text pointer is a jump.
  return basic.textPointer === instruction.textAt ? undefined : statementAt(basic, basic.textPointer);
}

function poke(t: Translator): void {
  addressAndByte(t);
  t.emitPayer(writeByte);
}

function* waitForBits(basic: Applesoft, inverted: number): Routine {
  const mask = basic.popWord();
  const address = popAddress(basic);
  while (((basic.bus.read(address) ^ inverted) & mask) === 0) {
    basic.machine.charge(WAIT_TURN_CYCLES);
    if (basic.machine.outOfTime) yield;
  }
}

function wait(t: Translator): void {
  addressAndByte(t);
  if (t.atEnd) t.act((basic) => waitForBits(basic, 0));
  else {
    t.expect(COMMA);
    byteArgument(t);
    t.act((basic) => waitForBits(basic, basic.popWord()));
  }
}

/** The routine may read arguments, and its RTS goes on from wherever it leaves the text pointer. */
function callMachineCode(t: Translator, prepare: (basic: Applesoft) => number): void {
  t.act((basic) => {
    basic.cpu.pushWord(AFTER_STATEMENT - 1);
    return basic.machine.jump(prepare(basic));
  });
  t.at = endOfStatement(t.bytes, t.at);
}

function call(t: Translator): void {
  wordArgument(t);
  callMachineCode(t, (basic) => {
    const address = popAddress(basic);
    basic.cpu.a = address >> 8;
    basic.cpu.x = zero.ACCUMULATOR;
    basic.cpu.y = basic.cpu.setFlagsFrom(address & 0xff);
    return address;
  });
}

function ampersand(t: Translator): void {
  callMachineCode(t, (basic) => {
    showCharacter(basic);
    return zero.AMPERSAND_JUMP;
  });
}

function setHimem(basic: Applesoft): void {
  const address = popAddress(basic);
  if (address < basic.bus.word(zero.ARRAYS_END)) fail('OUT OF MEMORY');
  basic.bus.setWord(zero.HIMEM, address);
  basic.bus.setWord(zero.STRINGS_START, address);
}

function setLomem(basic: Applesoft): void {
  const { bus } = basic;
  const address = popAddress(basic);
  if (address >= bus.word(zero.HIMEM) || address < bus.word(zero.VARIABLES_START)) fail('OUT OF MEMORY');
  bus.setWord(zero.VARIABLES_START, address);
  clearVariables(basic);
}

function withAddress(action: Action): StatementRule {
  return (t) => {
    wordArgument(t);
    t.act(action);
  };
}

/** The new state is shifted in from the top, so NOTRACE leaves the old one in the next bit. */
function setTrace(bit: number): Action {
  return ({ ram }) => {
    ram[zero.TRACE_FLAG] = bit | (ram[zero.TRACE_FLAG] >> 1);
  };
}

export function systemRules(): StatementRules {
  return {
    POKE: poke,
    WAIT: wait,
    CALL: call,
    '&': ampersand,
    'HIMEM:': withAddress(setHimem),
    'LOMEM:': withAddress(setLomem),
    TRACE: plain(setTrace(0x80)),
    NOTRACE: plain(setTrace(0)),
  };
}
