import { LIST_INDENT } from '../applesoft/listing.ts';
import { looksLikeComment } from './comments.ts';
import { continuesOn } from './continuation.ts';
import { type Layout, LIST_OVERRUN } from './layout.ts';
import {
  afterNumber,
  contextAtEnd,
  isCommand,
  isListSpaced,
  isProgramLine,
  parses,
  startsWithKeyword,
} from './recognize.ts';
import { countQuotes, type Row } from './rows.ts';

/** No line that fits the machine is longer, and stopping here keeps reading linear. */
const MOST_ROWS = 80;
const MOST_CHARACTERS = 2500;
const PLAIN_WORDS = /^[A-Z]{2,}( +[A-Z]+){2,}[.!]?$/i;

/** A program line with the rows that it was wrapped onto. */
export interface Unwrapped {
  text: string;
  readonly rows: Row[];
  /** The first row whose joining is a guess, since neither LIST nor the screen's edge put it there. */
  guessed?: Row;
}

const startsWithDigit = (row: Row | undefined): boolean => /^\d/.test(row?.body ?? '');

/** Tells the rest of a program line from the next line, or a command. */
class Unwrapper {
  readonly line: Unwrapped;
  private readonly layout: Layout;
  private readonly first: Row;
  /** The column that the cursor had reached at the end of the last row, less any spaces that were trimmed. */
  private column: number;

  constructor(first: Row, layout: Layout) {
    this.line = { text: first.body.trimEnd(), rows: [first] };
    this.layout = layout;
    this.first = first;
    this.column = this.onScreen(first).length;
  }

  /** Joins `row` if it is the rest of the line. `following` is the row after it. */
  take(row: Row, following: Row | undefined): boolean {
    const { line, first, layout } = this;
    if (line.rows.length >= MOST_ROWS || line.text.length + row.raw.length > MOST_CHARACTERS) return false;
    const hangs = layout.indented && row.indent >= layout.margin + LIST_INDENT && row.indent > first.indent;
    const wasWrapped = (): boolean => (hangs && layout.listed && this.brokenByList()) || this.reachedEdge(row);
    if (looksLikeComment(row) && !this.goesOnWith(row, hangs, wasWrapped())) return false;
    if (continuesOn(line.text, row, first, wasWrapped)) {
      line.text = line.text.slice(0, -1);
      return this.join(row, 0, row.raw.trim(), 0);
    }
    const alone = this.standsAlone(row, following);
    if (hangs && (layout.listed || !alone) && this.brokenByList()) {
      return this.joinListed(row, this.onScreen(row).slice(LIST_INDENT), LIST_INDENT);
    }
    if (alone) return false;
    if (this.reachedEdge(row)) {
      if (layout.listed)
        return this.joinListed(row, this.onScreen(row), layout.indented || layout.screenWidth ? 0 : LIST_INDENT);
      if (this.column < this.edge - 1) line.guessed ??= row;
      return this.join(row, this.edge - this.column, this.onScreen(row), 0);
    }
    if (!this.brokenByHand(row, following)) return false;
    line.guessed ??= row;
    return this.join(row, 1, row.raw.trim(), 0);
  }

  /** Whether a row that looks like a comment is the rest of the line after all. */
  private goesOnWith(row: Row, hangs: boolean, wasWrapped: boolean): boolean {
    const { context, line, layout, column } = this;
    if (context === 'code') return wasWrapped && (/^[;*/-]/.test(row.body) || /(PR|IN)$/i.test(line.text));
    if (context === 'string' && this.wantsMore(row)) return true;
    if (hangs && layout.listed) return wasWrapped && (context === 'string' || column >= layout.listBreak - 1);
    const listWouldIndent = layout.listed && layout.indented && !layout.screenWidth;
    return wasWrapped && !listWouldIndent && column <= this.edge + LIST_OVERRUN;
  }

  private onScreen(row: Row): string {
    return row.raw.slice(Math.min(row.indent, this.layout.margin)).trimEnd();
  }

  private get context(): ReturnType<typeof contextAtEnd> {
    return contextAtEnd(this.line.text);
  }

  /** The column from which a row goes on with no indentation. Where LIST indents, only the screen's edge does that. */
  private get edge(): number {
    const { listed, screenWidth, listBreak, indented } = this.layout;
    return screenWidth ?? (listed ? listBreak + (indented ? LIST_OVERRUN - 1 : 0) : Infinity);
  }

  private standsAlone(row: Row, following: Row | undefined): boolean {
    const { listed, lastLineRow, screenWidth } = this.layout;
    const body = row.body.trimEnd();
    if (row.prompted) return this.context !== 'string' || !listed || countQuotes(body) % 2 === 0;
    if (startsWithDigit(row)) return this.startsLine(row, following);
    const insideList =
      listed &&
      (row.index < lastLineRow || (body !== 'RUN' && (screenWidth !== undefined || /(:|THEN)$/.test(this.line.text))));
    return isCommand(body) && !this.wantsMore(row, following) && !(insideList && this.reachedEdge(row));
  }

  private startsLine(row: Row, following: Row | undefined): boolean {
    const { listed } = this.layout;
    const body = row.body.trimEnd();
    const indented = row.indent > this.first.indent;
    if (!listed && !indented && this.column < this.edge - 1) return true;
    const spaced = /^\d+\s/.test(body);
    const [above, number, below] = [this.line.text, body, following?.body ?? ''].map((text) =>
      Number.parseInt(text, 10),
    );
    const ascends = number > above;
    const skipsAhead = below > above && below < number;
    const startsAsListed = listed && /^\d+( {2}[A-Z]| [A-Z][A-Z\d$%]*(\(| =))/i.test(body);
    const inStyle = spaced && (!listed || isListSpaced(body));
    // LIST's numbers ascend, so after a full row one that does not is the rest of that row.
    if (listed && (!ascends || skipsAhead) && !(startsAsListed && this.layout.indented) && this.reachedEdge(row))
      return false;
    if (isProgramLine(body)) return inStyle || ((spaced || !listed) && !this.wantsMore(row));
    // A line's first row need not parse, since the line may itself be wrapped.
    return inStyle && ascends && !indented && (startsAsListed || !this.wantsMore(row));
  }

  /** The line is unfinished, and the row would finish it. */
  private wantsMore({ body }: Row, following?: Row): boolean {
    const { context } = this;
    const statements = afterNumber(this.line.text);
    if (context !== 'code') return context === 'string' && countQuotes(body) % 2 === 1;
    if (/(:|THEN)$/i.test(statements)) return startsWithDigit(following);
    return !parses(statements) && parses(`${statements} ${body}`);
  }

  private brokenByList(): boolean {
    const { column, layout } = this;
    if (column > layout.listBreak + LIST_OVERRUN || !isListSpaced(this.first.body)) return false;
    return column >= layout.listBreak - 1 || this.context !== 'code';
  }

  /** The last row went as far as the edge, allowing for the spaces that LIST or a string may have ended it with. */
  private reachedEdge(row: Row): boolean {
    const { edge, context, layout } = this;
    if (edge === Infinity || (layout.listed && !isListSpaced(this.first.body))) return false;
    const last = this.line.rows[this.line.rows.length - 1].raw;
    const spaces = Math.max(layout.listed ? 2 : 1, last.length - last.trimEnd().length);
    if (this.column + spaces >= edge) return true;
    return layout.listed && layout.screenWidth ? context !== 'code' : context === 'string' && this.wantsMore(row);
  }

  private brokenByHand(row: Row, following: Row | undefined): boolean {
    const body = row.body.trimEnd();
    if (this.wantsMore(row, following)) return true;
    // After the program, a colon starts a command that DOS is not to see, such as `:READ A$`.
    if (/^[:;,]/.test(body)) return row.indent > this.first.indent || row.index < this.layout.lastLineRow;
    const amongLines = row.indent > this.first.indent || startsWithDigit(following);
    const setApart = row.blanksAbove > (this.layout.doubleSpaced ? 1 : 0);
    if (!amongLines || setApart || /^\d+(\s|$)/.test(body)) return false;
    // Any words would parse after a CALL, or as the variables of a PRINT.
    if (this.context === 'code' && PLAIN_WORDS.test(body) && !startsWithKeyword(body)) return false;
    return this.context === 'string' || parses(`${afterNumber(this.line.text)} ${body}`);
  }

  private joinListed(row: Row, rest: string, column: number): boolean {
    const { listBreak, doubleSpaced, screenWidth } = this.layout;
    const { text } = this.line;
    const blankRows = doubleSpaced || this.context === 'code' ? 0 : Math.min(row.blanksAbove, MOST_ROWS);
    // The space that LIST puts after a keyword stays on its row, however far that has run.
    const afterKeyword = /(AT|REM|DATA)$/i.test(text) && contextAtEnd(text.slice(0, -1)) === 'code';
    const trimmed = Math.max(afterKeyword && !screenWidth ? 1 : 0, listBreak - this.column);
    return this.join(row, trimmed + blankRows * (listBreak - column), rest, column);
  }

  /** Adds `rest`, which started at `column` of its row. */
  private join(row: Row, spaces: number, rest: string, column: number): boolean {
    this.line.text += ' '.repeat(Math.max(0, spaces)) + rest;
    this.line.rows.push(row);
    this.column = column + rest.length;
    return true;
  }
}

/** The program line that starts at `rows[at]`, and the index of its last row. Comments among its rows are passed. */
export function unwrap(rows: readonly Row[], at: number, layout: Layout): Unwrapped & { last: number } {
  const unwrapper = new Unwrapper(rows[at], layout);
  let last = at;
  for (let next = at + 1; next < rows.length; next++) {
    if (unwrapper.take(rows[next], rows[next + 1])) last = next;
    else if (!looksLikeComment(rows[next])) break;
  }
  return { ...unwrapper.line, last };
}
