// Slips that a beginner makes in any exercise. They explain a failure, and never cause one.
import { keywordOf } from '../applesoft/keywords.ts';
import { lint } from '../source/lint/index.ts';
import { isNumbered, type ListingLine, type NumberedLine } from '../source/listing.ts';
import { readLeniently } from '../source/read-text.ts';
import type { Exercise } from './format.ts';
import { quoted } from './words.ts';

/** A longer answer is no beginner's, and would take a while to lint. */
const LONGEST_EXAMINED = 5000;

export interface Slip {
  readonly kind: string;
  readonly message: string;
}

/** A line's code, with each keyword as `<FOR>`, and each string, remark and DATA emptied. */
function codeOf({ tokens }: NumberedLine): string {
  const spelt = Array.from(tokens, (byte) => (keywordOf(byte) ? `<${keywordOf(byte)}>` : String.fromCharCode(byte)));
  return spelt
    .join('')
    .replace(/"[^"]*"?/g, '""')
    .replace(/<REM>.*|<DATA>[^:]*/g, '');
}

const namesIn = (code: string): string[] =>
  code.replace(/<FN>\w+|<.[^>]*>/g, ' ').match(/(?<![\d.])[A-Z]\w*[$%]?/g) ?? [];
const shortName = (name: string): string => name.replace(/(?<=^\w\w)\w+/, '');

/** Variables that are looked at, and never given a value. */
function emptyVariables(lines: readonly ListingLine[]): string[] {
  const code = lines.filter(isNumbered).map(codeOf).join(':');
  const filling = code.match(/<(INPUT|GET|READ|DIM|DEF)>[^:]*|(?<=^|:|<(THEN|LET|FOR)>)\w+[$%]?/g) ?? [];
  const filled = filling.flatMap(namesIn).map(shortName);
  return namesIn(code).filter((name) => !filled.includes(shortName(name)));
}

const HABITS: readonly (readonly [RegExp, string])[] = [
  [
    /<FOR>.*<THEN>.*<NEXT>/,
    'a false test skips the whole rest of the line, NEXT and all. Give NEXT a line of its own.',
  ],
  [/<PRINT>[^:]*;\w+<=>/, 'a semicolon only joins things to be printed. A new statement needs a colon before it.'],
];

function* slipsIn(source: string, { starter, solution, tries }: Exercise): Generator<Slip> {
  const [lines, given, model] = [source, starter, solution].map((text) => readLeniently(text).lines);
  const loose = lines.find((line) => !isNumbered(line) && !/^RUN\b/.test(line.text));
  if (loose && model.every(isNumbered)) {
    yield { kind: 'loose', message: `${quoted(loose.text)} has no line number, so it is not part of the program.` };
  }
  const program = lines.filter(isNumbered).filter(({ tokens }) => tokens.length > 0);
  const twin = program.find((line, at) => program.findIndex(({ number }) => number === line.number) < at);
  if (twin) yield { kind: 'twin', message: `Two lines are numbered ${twin.number}, and only the later one counts.` };

  for (const { severity, rule, line, message } of lint(source)) {
    if (severity !== 'note')
      yield { kind: rule, message: line === undefined ? message : `In line ${line}: ${message}` };
  }
  for (const [pattern, advice] of HABITS) {
    const line = program.find((each) => pattern.test(codeOf(each)));
    if (line) yield { kind: advice, message: `In line ${line.number}, ${advice}` };
  }
  // The starter's gaps are the task, and a try's command may fill a variable.
  const excused = [given, model].flatMap(emptyVariables).map(shortName);
  const empty = emptyVariables(lines).find((name) => !excused.includes(shortName(name)));
  if (!empty || tries.some(({ command }) => command)) return;
  const times = /^\w+X\d/.test(empty) ? 'To multiply, use a star.' : 'Is it the name that you meant?';
  yield { kind: 'empty', message: `Nothing is ever put in the variable ${empty}. ${times}` };
}

export function slipIn(source: string, exercise: Exercise): Slip | undefined {
  return source.length > LONGEST_EXAMINED ? undefined : slipsIn(source, exercise).next().value;
}
