import {
  HIGHEST_LINE_NUMBER,
  LONGEST_TYPED_LINE,
  scanTokens,
  splitLineNumber,
  tokenize,
} from '../applesoft/tokenizer.ts';
import { asTyped, entersMonitor, upperCase } from './as-typed.ts';
import { fromPictures, missingCharacter } from './characters.ts';
import { layoutOf } from './layout.ts';
import {
  describePlace,
  isNumbered,
  LARGEST_SOURCE,
  type Listing,
  type ListingLine,
  SourceError,
  type SourceNote,
} from './listing.ts';
import { checkFits, LONGEST_STORED_LINE, programOf } from './program.ts';
import {
  contextAtEnd,
  isDosCommand,
  isListSpaced,
  leavesMonitor,
  looksLikeMonitor,
  tokenizeListed,
} from './recognize.ts';
import { type Row, splitRows } from './rows.ts';
import { countTitleRows, isDecoration, withoutOutput } from './surroundings.ts';
import { unwrap } from './wrapping.ts';

/** A listing, and the faults that keep it from being used. Lines with a fault are left out. */
export interface Reading extends Listing {
  readonly errors: readonly SourceError[];
}

const excerpt = (text: string): string => (text.length > 30 ? `${text.slice(0, 27)}...` : text.trimEnd());

function faultIn(text: string, rows: readonly Row[]): string | undefined {
  const missing = missingCharacter(text);
  if (missing) return `has ${missing}`;
  if (text.includes('\0')) return 'has a NUL character (code 0), which would end the line in memory';
  const nested = rows.some((row) => row.nestsQuotes) && contextAtEnd(text) !== 'remark';
  return nested ? 'has curly quotes inside a string. The IIe has one kind of quote: use CHR$(34)' : undefined;
}

function strayControl(text: string): string | undefined {
  if (!/[^ -~]/.test(text)) return undefined;
  const stray = scanTokens(text).find(({ byte, context }) => context === 'code' && (byte < 32 || byte === 127));
  return stray && `has an invisible control character (code ${stray.byte}) outside any string`;
}

class TextReader {
  readonly lines: ListingLine[] = [];
  readonly notes: SourceNote[] = [];
  readonly errors: SourceError[] = [];
  private inMonitor = false;

  read(source: string): void {
    const all = splitRows(source);
    const titleRows = countTitleRows(all);
    const title = all.slice(0, titleRows).find((row) => !isDecoration(row));
    if (title) this.note(title, `("${excerpt(title.body)}") is taken as a title and left out`);
    const { kept, firstOutput } = withoutOutput(all.slice(titleRows));
    if (firstOutput) this.note(firstOutput, 'has no ] prompt, so it is taken as output and left out');
    const layout = layoutOf(kept);
    for (let at = 0; at < kept.length; at++) {
      const row = kept[at];
      this.inMonitor &&= !row.prompted && looksLikeMonitor(row.body);
      if (this.inMonitor) this.addMonitorLine(row);
      else if (/^\d/.test(row.body)) {
        const { text, rows, guessed } = unwrap(kept, at, layout);
        if (guessed)
          this.note(guessed, `has no number, so it is taken as the rest of line ${Number.parseInt(text, 10)}`);
        this.addNumberedLine(text, rows, layout.listed);
        at += rows.length - 1;
      } else if (!isDecoration(row)) this.addCommand(row.body.trimEnd(), row);
    }
    this.dropOpeningList();
    this.noteStrayCommand();
  }

  private addMonitorLine(row: Row): void {
    const text = fromPictures(upperCase(row.body.replace(/^\*/, '').replaceAll('\t', ' ').trimEnd()));
    this.lines.push({ kind: 'monitor', text, row: row.index });
    this.inMonitor = !leavesMonitor(text) && text !== '\x02' && text !== '\x03';
  }

  private addCommand(written: string, row: Row): void {
    const plain = fromPictures(written);
    const text = isDosCommand(plain) ? upperCase(plain) : asTyped(plain);
    if (this.refuses(faultIn(text, [row]), row)) return;
    if (text.length > LONGEST_TYPED_LINE)
      this.note(row, `is longer than the ${LONGEST_TYPED_LINE} characters that can be typed`);
    this.lines.push({ kind: 'command', text, row: row.index });
    this.inMonitor = entersMonitor(text);
  }

  private addNumberedLine(written: string, rows: readonly Row[], listed: boolean): void {
    const [first] = rows;
    const last = rows[rows.length - 1];
    // Spaces at the end are kept only where they print: in a string that is never closed.
    const ending = last.raw.slice(last.raw.trimEnd().length);
    const text = asTyped(fromPictures(ending && contextAtEnd(written) === 'string' ? written + ending : written));
    const { number, rest } = splitLineNumber(text) ?? { number: 0, rest: 0 };
    if (number > HIGHEST_LINE_NUMBER) {
      this.note(first, `has a number above ${HIGHEST_LINE_NUMBER}, the highest that Applesoft takes`);
      this.addCommand(written, first);
      return;
    }
    if (this.refuses(faultIn(text, rows) ?? strayControl(text), first, number)) return;
    const tokens = listed && isListSpaced(first.body) ? tokenizeListed(text, rest) : tokenize(text, rest);
    const tooLong = `is too long: it takes ${tokens.length} bytes, and a line holds at most ${LONGEST_STORED_LINE}`;
    if (this.refuses(tokens.length > LONGEST_STORED_LINE ? tooLong : undefined, first, number)) return;
    this.lines.push({ kind: 'numbered', text, row: first.index, lastRow: last.lastIndex, number, tokens });
  }

  /** A capture of LIST starts with the commands that led to it, which are no part of the program. */
  private dropOpeningList(): void {
    const { lines } = this;
    const start = lines.findIndex(isNumbered);
    if (start < 1 || !/^LIST[\d ,-]*$/.test(lines[start - 1].text) || !lines.slice(start).every(isNumbered)) return;
    if (start > 1)
      this.note({ index: lines[0].row }, 'comes before the LIST that printed the program, and is left out');
    lines.splice(0, start);
  }

  /** A command in the middle of a program that is never run is more likely a line that has lost its number. */
  private noteStrayCommand(): void {
    const { lines } = this;
    const [stray, ...others] = lines.slice(lines.findIndex(isNumbered)).filter((line) => !isNumbered(line));
    if (!stray || stray === lines.at(-1) || others.at(-1) === lines.at(-1)) return;
    this.note({ index: stray.row }, 'has no number, so it is typed as a command and is not part of the program');
  }

  private note({ index }: Pick<Row, 'index'>, message: string): void {
    this.notes.push({ row: index, message: `${describePlace(index)} ${message}.` });
  }

  private refuses(fault: string | undefined, { index }: Row, number?: number): boolean {
    if (fault) this.errors.push(new SourceError(`${describePlace(index, number)} ${fault}.`, index));
    return fault !== undefined;
  }
}

/** Reads as much as can be read, for lint and the editor. Never throws. */
export function readLeniently(source: string): Reading {
  if (source.length > LARGEST_SOURCE) {
    return { lines: [], notes: [], errors: [new SourceError('The text is over 1 MB, far more than any program.')] };
  }
  const reader = new TextReader();
  reader.read(source);
  const { lines, notes, errors } = reader;
  const tooBig = checkFits(programOf(lines));
  return { lines, notes, errors: tooBig ? [...errors, tooBig] : errors };
}

/** Reads program text as people have it. Throws a `SourceError` rather than misread it. */
export function readText(source: string): Listing {
  const { lines, notes, errors } = readLeniently(source);
  if (errors.length > 0) throw errors[0];
  return { lines, notes };
}
