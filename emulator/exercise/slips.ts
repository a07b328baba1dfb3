// Slips that a beginner makes in any exercise. They explain a failure, and never cause one.
import { upperCase } from '../source/as-typed.ts';
import { isNumbered } from '../source/listing.ts';
import { readText } from '../source/read-text.ts';
import type { Work } from './format.ts';
import type { Trial } from './trial.ts';
import { quoted } from './words.ts';

const CAPITALS = 'It would work in capitals. Between quotation marks, a small letter is not the same as a capital.';

function slipInNumbering(source: string, solution: string): string | undefined {
  const { lines } = readText(source);
  const loose = lines.find((line) => !isNumbered(line) && !/^RUN\b/.test(line.text));
  if (loose && readText(solution).lines.every(isNumbered)) {
    return `${quoted(loose.text)} has no line number, so it is not part of the program.`;
  }
  const numbers = lines.flatMap((line) => (isNumbered(line) && line.tokens.length > 0 ? [line.number] : []));
  const repeated = numbers.find((number, at) => numbers.indexOf(number) < at);
  return repeated === undefined ? undefined : `Two lines are numbered ${repeated}, and only the later one counts.`;
}

/** `trialOf` gives nothing once there is no time for another trial. */
export function* slipIn(
  source: string,
  solution: string,
  trialOf: (source: string) => Trial | undefined,
): Work<string | undefined> {
  const inCapitals = /"[^"\n]*[a-z]/.test(source) ? trialOf(upperCase(source)) : undefined;
  return inCapitals && !(yield* inCapitals.failure()) ? CAPITALS : slipInNumbering(source, solution);
}
