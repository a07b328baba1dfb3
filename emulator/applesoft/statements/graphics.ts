import { horizontalLine, plot, setColor, setLoresMode, verticalLine } from '../../firmware/index.ts';
import type { Applesoft } from '../applesoft.ts';
import { COMMA } from '../characters.ts';
import { byteArgument, LORES_COLUMNS, LORES_ROWS, loresPair, wordArgument } from '../code/arguments.ts';
import type { Action } from '../code/instruction.ts';
import type { Translator } from '../code/translator.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { lineTo } from '../hires/line.ts';
import { SHAPE_ROTATION, SHAPE_SCALE } from '../hires/locations.ts';
import { setHiresColor, startHires } from '../hires/page.ts';
import { moveTo, plotPoint } from '../hires/pen.ts';
import { drawShape, selectShape } from '../hires/shapes.ts';
import { TOKEN } from '../keywords.ts';
import { plain, type StatementRule, type StatementRules, withByte } from './rules.ts';

const HIRES_WIDTH = 280;
const HIRES_HEIGHT = 192;
const HIRES_COLORS = 8;

function checkedColumn(column: number): number {
  return column < LORES_COLUMNS ? column : fail('ILLEGAL QUANTITY');
}

/** Uses the point that is pending. */
function atPoint(routine: typeof lineTo | typeof moveTo | typeof plotPoint): Action {
  return (basic) => {
    const y = basic.popWord();
    return routine(basic.machine, basic.popWord(), y);
  };
}

function plotBlock(t: Translator): void {
  loresPair(t);
  t.act((basic) => {
    const y = basic.popWord();
    return plot(basic.machine, checkedColumn(basic.popWord()), y);
  });
}

/** The ends may come in either order. */
function loresLine(draw: (basic: Applesoft, low: number, high: number, at: number) => void): StatementRule {
  return (t) => {
    t.nested(CALL_DEPTH, () => {
      loresPair(t);
      t.expect(TOKEN.AT);
      byteArgument(t, LORES_ROWS);
    });
    t.act((basic) => {
      const at = basic.popWord();
      const ends = [basic.popWord(), basic.popWord()];
      draw(basic, Math.min(...ends), Math.max(...ends), at);
    });
  };
}

/** HFNS */
export function hiresPoint(t: Translator): void {
  t.nested(CALL_DEPTH, () => {
    wordArgument(t, HIRES_WIDTH);
    t.expect(COMMA);
    t.nested(2, () => byteArgument(t, HIRES_HEIGHT));
  });
}

function hplot(t: Translator): void {
  if (t.current !== TOKEN.TO) {
    hiresPoint(t);
    t.act(atPoint(plotPoint));
  }
  while (t.accept(TOKEN.TO)) {
    hiresPoint(t);
    t.act(atPoint(lineTo));
  }
}

function shape(mode: 'draw' | 'xdraw'): StatementRule {
  return (t) => {
    t.nested(CALL_DEPTH, () => {
      byteArgument(t);
      t.act((basic) => selectShape(basic.machine, basic.popWord()));
      if (!t.accept(TOKEN.AT)) return;
      hiresPoint(t);
      t.act(atPoint(moveTo));
    });
    t.act(({ machine }) => drawShape(machine, mode));
  };
}

function hiresColor(t: Translator): void {
  byteArgument(t, HIRES_COLORS);
  t.act((basic) => setHiresColor(basic.machine, basic.popWord()));
}

function setting(address: number): StatementRule {
  return withByte(({ ram }, byte) => {
    ram[address] = byte;
  });
}

export function graphicsRules(): StatementRules {
  return {
    GR: plain(({ machine }) => setLoresMode(machine)),
    'COLOR=': withByte(({ machine }, color) => setColor(machine, color)),
    PLOT: plotBlock,
    HLIN: loresLine(({ machine }, left, right, y) => horizontalLine(machine, left, checkedColumn(right), y)),
    VLIN: loresLine(({ machine }, top, bottom, x) => verticalLine(machine, top, bottom, checkedColumn(x))),
    HGR: plain(({ machine }) => startHires(machine, 1)),
    HGR2: plain(({ machine }) => startHires(machine, 2)),
    'HCOLOR=': hiresColor,
    HPLOT: hplot,
    DRAW: shape('draw'),
    XDRAW: shape('xdraw'),
    'ROT=': setting(SHAPE_ROTATION),
    'SCALE=': setting(SHAPE_SCALE),
  };
}
