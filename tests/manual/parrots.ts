import { finish } from '../../emulator/exercise/format.ts';
import { Trial } from '../../emulator/exercise/trial.ts';

const printing = (text) =>
  text
    .replace(/\n$/, '')
    .split('\n')
    .slice(0, 60)
    .map((line) => `PRINT "${line.replaceAll('"', "'").slice(0, 200)}"`);

/** Programs that take the replies, and then only print what the solution printed: in one try, or in all of them. */
export function parrotsOf(exercise) {
  const trial = new Trial(exercise, exercise.solution);
  const tries = exercise.tries.map((_, index) => finish(trial.outcome(index)).observations);
  const parrot = (steps, textOf) =>
    steps
      .flatMap(({ step }, index) => [...(step.replies ?? []).map(() => 'INPUT A$'), ...printing(textOf(index))])
      .map((statement, index) => `${index + 1} ${statement}`)
      .join('\n');
  return [
    ...tries.map((steps) => parrot(steps, (index) => steps[index].text)),
    parrot(tries[0], (index) => tries.map((steps) => steps[index]?.text ?? '').join('\n')),
  ];
}
