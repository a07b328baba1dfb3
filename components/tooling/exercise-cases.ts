import type { Step, Try } from '../../emulator/exercise/format.ts';
import { stepsOf } from '../../emulator/exercise/play.ts';
import { programFor, setupFor } from '../../emulator/exercise/preparation.ts';
import { AppleIIe, readText } from '../../emulator/index.ts';
import { toCaseLines } from '../../emulator/session/index.ts';
import type { Page } from '../site/book/page.ts';

/** A case cannot stop a program, guess, start with files or hand controls, or give keys to one that only polls. */
function canBeCase(program: string, attempt: Try): boolean {
  const fits = ({ seconds, moves, guessing, paddles, buttons, keys }: Step): boolean =>
    !(seconds || moves || guessing || paddles || buttons || (keys && !/GET/i.test(program)));
  return !attempt.files && stepsOf(attempt).every(fits);
}

function repliesOf({ replies = [], keys }: Step): string[] {
  return [...replies.map((reply) => String(reply) || '@keys {RETURN}'), ...(keys ? [`@keys ${keys}`] : [])];
}

function caseLinesOf(program: string, attempt: Try): string[] | undefined {
  const steps = stepsOf(attempt);
  const { lines } = readText(program);
  const start = attempt.command ?? (lines.some(({ kind }) => kind === 'command') ? '' : 'RUN');
  const commands = [start, ...steps.slice(1).map(({ command }) => command ?? '')];
  const source = [...programFor(attempt, lines).map(({ text }) => text), ...commands].join('\n');
  return toCaseLines(new AppleIIe(), { source, setup: setupFor(attempt), replies: steps.flatMap(repliesOf) });
}

/** Each try of each of a page's exercises, played on the solution, as a conformance case. */
export function exerciseCasesOf({ file, exercises }: Page): string[] {
  return exercises.flatMap(({ id, line, exercise: { program, solution, tries } }) =>
    (tries.length > 0 ? tries : [{}]).flatMap((attempt, index) => {
      const lines = canBeCase(solution, attempt) ? caseLinesOf(program ?? solution, attempt) : undefined;
      const name = `${file.replace(/\.mdx$/, '').replaceAll('/', '-')}-${id}-${index + 1}`;
      return lines ? [[`## ${name}`, `# content/${file}, line ${line}`, ...lines, ''].join('\n')] : [];
    }),
  );
}
