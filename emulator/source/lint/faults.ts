import { LONGEST_TYPED_LINE, splitLineNumber } from '../../applesoft/tokenizer.ts';
import { upperCase } from '../as-typed.ts';
import { isNumbered, type ListingLine } from '../listing.ts';
import { columnOf } from '../positions.ts';
import { LONGEST_STORED_LINE, programOf } from '../program.ts';
import { findTargets, tokensOf } from '../targets.ts';
import { Code } from './code.ts';
import { diagnose, whereItStops } from './diagnose.ts';
import type { Fault } from './fault.ts';
import { countCrunched, findQuietKeywords } from './hidden-keywords.ts';
import { misreading } from './misreadings.ts';
import { Names } from './names.ts';
import { controlDNames, printedProdosCommands, typedProdosCommand } from './prodos-commands.ts';
import { VariableNames } from './same-variable.ts';

/** Finding a cause takes many trial parses, and a text with more faults than this is hardly Applesoft. */
const MOST_DIAGNOSES = 100;

function missingLines(line: ListingLine, exists: (number: number) => boolean): Fault[] {
  return findTargets(line)
    .filter(({ use, number }) => use === 'jump' && !exists(number))
    .map(({ number, start, end }) => {
      const [spaces, name] = /^( *)([A-Z"(*@][^:]*)?/.exec(line.text.slice(end))?.slice(1) ?? [];
      const fault = { rule: 'missing-line', severity: 'error' } as const;
      if (start === end && name) {
        const message = `A line number in digits must come here: Applesoft has no labels, and cannot jump to ${name.trim()}. In a program, a file is run with PRINT CHR$(4).`;
        return {
          ...fault,
          message: /RUN *$/.test(line.text.slice(0, end)) ? message : message.replace(/ In a program.*/, ''),
          start: end + spaces.length,
          end: end + spaces.length + name.trimEnd().length,
        };
      }
      const reason =
        start === end ? 'With no number this goes to line 0, and there is none' : `There is no line ${number}`;
      return { ...fault, message: `${reason}: ?UNDEF'D STATEMENT ERROR.`, start: Math.min(start, end - 1), end };
    });
}

function longLine(line: ListingLine): Fault[] {
  const { length } = line.text;
  if (!isNumbered(line) || length <= LONGEST_TYPED_LINE) return [];
  const message = `This line has ${length} characters. It runs here, but a IIe keeps only ${LONGEST_TYPED_LINE} of a typed line.`;
  return [{ rule: 'long-line', severity: 'warning', message, start: LONGEST_TYPED_LINE, end: length }];
}

function codeOf(rows: readonly string[], line: ListingLine): Code {
  const { text } = line;
  const column = columnOf(rows, line) ?? 0;
  const written = rows[line.row - 1].slice(column, column + text.length);
  return new Code(text, splitLineNumber(text)?.rest ?? 0, upperCase(written) === upperCase(text) ? written : text);
}

/** A command may use lines that are later deleted, or that come from the disk. */
function lineNumbersOf(lines: readonly ListingLine[]): number[] {
  return (lines.every(isNumbered) ? programOf(lines) : lines.filter(isNumbered)).map((line) => line.number);
}

interface Surroundings {
  readonly rows: readonly string[];
  /** The numbers of the lines that could not be read. */
  readonly unreadNumbers: readonly number[];
  readonly isForProdos: boolean;
}

export function findFaults(
  lines: readonly ListingLine[],
  { rows, unreadNumbers, isForProdos }: Surroundings,
): [ListingLine, Fault][] {
  const numbers = new Set([...lineNumbersOf(lines), ...unreadNumbers]);
  const exists = (number: number): boolean => numbers.has(number) || numbers.size === 0;
  const forProdos = new Map(
    lines.filter(({ kind }) => kind === 'command').map((line) => [line, typedProdosCommand(line.text)]),
  );
  const scanned = lines
    .filter(
      (line) =>
        !forProdos.get(line)?.length && tokensOf(line).length > 0 && tokensOf(line).length <= LONGEST_STORED_LINE + 1,
    )
    .map((line) => ({ line, code: codeOf(rows, line) }));
  const codes = scanned.map(({ code }) => code);
  const crunched = codes.reduce((count, { text, tokens }) => count + countCrunched(text, tokens), 0) > 0;
  const names = new Names(codes);
  const controlD = controlDNames(codes);
  const spellings = new VariableNames();
  let diagnoses = 0;

  function misread(code: Code): Fault[] {
    const { text, tokens, stop } = code;
    if (stop) return [diagnoses++ < MOST_DIAGNOSES ? diagnose(code, stop, names) : whereItStops(code, stop)];
    const mistake = misreading(code, names);
    return mistake ? [mistake] : findQuietKeywords(text, tokens, crunched || countCrunched(text, tokens) > 0);
  }

  const inLines = scanned.flatMap(({ line, code }) => {
    const found = misread(code);
    const faults = [
      ...(found.length > 0 ? found : spellings.check(code.tokens)),
      ...missingLines(line, exists).filter(
        ({ start, end }) => !found.some((fault) => fault.start <= end && start <= fault.end),
      ),
      ...longLine(line),
      ...(isForProdos ? [] : printedProdosCommands(code, controlD)),
    ];
    return faults.map((fault): [ListingLine, Fault] => [line, fault]);
  });
  const typed = [...forProdos].flatMap(([line, faults]) => faults.map((fault): [ListingLine, Fault] => [line, fault]));
  return isForProdos ? inLines : [...inLines, ...typed];
}
