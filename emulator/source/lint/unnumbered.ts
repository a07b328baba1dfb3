import { isNumbered, type ListingLine } from '../listing.ts';
import { isDosCommand } from '../recognize.ts';

/** A statement that has lost its line number, and a number that would keep it in its place. */
export interface Unnumbered {
  readonly line: ListingLine;
  readonly number: number | undefined;
}

const USUAL_GAP = 10;
/** What people type between edits, to work with a program rather than to be part of it. */
const WORKS_THE_PROGRAM =
  /^[:\d]|^(?:[^"]*: *)?(?:RUN|LIST|CONT|NEW|DEL|SAVE|LOAD|CALL|PR ?#|IN ?#|[HL][IO]MEM|POKE|&)/;
const STARTS_THE_PROGRAM = /^(?:[^"]*: *)?GO ?(?:TO|SUB)/;
const ONLY_IN_A_PROGRAM = /^(?:INPUT|GET|DEF|NEXT|RETURN)\b/;
const USELESS_BEFORE_A_PROGRAM = /^(?:PRINT|\?|INPUT|GET|DEF|DIM|FOR|IF|LET|[A-Z]\w*[$%]? *=)/;

const isSessionCommand = ({ kind, text }: ListingLine): boolean =>
  kind === 'monitor' || (kind === 'command' && (isDosCommand(text) || WORKS_THE_PROGRAM.test(text)));

/** Shares out the numbers between two program lines. */
function numbered(run: readonly ListingLine[], above = 0, below = Infinity): Unnumbered[] {
  const gap = Math.min(USUAL_GAP, Math.floor((below - above) / (run.length + 1)));
  return run.map((line, at) => ({ line, number: gap > 0 ? above + gap * (at + 1) : undefined }));
}

function inProgramWithNoNumbers(lines: readonly ListingLine[]): Unnumbered[] {
  const isProgram =
    lines.length > 1 && !lines.some(isSessionCommand) && lines.some(({ text }) => ONLY_IN_A_PROGRAM.test(text));
  return isProgram ? numbered(lines) : [];
}

/** The typed statements that were meant as program lines. A session, which mixes the two on purpose, has none. */
export function findUnnumbered(lines: readonly ListingLine[]): Unnumbered[] {
  const first = lines.find(isNumbered);
  if (!first) return inProgramWithNoNumbers(lines);
  const firstLine = lines.indexOf(first);
  const session = lines.findIndex((line, at) => at > firstLine && isSessionCommand(line));
  const program = session < 0 ? lines : lines.slice(0, session);
  const found: Unnumbered[] = [];
  let above: number | undefined;
  let run: ListingLine[] = [];
  for (const line of program) {
    if (line.text.startsWith('REM')) continue;
    if (!isNumbered(line)) run.push(line);
    else {
      const isMeant =
        above === undefined
          ? session < 0 && run.every(({ text }) => USELESS_BEFORE_A_PROGRAM.test(text))
          : above < line.number;
      if (isMeant) found.push(...numbered(run, above, line.number));
      [above, run] = [line.number, []];
    }
  }
  if (firstLine > 0 && run.length > 0) return [];
  // GOTO may be typed to start a program part way, but at its first line RUN would have done.
  const startsPartWay = ({ text }: ListingLine): boolean =>
    STARTS_THE_PROGRAM.test(text) && text.replaceAll(' ', '') !== `GOTO${first.number}`;
  return session >= 0 || run.some(startsPartWay) ? found : [...found, ...numbered(run, above)];
}
