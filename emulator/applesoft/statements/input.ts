import { setInputSlot } from '../../firmware/index.ts';
import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { COMMA, CONTROL_C, QUOTE, SEMICOLON } from '../characters.ts';
import { literal } from '../code/expressions.ts';
import { destination, typeOfName } from '../code/references.ts';
import type { Translator } from '../code/translator.ts';
import { CALL_DEPTH, CONTROL_C_CODE } from '../errors.ts';
import { interrupt } from '../interrupts.ts';
import { inputLine } from '../line-input.ts';
import { restoreData } from '../memory/clear.ts';
import { printString, printText } from '../output.ts';
import { endOfStatement } from '../text-reader.ts';
import { DATA_POINTER, ITEM_POINTER, LINE_BUFFER } from '../zero-page.ts';
import { refuseImmediate, storeIn } from './assignment.ts';
import { checkItemEnd, type ItemSource, takeItem } from './items.ts';
import { plain, type StatementRules, withByte } from './rules.ts';

function variables(t: Translator, source: ItemSource): void {
  for (;;) {
    const variable = destination(t);
    t.act((basic) => takeItem(basic, source, typeOfName(variable.name)));
    storeIn(t, variable);
    t.act((basic) => checkItemEnd(basic, source));
    if (t.atEnd) return;
    t.expect(COMMA);
  }
}

/** A comma before the buffer lets the first item be read like the rest. */
function* askForLine(basic: Applesoft): Routine {
  basic.ram[LINE_BUFFER - 1] = COMMA;
  basic.bus.setWord(ITEM_POINTER, LINE_BUFFER - 1);
  yield* inputLine(basic);
  if (basic.ram[LINE_BUFFER] === CONTROL_C) yield* interrupt(basic, CONTROL_C_CODE);
}

function reportExtra(basic: Applesoft): Routine | undefined {
  return basic.ram[basic.bus.word(ITEM_POINTER)] ? printText(basic, '?EXTRA IGNORED\r') : undefined;
}

function input(t: Translator): void {
  if (t.current === QUOTE) {
    literal(t);
    t.expect(SEMICOLON);
    t.act(printString);
  } else t.act((basic) => printText(basic, '?'));
  t.emit(refuseImmediate);
  t.act(askForLine);
  variables(t, 'INPUT');
  t.act(reportExtra);
}

/** A key is read as a line of one character. */
function expectKey({ bus }: Applesoft): void {
  bus.write(LINE_BUFFER + 1, 0);
  bus.setWord(ITEM_POINTER, LINE_BUFFER + 1);
}

function get(t: Translator): void {
  t.emit(refuseImmediate);
  t.emit(expectKey);
  t.nested(CALL_DEPTH, () => variables(t, 'GET'));
  t.act(reportExtra);
}

function read(t: Translator): void {
  t.emit((basic) => basic.copyWord(DATA_POINTER, ITEM_POINTER));
  variables(t, 'READ');
  t.emit((basic) => basic.copyWord(ITEM_POINTER, DATA_POINTER));
}

export function inputRules(): StatementRules {
  return {
    INPUT: input,
    GET: get,
    READ: read,
    DATA: (t) => t.skipTo(endOfStatement(t.bytes, t.at)),
    RESTORE: plain(restoreData),
    'IN#': withByte(({ machine }, slot) => setInputSlot(machine, slot)),
  };
}
