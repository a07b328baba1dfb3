// INPUT, GET and READ take items alike, each from its own text. ITEM_POINTER rests on the separator after the last one.
import { readKey } from '../../firmware/index.ts';
import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { COLON, COMMA, QUOTE } from '../characters.ts';
import type { ValueType } from '../code/translator.ts';
import { COST } from '../costs.ts';
import { BAD_REPLY_CODE, fail } from '../errors.ts';
import { goOn, isTrapping, trap } from '../interrupts.ts';
import { TOKEN } from '../keywords.ts';
import { inputLine } from '../line-input.ts';
import { scanLiteral } from '../memory/strings.ts';
import { readNumber } from '../numbers/index.ts';
import { printText } from '../output.ts';
import { isLine, LINE_HEADER, numberOfLine } from '../program.ts';
import { endOfStatement, TextReader } from '../text-reader.ts';
import * as zero from '../zero-page.ts';

export type ItemSource = 'INPUT' | 'GET' | 'READ';

function itemReader({ bus, ram }: Applesoft): TextReader {
  return new TextReader(ram, bus.word(zero.ITEM_POINTER));
}

/** The address of the next DATA token. Only one that starts its statement counts. */
function findData(basic: Applesoft, from: number): number {
  const { bus, ram } = basic;
  let at = from;
  do {
    const end = endOfStatement(ram, at);
    basic.machine.charge(COST.statementPassed + COST.skippedCharacter * (end - at));
    at = end + 1;
    if (!ram[end]) {
      if (at >= zero.END_OF_RAM || !isLine(bus, at)) fail('OUT OF DATA');
      bus.setWord(zero.DATA_LINE, numberOfLine(bus, at));
      at += LINE_HEADER;
    }
  } while (ram[at] !== TOKEN.DATA);
  return at;
}

/** Gets more text when the old has run out, and returns the address just before it. */
function* moreText(basic: Applesoft, source: ItemSource, from: number): Routine<number> {
  if (source === 'READ') return findData(basic, from);
  // An error that DOS raises here leaves CONT at the end of this text.
  basic.textPointer = from;
  if (source === 'GET') {
    // DOS takes X for the length of a line being read.
    basic.cpu.x = 1;
    basic.bus.write(zero.LINE_BUFFER, (yield* readKey(basic.machine)) & 0x7f);
  } else {
    yield* printText(basic, '??');
    yield* inputLine(basic);
  }
  return zero.LINE_BUFFER - 1;
}

/** Returns the address after the string. */
function takeString(basic: Applesoft, text: TextReader, source: ItemSource): number {
  if (source === 'GET') return scanLiteral(basic, zero.LINE_BUFFER, []);
  return text.current === QUOTE
    ? scanLiteral(basic, text.at + 1, [QUOTE])
    : scanLiteral(basic, text.at, [COMMA, COLON]);
}

/** Makes the next item the latest value. */
export function* takeItem(basic: Applesoft, source: ItemSource, type: ValueType): Routine {
  const text = itemReader(basic);
  if (text.atEnd) text.at = yield* moreText(basic, source, text.at);
  text.advance();
  basic.machine.charge(COST.item + (type === 'number' ? COST.numberItem : 0));
  if (type === 'string') text.at = takeString(basic, text, source);
  else if (source === 'INPUT' && basic.ram[zero.LINE_BUFFER] === 0) yield* rejectItem(basic, source);
  else ({ value: basic.number, end: text.at } = readNumber(basic.ram, text.at));
  basic.bus.setWord(zero.ITEM_POINTER, text.at);
}

function* rejectItem(basic: Applesoft, source: ItemSource): Routine {
  if (source === 'READ') basic.copyWord(zero.DATA_LINE, zero.CURRENT_LINE);
  if (source === 'GET') basic.ram[zero.CURRENT_LINE + 1] = zero.IMMEDIATE;
  if (source !== 'INPUT') fail('SYNTAX');
  if (isTrapping(basic)) {
    basic.cpu.pushWord(0);
    yield* trap(basic, BAD_REPLY_CODE);
  }
  yield* printText(basic, '?REENTER\r');
  basic.copyWord(zero.STATEMENT_POINTER, zero.TEXT_POINTER);
  yield* goOn(basic);
}

/** Comes after the item is stored, so the good start of a bad one stays in its variable. */
export function checkItemEnd(basic: Applesoft, source: ItemSource): Routine | undefined {
  const text = itemReader(basic);
  if (!text.atEnd && text.current !== COMMA) return rejectItem(basic, source);
  basic.bus.setWord(zero.ITEM_POINTER, text.at);
  return undefined;
}
