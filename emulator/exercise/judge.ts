import { SourceError } from '../source/listing.ts';
import type { VideoState } from '../video/index.ts';
import { adviceOn, type Hurry } from './advice.ts';
import { type Exercise, finish, type Verdict, type Work } from './format.ts';
import { judgePrediction } from './prediction.ts';
import { Trial } from './trial.ts';

/** More than fits in the machine, and little enough to read at once. */
const LONGEST_ANSWER = 50_000;

function* judgeProgram(exercise: Exercise, source: string, hurry: Hurry): Work<Verdict> {
  const model = new Trial(exercise, exercise.solution);
  const trial = new Trial(exercise, source, model);
  if (trial.isEmpty) return { passed: false, message: 'There is no program yet. Write one, then check it.' };
  const failure = yield* trial.failure();
  if (!failure) {
    const { tries, praise } = exercise;
    const passed = tries.length > 1 ? `It works: I tried it ${tries.length} ways.` : 'It works.';
    return { passed: true, message: praise ? `${passed} ${praise}` : passed };
  }
  const { text, pictures } = failure.shortfall;
  const advice = yield* adviceOn(exercise, { source, trial, bench: failure.bench }, hurry);
  return { passed: false, message: `${text} ${advice}`.trim(), ...(pictures && { pictures }) };
}

/** Judges an answer a little at a time. */
export function* judging(exercise: Exercise, answer: string, hurry: Hurry = () => false): Work<Verdict> {
  if (answer.length > LONGEST_ANSWER) {
    return { passed: false, message: `This answer is too long to check: it has over ${LONGEST_ANSWER} characters.` };
  }
  try {
    if (exercise.program === undefined) return yield* judgeProgram(exercise, answer, hurry);
    const { observations } = yield* new Trial(exercise, exercise.program).outcome(0);
    return judgePrediction(answer, observations[0].text, exercise);
  } catch (error) {
    if (error instanceof SourceError) return { passed: false, message: `I could not run this. ${error.message}` };
    throw error;
  }
}

export const judge = (exercise: Exercise, answer: string): Verdict => finish(judging(exercise, answer));

/** The picture to be matched, if the exercise starts with one. */
export function* wantedPicture(exercise: Exercise): Work<VideoState | undefined> {
  if (!exercise.tries[0]?.picture) return undefined;
  const { observations } = yield* new Trial(exercise, exercise.solution).outcome(0);
  return observations[0].video;
}
