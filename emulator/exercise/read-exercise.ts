import type * as Format from './format.ts';
import type { Fields, Shape } from './shapes.ts';
import * as is from './shapes.ts';

/** A whole program, or lines to type over another. */
type Written = string | { readonly change: string };

interface WrittenMistake {
  readonly answer?: string;
  readonly change?: string;
  readonly message: string;
}

interface WrittenExercise extends Partial<Omit<Format.Exercise, 'solution' | 'others' | 'mistakes'>> {
  readonly solution: Written;
  readonly others?: readonly Written[];
  readonly mistakes?: readonly WrittenMistake[];
}

/** JSON has no way to write several lines but as a list. */
const lines: Shape<string> = (value, path) => is.listOf(is.textOrNumber)(value, path).join('\n').replace(/\n+$/, '');
const written: Shape<Written> = (value, path) =>
  is.isRecord(value) ? is.record<{ change: string }>({ change: lines }, 'change')(value, path) : lines(value, path);

const pair = is.tuple<Format.Range>(2, is.number);
const range: Shape<Format.Range> = (value, path) => pair(typeof value === 'number' ? [value, value] : value, path);
const waypoint = is.tuple<Format.Waypoint>(2, (value, path) => (value === null ? null : range(value, path)));
const wanted = is.listOf(is.textOrNumber);

const screenText = is.record<Format.ScreenText>(
  { text: lines, row: is.number, column: is.number, style: is.choice('normal', 'inverse', 'flash') },
  'text',
);

const STEP: Fields<Format.Step> = {
  command: is.text,
  paddles: is.listOf(is.number),
  buttons: is.listOf(is.flag),
  replies: wanted,
  spare: lines,
  keys: lines,
  guessing: is.record<Format.Guessing>({ between: pair, low: is.text, high: is.text }, 'between', 'low', 'high'),
  seconds: is.number,
  number: is.number,
  says: wanted,
  mentions: wanted,
  never: wanted,
  times: is.mapOf(is.number),
  spells: lines,
  list: is.listOf(is.number),
  lines: (value, path) => lines(value, path).split('\n'),
  prints: range,
  rolls: pair,
  screen: is.listOf(screenText),
  picture: is.choice('colours', 'shape'),
  blocks: is.listOf(is.record<Format.Blocks>({ colour: is.number, count: range, fill: is.tuple(4, is.number) })),
  moves: is.record<Format.Movement>(
    { colour: is.number, through: is.listOf(waypoint), most: is.number, stride: is.number },
    'through',
  ),
  tune: is.flag,
  clicks: range,
  variables: is.mapOf(is.textOrNumber),
  memory: is.mapOf(is.number),
  holds: is.mapOf(wanted),
  state: is.choice('ended', 'asking', 'running', 'any'),
};

const oneTry = is.record<Format.Try>({
  ...STEP,
  about: is.text,
  seed: is.number,
  data: lines,
  setup: is.listOf(is.text),
  files: is.mapOf(wanted),
  steps: is.listOf(is.record(STEP)),
});

const writtenExercise = is.record<WrittenExercise>(
  {
    starter: lines,
    solution: written,
    program: lines,
    hints: is.listOf(is.text),
    tries: is.listOf(oneTry),
    mistakes: is.listOf(is.record<WrittenMistake>({ answer: lines, change: lines, message: is.text }, 'message')),
    others: is.listOf(written),
    oneOf: is.listOf(is.text),
    within: is.number,
    limit: is.number,
    fixed: is.flag,
    praise: is.text,
  },
  'solution',
);

/** The program that is left by typing `change` over `program`: a number alone deletes its line. */
function typeOver(program: string, change: string, path: string): string {
  const byNumber = new Map<number, string>();
  for (const line of `${program}\n${change}`.split('\n').filter((each) => each.trim())) {
    const number = Number.parseInt(line, 10);
    if (Number.isNaN(number)) is.refuse(path, `changes lines by their numbers, and "${line}" has none`);
    if (/^[\d\s]+$/.test(line)) byNumber.delete(number);
    else byNumber.set(number, line);
  }
  return Array.from(byNumber)
    .sort(([first], [second]) => first - second)
    .map(([, line]) => line)
    .join('\n');
}

const whole = (program: Written, base: string, path: string): string =>
  typeof program === 'string' ? program : typeOver(base, program.change, path);

/** Checks an exercise's data and writes its programs out in full. Throws an `ExerciseError` that names the fault. */
export function readExercise(data: unknown): Format.Exercise {
  const { starter = '', hints = [], tries = [], others = [], mistakes = [], ...rest } = writtenExercise(data, '');
  if (tries.length === 0 && rest.program === undefined) is.refuse('', 'needs "tries", or a "program" to predict');
  const solution = whole(rest.solution, starter, 'solution');
  return {
    ...rest,
    starter,
    solution,
    hints,
    tries,
    others: others.map((other, index) => whole(other, solution, `others[${index}]`)),
    mistakes: mistakes.map(({ answer, change, message }, index) => ({
      answer: answer ?? (change === undefined ? starter : typeOver(solution, change, `mistakes[${index}]`)),
      message,
    })),
  };
}
