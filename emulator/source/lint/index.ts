import { withoutStandIns } from '../characters.ts';
import type { SourceError } from '../listing.ts';
import { rowsOf, wholeRow } from '../positions.ts';
import { readLeniently } from '../read-text.ts';
import { findFaults } from './faults.ts';
import { type Finding, findingFor } from './finding.ts';
import { standInFor } from './stand-ins.ts';
import { findUnnumbered } from './unnumbered.ts';

export type { Edit, Finding, Fix } from './finding.ts';

export interface LintOptions {
  /** The disk system that the program is for, as `AppleIIe` takes it. ProDOS's commands are faults under any other. */
  readonly dos?: boolean | 'prodos';
}

function unreadable(rows: readonly string[], { row = 1, message }: SourceError): Finding {
  const finding = { ...wholeRow(rows, row), rule: 'unreadable', severity: 'error', message } as const;
  const lacking = [...(rows[row - 1] ?? '').matchAll(/[^\0-\x7f␁-␡]/gu)].filter(
    ([character]) => withoutStandIns(character) === character,
  );
  const edits = lacking.map(({ 0: character, index }) => ({
    row,
    from: index,
    to: index + character.length,
    text: standInFor(character) ?? '',
  }));
  if (edits.length === 0 || !message.includes('U+')) return finding;
  const [{ text }] = edits;
  const fix = { label: text ? `Change to ${text}` : `Remove ${lacking[0][0]}`, edits };
  return { ...finding, message: text ? `${message} Write ${text} instead.` : message, fix };
}

/** What would fail or surprise in a program's text, in order. Never throws. */
export function lint(source: string, { dos }: LintOptions = {}): Finding[] {
  const { lines, errors, notes } = readLeniently(source);
  const rows = rowsOf(source);
  const unread = errors.map((error) => unreadable(rows, error));
  const unreadNumbers = unread.map(({ row }) => Number.parseInt(rows[row - 1], 10));
  const faults = findFaults(lines, { rows, unreadNumbers, isForProdos: dos === 'prodos' }).map(([line, fault]) =>
    findingFor(rows, line, fault),
  );

  const strays = findUnnumbered(lines).filter(({ line }) => !rows[line.row - 1].trimStart().startsWith(']'));
  const edits = strays.flatMap(({ line: { row }, number }) => {
    const { from } = wholeRow(rows, row);
    return number === undefined ? [] : [{ row, from, to: from, text: `${number} ` }];
  });
  const label = strays.length > 1 ? 'Number these lines' : `Number it ${strays[0]?.number}`;
  const unnumbered = strays.map(
    ({ line }): Finding => ({
      ...wholeRow(rows, line.row),
      rule: 'unnumbered',
      severity: 'warning',
      message: 'This statement has no line number, so it is done once, as it is typed, and is not part of the program.',
      ...(edits.length === strays.length && { fix: { label, edits } }),
    }),
  );

  const strayRows = new Set(unnumbered.map(({ row }) => row));
  const reading = notes
    .filter(({ row }) => !strayRows.has(row))
    .map(({ row, message }): Finding => ({ ...wholeRow(rows, row), rule: 'reading', severity: 'note', message }));
  return [...unread, ...reading, ...faults, ...unnumbered].sort(
    (first, second) => first.row - second.row || first.from - second.from,
  );
}
