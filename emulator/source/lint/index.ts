import { checkSyntax } from '../../applesoft/syntax.ts';
import { LONGEST_TYPED_LINE, type Token } from '../../applesoft/tokenizer.ts';
import { isNumbered, type Listing, type ListingLine } from '../listing.ts';
import { type Place, placeOf, rowsOf, wholeRow } from '../positions.ts';
import { LONGEST_STORED_LINE, programOf } from '../program.ts';
import { readLeniently } from '../read-text.ts';
import { findTargets, tokensOf } from '../targets.ts';
import type { Fault, LintRule, Severity } from './fault.ts';
import { blameHiddenKeyword, countCrunched, findQuietKeywords } from './hidden-keywords.ts';
import { VariableNames } from './same-variable.ts';

export interface Finding extends Place {
  readonly rule: LintRule;
  readonly severity: Severity;
  readonly message: string;
  /** The program line, unless the row is a typed command or could not be read. */
  readonly line?: number;
}

function syntaxFault({ text }: ListingLine, tokens: readonly Token[]): Fault | undefined {
  const fault = checkSyntax(Uint8Array.from(tokens, (token) => token.byte));
  if (!fault) return undefined;
  const { error, offset } = fault;
  const token = tokens[Math.min(offset, tokens.length - 1)];
  const found = offset < tokens.length ? `at ${text.slice(token.start, token.end)}` : 'at the end of the line';
  const message = `Applesoft would stop ${found} with ?${error} ERROR.`;
  const blamed = blameHiddenKeyword(text, tokens, offset);
  return blamed ?? { rule: 'syntax', severity: 'error', message, start: token.start, end: token.end };
}

function missingLines(line: ListingLine, exists: (number: number) => boolean): Fault[] {
  return findTargets(line)
    .filter(({ use, number }) => use === 'jump' && !exists(number))
    .map(({ number, start, end }) => {
      const reason =
        start === end ? 'With no number this goes to line 0, and there is none' : `There is no line ${number}`;
      const message = `${reason}: ?UNDEF'D STATEMENT ERROR.`;
      return { rule: 'missing-line', severity: 'error', message, start: Math.min(start, end - 1), end };
    });
}

function longLine(line: ListingLine): Fault[] {
  const { length } = line.text;
  if (!isNumbered(line) || length <= LONGEST_TYPED_LINE) return [];
  const message = `This line has ${length} characters. It runs here, but a IIe keeps only ${LONGEST_TYPED_LINE} of a typed line.`;
  return [{ rule: 'long-line', severity: 'warning', message, start: LONGEST_TYPED_LINE, end: length }];
}

function findFaults({ lines }: Listing, unreadNumbers: readonly number[]): [ListingLine, Fault][] {
  const numbers = new Set([...programOf(lines).map((line) => line.number), ...unreadNumbers]);
  // A command may use lines that are later deleted, or that come from the disk.
  const hasCommands = !lines.every(isNumbered);
  const everStored = new Set(hasCommands ? lines.filter(isNumbered).map((line) => line.number) : []);
  const exists = (number: number): boolean => numbers.has(number) || everStored.has(number) || numbers.size === 0;
  const scanned = lines
    .map((line) => ({ line, tokens: tokensOf(line) }))
    .filter(({ tokens }) => tokens.length > 0 && tokens.length <= LONGEST_STORED_LINE + 1);
  const crunched = scanned.reduce((count, { line, tokens }) => count + countCrunched(line.text, tokens), 0) > 0;
  const names = new VariableNames();
  return scanned.flatMap(({ line, tokens }) => {
    const syntax = syntaxFault(line, tokens);
    const misread = syntax
      ? [syntax]
      : findQuietKeywords(line.text, tokens, crunched || countCrunched(line.text, tokens) > 0);
    const faults = [
      ...misread,
      ...(misread.length > 0 ? [] : names.check(tokens)),
      ...missingLines(line, exists),
      ...longLine(line),
    ];
    return faults.map((fault): [ListingLine, Fault] => [line, fault]);
  });
}

/** What would fail or surprise in a program's text, in order. Never throws. */
export function lint(source: string): Finding[] {
  const reading = readLeniently(source);
  const rows = rowsOf(source);
  const findings: Finding[] = [];
  for (const { row = 1, message } of reading.errors)
    findings.push({ ...wholeRow(rows, row), rule: 'unreadable', severity: 'error', message });
  const unreadNumbers = findings.map(({ row }) => Number.parseInt(rows[row - 1], 10));
  for (const { row, message } of reading.notes)
    findings.push({ ...wholeRow(rows, row), rule: 'reading', severity: 'note', message });
  for (const [line, { start, end, ...fault }] of findFaults(reading, unreadNumbers)) {
    findings.push({ ...placeOf(rows, line, start, end), ...fault, ...(isNumbered(line) && { line: line.number }) });
  }
  return findings.sort((first, second) => first.row - second.row || first.from - second.from);
}
