import { setOutputSlot } from '../../firmware/index.ts';
import type { Routine } from '../../firmware/machine.ts';
import { clearWindow, moveToRow, showText } from '../../firmware/screen.ts';
import { SCREEN_COLUMNS, SCREEN_ROWS } from '../../firmware/text-window.ts';
import { CURSOR_COLUMN, INVERSE_MASK, WINDOW_WIDTH } from '../../firmware/zero-page.ts';
import type { Applesoft } from '../applesoft.ts';
import { CLOSE, COMMA, SEMICOLON } from '../characters.ts';
import { byteArgument } from '../code/arguments.ts';
import { expression } from '../code/expressions.ts';
import type { Action } from '../code/instruction.ts';
import type { Translator } from '../code/translator.ts';
import { COST } from '../costs.ts';
import { fail } from '../errors.ts';
import { TOKEN } from '../keywords.ts';
import { makeLiteral } from '../memory/strings.ts';
import { spellNumber } from '../operations/strings.ts';
import { isWide, newLine, printColumn, printSpaces, printString } from '../output.ts';
import { FLASH_BIT, NUMBER_TEXT, PRINT_DELAY } from '../zero-page.ts';
import { plain, type StatementRules, withByte } from './rules.ts';

const ZONE_WIDTH = 16;
/** A comma from this column on starts a new line, although the third zone begins at 32. */
const LAST_ZONE_LIMIT = 24;
const LAST_WIDE_ZONE_LIMIT = 73;

export function numberAsString(basic: Applesoft): void {
  makeLiteral(basic, NUMBER_TEXT, spellNumber(basic, NUMBER_TEXT));
}

function nextZone(basic: Applesoft): Routine | undefined {
  const column = printColumn(basic);
  if (column >= (isWide(basic) ? LAST_WIDE_ZONE_LIMIT : LAST_ZONE_LIMIT)) return newLine(basic);
  if (basic.machine.enhanced) return printSpaces(basic, ZONE_WIDTH - (column % ZONE_WIDTH));
  basic.ram[CURSOR_COLUMN] = column - (column % ZONE_WIDTH) + ZONE_WIDTH;
  return undefined;
}

/** Columns count from 1, and 0 means 256. */
function tab(basic: Applesoft): Routine {
  return printSpaces(basic, ((basic.popWord() - 1) & 0xff) - printColumn(basic));
}

function spaces(basic: Applesoft): Routine {
  return printSpaces(basic, basic.popWord());
}

function spacing(t: Translator, action: Action): void {
  t.nested(1, byteArgument);
  t.expect(CLOSE);
  t.act(action);
}

/** Only a value at the very end, or nothing at all, is followed by a new line. */
export function print(t: Translator): void {
  let endsLine = true;
  while (!t.atEnd) {
    t.charge(COST.print);
    endsLine = false;
    if (t.accept(COMMA)) t.act(nextZone);
    else if (t.accept(TOKEN['TAB('])) spacing(t, tab);
    else if (t.accept(TOKEN['SPC('])) spacing(t, spaces);
    else if (!t.accept(SEMICOLON)) {
      if (expression(t) === 'number') t.emit(numberAsString);
      t.act(printString);
      endsLine = true;
    }
  }
  if (endsLine) t.act(newLine);
}

function* horizontalTab(basic: Applesoft, position: number): Routine {
  let column = (position - 1) & 0xff;
  const width = Math.max(SCREEN_COLUMNS, isWide(basic) ? basic.ram[WINDOW_WIDTH] : 0);
  for (; column >= width; column -= width) yield* newLine(basic);
  basic.ram[CURSOR_COLUMN] = column;
}

function verticalTab({ machine }: Applesoft, position: number): void {
  if (position === 0 || position > SCREEN_ROWS) fail('ILLEGAL QUANTITY');
  moveToRow(machine, position - 1);
}

export function text({ machine }: Applesoft): void {
  machine.bus.setSwitch('page2', false);
  showText(machine);
}

const TEXT_STYLES = { normal: [0xff, 0], inverse: [0x3f, 0], flash: [0x7f, 0x40] } as const;

export function setTextStyle({ ram }: Applesoft, style: keyof typeof TEXT_STYLES): void {
  [ram[INVERSE_MASK], ram[FLASH_BIT]] = TEXT_STYLES[style];
}

function setSpeed({ ram }: Applesoft, speed: number): void {
  ram[PRINT_DELAY] = 256 - speed;
}

export function printRules(): StatementRules {
  return {
    PRINT: print,
    HOME: plain(({ machine }) => clearWindow(machine)),
    TEXT: plain(text),
    HTAB: withByte(horizontalTab),
    VTAB: withByte(verticalTab),
    NORMAL: plain((basic) => setTextStyle(basic, 'normal')),
    INVERSE: plain((basic) => setTextStyle(basic, 'inverse')),
    FLASH: plain((basic) => setTextStyle(basic, 'flash')),
    'SPEED=': withByte(setSpeed),
    'PR#': withByte(({ machine }, slot) => setOutputSlot(machine, slot)),
  };
}
