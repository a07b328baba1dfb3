import { HIGHEST_LINE_NUMBER, splitLineNumber } from '../applesoft/tokenizer.ts';
import { toPictures } from './characters.ts';
import { isNumbered, type ListingLine, SourceError } from './listing.ts';
import { columnOf, rowsOf } from './positions.ts';
import { readText } from './read-text.ts';
import { findTargets, type Target } from './targets.ts';

export interface Numbering {
  readonly start?: number;
  readonly step?: number;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly number: number;
}

/** Maps old line numbers, and the gaps between them, to new ones. */
class NumberMap {
  private readonly old: readonly number[];
  private readonly start: number;
  private readonly step: number;

  constructor(numbers: readonly number[], { start = 10, step = 10 }: Numbering) {
    this.old = [...new Set(numbers)].sort((first, second) => first - second);
    this.start = start;
    this.step = step;
    if (!Number.isInteger(start) || !Number.isInteger(step) || start < 0 || step < 1) {
      throw new SourceError('Renumbering needs a whole first number from 0, and a whole step from 1.');
    }
    if (this.numberAt(this.old.length - 1) >= HIGHEST_LINE_NUMBER) {
      throw new SourceError(
        `${this.old.length} lines from ${start} in steps of ${step} would reach ${HIGHEST_LINE_NUMBER}.`,
      );
    }
  }

  translate({ number, use }: Pick<Target, 'number' | 'use'>): number {
    const index = this.countBelow(number);
    if (this.old[index] === number) return this.numberAt(index);
    if (use === 'last' && number === 0) return 0;
    // A missing line stays missing, and the end of a range stays in its gap.
    if (use === 'jump' && !this.isTaken(number)) return number;
    if (use === 'jump' && this.step === 1) return this.numberAt(this.old.length - 1) + 1;
    if (index === 0) return Math.max(0, this.start - 1);
    if (this.step > 1) return this.numberAt(index - 1) + 1;
    return this.numberAt(use === 'last' ? index - 1 : index);
  }

  private numberAt(index: number): number {
    return this.start + index * this.step;
  }

  private isTaken(number: number): boolean {
    const index = (number - this.start) / this.step;
    return Number.isInteger(index) && index >= 0 && index < this.old.length;
  }

  private countBelow(number: number): number {
    let [low, high] = [0, this.old.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.old[middle] < number) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function editsFor(line: ListingLine, map: NumberMap): Edit[] {
  const targets = findTargets(line);
  if (isNumbered(line)) {
    const end = line.text.slice(0, splitLineNumber(line.text)?.rest).trimEnd().length;
    targets.unshift({ number: line.number, start: 0, end, use: 'jump' });
  }
  return targets.flatMap((target) => {
    const number = map.translate(target);
    return number === target.number ? [] : [{ start: target.start, end: target.end, number }];
  });
}

function applyEdits(text: string, edits: readonly Edit[], column: number): string {
  return edits.reduceRight(
    (result, { start, end, number }) => result.slice(0, column + start) + number + result.slice(column + end),
    text,
  );
}

/** Renumbers the lines and every reference to them, and leaves the rest of the text as it was written. */
export function renumber(source: string, numbering: Numbering = {}): string {
  const { lines } = readText(source);
  const map = new NumberMap(
    lines.filter(isNumbered).map((line) => line.number),
    numbering,
  );
  const rows = rowsOf(source);
  const result: (string | undefined)[] = [...rows];
  for (const line of lines) {
    const column = columnOf(rows, line);
    const edits = editsFor(line, map);
    if (column !== undefined) result[line.row - 1] = applyEdits(rows[line.row - 1], edits, column);
    else {
      result.fill(undefined, line.row, isNumbered(line) ? line.lastRow : line.row);
      result[line.row - 1] = toPictures(applyEdits(line.text, edits, 0));
    }
  }
  const renumbered = result.filter((row) => row !== undefined).join('\n');
  // Longer numbers may have made a line, or the program, too long.
  readText(renumbered);
  return renumbered;
}
