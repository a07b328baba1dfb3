import { HIGHEST_LINE_NUMBER, LONGEST_TYPED_LINE, splitLineNumber, tokenize } from '../applesoft/tokenizer.ts';
import { programsInArticle } from './article.ts';
import { isStorageRow, keepsOrder, trailerIn } from './as-stored.ts';
import { asTyped, entersMonitor, upperCase } from './as-typed.ts';
import { fromPictures } from './characters.ts';
import { looksLikeComment, withoutBlockComments } from './comments.ts';
import { fromEscapes } from './escapes.ts';
import { checkLabels } from './labels.ts';
import { layoutOf } from './layout.ts';
import { faultIn, strayControl } from './line-faults.ts';
import {
  describePlace,
  isNumbered,
  LARGEST_SOURCE,
  type Listing,
  type ListingLine,
  SourceError,
  type SourceNote,
} from './listing.ts';
import { withPlainRemark } from './plain-remark.ts';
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

const HIGHEST_STORED_NUMBER = 0xffff;

const excerpt = (text: string): string => (text.length > 30 ? `${text.slice(0, 27)}...` : text.trimEnd());

class TextReader {
  readonly lines: ListingLine[] = [];
  readonly notes: SourceNote[] = [];
  readonly errors: SourceError[] = [];
  private readonly notedOnce = new Set<string>();
  private inMonitor = false;
  private keepsOrder = false;

  read(source: string): void {
    const rows = splitRows(this.chooseProgram(source));
    const labelled = checkLabels(rows);
    if (labelled) return void this.errors.push(labelled);
    this.keepsOrder = keepsOrder(rows);
    this.readRows(withoutBlockComments(rows.filter((row) => !isStorageRow(row))));
    this.dropOpeningList();
    this.noteStrayCommand();
    const [trailer, last] = [trailerIn(rows), programOf(this.lines).at(-1)];
    if (trailer && last) this.lines[this.lines.indexOf(last)] = { ...last, trailer };
  }

  private chooseProgram(source: string): string {
    const [first, ...others] = programsInArticle(source);
    if (!first) return source;
    const { text } = first;
    const index = text.slice(0, text.search(/\S/)).split('\n').length;
    if (others.length > 0)
      this.note({ index }, `starts the first of the article's ${others.length + 1} programs. The rest are left out`);
    return text;
  }

  private readRows(all: readonly Row[]): void {
    const hasProgram = all.some((row) => /^\d/.test(row.body));
    const isComment = (row: Row): boolean =>
      looksLikeComment(row) || (hasProgram && !row.prompted && /^(REM|;)/i.test(row.body));
    const titleRows = countTitleRows(all);
    const title = all.slice(0, titleRows).find((row) => !isDecoration(row) && !looksLikeComment(row));
    if (title) this.note(title, `("${excerpt(title.body)}") is taken as a title and left out`);
    const { kept, firstOutput } = withoutOutput(all.slice(titleRows));
    if (firstOutput) this.note(firstOutput, 'has no ] prompt, so it is taken as output and left out');
    const layout = layoutOf(kept.filter((row) => !/^['#]\s|^\/\/\s/.test(row.body)));
    for (let at = 0; at < kept.length; at++) {
      const row = kept[at];
      const isForMonitor: boolean = this.inMonitor && !row.prompted && looksLikeMonitor(row.body);
      if (!isForMonitor && isComment(row) && all.length > 1) continue;
      this.inMonitor = isForMonitor;
      if (this.inMonitor) this.addMonitorLine(row);
      else if (/^\d/.test(row.body)) {
        const { text, rows, guessed, last } = unwrap(kept, at, layout);
        if (guessed)
          this.note(guessed, `has no number, so it is taken as the rest of line ${Number.parseInt(text, 10)}`);
        this.addNumberedLine(text, rows, layout.listed);
        at = last;
      } else if (!isDecoration(row)) this.addCommand(row.body.trimEnd(), row);
    }
  }

  /** A row's characters as the machine's, but for its escapes. */
  private withPlainCharacters(written: string, row: Row): string {
    const text = fromPictures(written);
    const plain = withPlainRemark(text);
    if (plain !== text)
      this.noteOnce(row, 'has a remark with characters that the IIe lacks. In remarks they are replaced');
    if (fromEscapes(plain) !== plain)
      this.noteOnce(
        row,
        'has an escape such as \\x07 or <CTRL-G>. Each is read as the one character that it stands for',
      );
    return plain;
  }

  private addMonitorLine(row: Row): void {
    const text = fromPictures(upperCase(row.body.replace(/^\*/, '').replaceAll('\t', ' ').trimEnd()));
    this.lines.push({ kind: 'monitor', text, row: row.index });
    this.inMonitor = !leavesMonitor(text) && text !== '\x02' && text !== '\x03';
  }

  private addCommand(written: string, row: Row): void {
    const plain = fromEscapes(this.withPlainCharacters(written, row));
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
    const plain = this.withPlainCharacters(
      ending && contextAtEnd(written) === 'string' ? written + ending : written,
      first,
    );
    const text = asTyped(fromEscapes(plain));
    const { number, rest } = splitLineNumber(text) ?? { number: 0, rest: 0 };
    if (number > (this.keepsOrder ? HIGHEST_STORED_NUMBER : HIGHEST_LINE_NUMBER)) {
      this.note(first, `has a number above ${HIGHEST_LINE_NUMBER}, the highest that Applesoft takes`);
      this.addCommand(written, first);
      return;
    }
    if (this.refuses(faultIn(plain, rows) ?? strayControl(asTyped(written)), first, number)) return;
    const tokens = listed && isListSpaced(first.body) ? tokenizeListed(text, rest) : tokenize(text, rest);
    const tooLong = `is too long: it takes ${tokens.length} bytes, and a line holds at most ${LONGEST_STORED_LINE}`;
    if (this.refuses(tokens.length > LONGEST_STORED_LINE ? tooLong : undefined, first, number)) return;
    const line = { kind: 'numbered', text, row: first.index, lastRow: last.lastIndex, number, tokens } as const;
    this.lines.push(this.keepsOrder && tokens.length > 0 ? { ...line, keepsPlace: true } : line);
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

  private noteOnce(row: Row, message: string): void {
    if (!this.notedOnce.has(message)) this.note(row, message);
    this.notedOnce.add(message);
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
