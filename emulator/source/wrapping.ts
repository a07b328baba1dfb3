import { splitLineNumber } from '../applesoft/tokenizer.ts';
import { type Layout, LIST_INDENT, LIST_OVERRUN } from './layout.ts';
import { afterNumber, contextAtEnd, isCommand, isListSpaced, isProgramLine, parses } from './recognize.ts';
import { countQuotes, type Row } from './rows.ts';

/** No line that fits the machine is longer, and stopping here keeps the reader linear. */
const MOST_ROWS = 40;
const MOST_CHARACTERS = 2500;

/** A program line with the rows that it was wrapped onto. */
export interface Unwrapped {
  text: string;
  /** The last row taken. */
  last: Row;
  rowCount: number;
  /** The first row whose joining is a guess, since neither LIST nor the screen's edge put it there. */
  guessed?: Row;
}

const numberOf = (text: string): number | undefined => splitLineNumber(text)?.number;

/** Tells the rest of a program line from the next line, or a command. */
class Unwrapper {
  readonly line: Unwrapped;
  private readonly layout: Layout;
  private readonly first: Row;
  /** The column that the cursor had reached at the end of the last row, less any spaces that were trimmed. */
  private column: number;

  constructor(first: Row, layout: Layout) {
    this.line = { text: first.body.trimEnd(), last: first, rowCount: 1 };
    this.layout = layout;
    this.first = first;
    this.column = this.onScreen(first).length;
  }

  /** Joins `row` if it is the rest of the line. `following` is the row after it. */
  take(row: Row, following: Row | undefined): boolean {
    const { line, first, layout } = this;
    if (line.rowCount >= MOST_ROWS || line.text.length + row.raw.length > MOST_CHARACTERS) return false;
    const alone = this.standsAlone(row, following);
    const deeper = row.indent >= layout.margin + LIST_INDENT && row.indent > first.indent;
    if (deeper && (layout.listed || !alone) && this.brokenByList()) return this.joinListed(row, LIST_INDENT);
    if (alone) return false;
    if (this.brokenByScreen(row)) return this.join(row, layout.screenWidth ?? 0, this.onScreen(row), 0);
    // A printer, or a capture of what was printed, gets LIST's Return but not its indentation.
    if (layout.listed && this.brokenByList() && this.runsOn(row)) return this.joinListed(row, 0);
    if (!this.brokenByHand(row, following)) return false;
    line.guessed ??= row;
    return this.join(row, this.column + 1, row.raw.trim(), 0);
  }

  private onScreen(row: Row): string {
    return row.raw.slice(Math.min(row.indent, this.layout.margin)).trimEnd();
  }

  private get context(): ReturnType<typeof contextAtEnd> {
    return contextAtEnd(this.line.text);
  }

  private standsAlone(row: Row, following: Row | undefined): boolean {
    const { text } = this.line;
    const body = row.body.trimEnd();
    const number = numberOf(body);
    if (row.prompted) return this.context !== 'string' || countQuotes(body) % 2 === 0;
    if (number !== undefined) {
      const isNext = number > (numberOf(text) ?? 0) && /^\d+\s/.test(body);
      const couldRunOn =
        this.layout.listed || this.column === this.layout.screenWidth || row.indent > this.first.indent;
      if (
        !couldRunOn ||
        (isNext &&
          (isProgramLine(body) ||
            (isListSpaced(body) &&
              row.indent <= this.first.indent &&
              countQuotes(text) % 2 === 0 &&
              parses(afterNumber(text)))))
      )
        return true;
      return isProgramLine(body) && (/^\d+\s/.test(body) || !this.wantsMore(body, following));
    }
    return isCommand(body) && !this.wantsMore(body, following);
  }

  /** The line is unfinished, and `body` would finish it. */
  private wantsMore(body: string, following: Row | undefined): boolean {
    const statements = afterNumber(this.line.text);
    if (this.context === 'string') return countQuotes(body) % 2 === 1;
    if (/(:|THEN)$/i.test(statements) && this.context === 'code') return /^\d/.test(following?.body ?? '');
    return !parses(statements) && parses(`${statements} ${body}`);
  }

  private brokenByList(): boolean {
    const { column, layout } = this;
    if (column > layout.listBreak + LIST_OVERRUN || !isListSpaced(this.first.body)) return false;
    return column >= layout.listBreak - 1 || this.context !== 'code';
  }

  private runsOn(row: Row): boolean {
    const trimmed = this.line.last.raw.length - this.line.last.raw.trimEnd().length;
    return this.column + Math.max(1, trimmed) >= this.layout.listBreak || this.wantsMore(row.body, undefined);
  }

  private brokenByScreen(row: Row): boolean {
    const { screenWidth, listed } = this.layout;
    if (
      screenWidth === undefined ||
      (listed && this.line.rowCount > 1 && this.onScreen(this.line.last).length < this.column)
    ) {
      return false;
    }
    return (
      this.column >= screenWidth - 2 || (this.context === 'string' && !listed && this.wantsMore(row.body, undefined))
    );
  }

  private brokenByHand(row: Row, following: Row | undefined): boolean {
    const body = row.body.trimEnd();
    if (this.wantsMore(body, following) || /^[:;,]/.test(body)) return true;
    const amongLines = row.indent > this.first.indent || /^\d/.test(following?.body ?? '');
    if (!amongLines || row.blanksAbove > (this.layout.doubleSpaced ? 1 : 0) || /^\d+(\s|$)/.test(body)) return false;
    return this.context === 'string' || parses(`${afterNumber(this.line.text)} ${body}`);
  }

  private joinListed(row: Row, indent: number): boolean {
    const { listBreak, doubleSpaced } = this.layout;
    const blankRows = doubleSpaced || this.context === 'code' ? 0 : Math.min(row.blanksAbove, MOST_ROWS);
    const width = listBreak + blankRows * (listBreak - LIST_INDENT);
    // A keyword that reaches the screen's edge wraps by itself, with no indentation.
    const wrappedItself = indent === 0 && this.column >= listBreak + LIST_OVERRUN - 2;
    return this.join(row, width, this.onScreen(row).slice(indent), wrappedItself ? 0 : LIST_INDENT);
  }

  /** Puts back the spaces that were trimmed before column `width`, then adds `rest`, which started at `column`. */
  private join(row: Row, width: number, rest: string, column: number): boolean {
    const { line } = this;
    const afterKeyword =
      this.column >= width &&
      this.layout.listed &&
      /(REM|DATA)$/i.test(line.text) &&
      !/(REM|DATA|")/i.test(line.text.slice(0, -3));
    line.text += ' '.repeat(Math.max(afterKeyword ? 1 : 0, width - this.column)) + rest;
    line.last = row;
    line.rowCount++;
    this.column = column + rest.length;
    return true;
  }
}

/** The program line that starts at `rows[at]`. */
export function unwrap(rows: readonly Row[], at: number, layout: Layout): Unwrapped {
  const unwrapper = new Unwrapper(rows[at], layout);
  let next = at + 1;
  while (next < rows.length && unwrapper.take(rows[next], rows[next + 1])) next++;
  return unwrapper.line;
}
