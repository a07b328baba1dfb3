// Plays one try: each step's actions, then its expectations.
import type { ListingLine } from '../source/listing.ts';
import type { VideoState } from '../video/index.ts';
import { act } from './act.ts';
import { Bench } from './bench.ts';
import { Lookout } from './expect-blocks.ts';
import { machineShortfall, screenShortfall } from './expect-machine.ts';
import { clicksShortfall, tuneShortfall } from './expect-sound.ts';
import { breakdownOf, endlessness, stateShortfall, unanswered } from './expect-state.ts';
import { textShortfall } from './expect-text.ts';
import type { Exercise, Shortfall, Step, Try, Work } from './format.ts';
import { inkOf, pictureDifference } from './picture.ts';
import { roll } from './players.ts';
import { Tracker } from './tracker.ts';
import { Tried } from './tried.ts';

/** How long a program that polls the keyboard runs before the next step. */
const POLLING_SECONDS = 2;
/** How long a running program's blocks are watched, since they may be rubbed out at any one moment. */
const WATCHING_SECONDS = 1.5;

/** What a step left. */
export interface Observation {
  readonly step: Step;
  readonly tried: string;
  readonly text: string;
  readonly video: VideoState;
  readonly clicks: readonly number[];
}

export interface Outcome {
  readonly observations: readonly Observation[];
  /** Its text is a whole sentence. */
  readonly shortfall?: Shortfall;
  readonly bench: Bench;
}

export const stepsOf = (attempt: Try): Step[] => [attempt, ...(attempt.steps ?? [])];

/** Lets the program run on after the actions, watching it if the step says so. */
function* runOn(bench: Bench, step: Step, isLast: boolean): Work<Shortfall | undefined> {
  const { apple, listener } = bench;
  const { moves, seconds, blocks, rolls } = step;
  let shortfall: Shortfall | undefined;
  if (moves) {
    const tracker = new Tracker(moves);
    yield* bench.run(() => tracker.look(apple), true);
    tracker.look(apple);
    shortfall = tracker.shortfall;
  }
  if (seconds !== undefined) yield* bench.run(bench.timer(seconds));
  else if (!moves || step.state === 'ended') {
    const polledEnough = bench.timer(isLast || step.state === 'ended' ? Infinity : POLLING_SECONDS);
    yield* bench.run(() => polledEnough() && bench.state === 'listening');
  }
  const watchedEnough = bench.timer(WATCHING_SECONDS);
  for (const wanted of blocks ?? []) {
    const lookout = new Lookout(wanted);
    yield* bench.run(() => lookout.look(apple) || watchedEnough(), true);
    lookout.look(listener.video);
    shortfall ??= lookout.shortfall;
  }
  if (shortfall) return { ...shortfall, pictures: { actual: listener.video } };
  return rolls && (yield* roll(bench, rolls));
}

function pictureShortfall({ step, video: actual }: Observation, wanted: VideoState): Shortfall | undefined {
  const difference = pictureDifference(wanted, actual, step.picture === 'colours');
  return difference
    ? { text: `${difference}.`, mark: `${difference} ${inkOf(actual)}`, pictures: { wanted, actual } }
    : undefined;
}

function unmet(
  seen: Observation,
  model: Observation | undefined,
  bench: Bench,
  exercise: Exercise,
): Shortfall | undefined {
  const { step, text, video, clicks } = seen;
  return (
    textShortfall(step, text, bench.state === 'asking', exercise) ??
    screenShortfall(step.screen ?? [], video) ??
    (step.picture && model && pictureShortfall(seen, model.video)) ??
    (step.tune && model ? tuneShortfall(model.clicks, clicks) : undefined) ??
    (step.clicks && clicksShortfall(step.clicks, clicks)) ??
    machineShortfall(step, bench.apple, exercise.within)
  );
}

/** `#` stands for the number of guesses that the player made. */
function withCount(step: Step, { guesses }: Tried): Step {
  return step.guessing ? { ...step, says: step.says?.map((each) => (each === '#' ? guesses.length : each)) } : step;
}

/** `model` is what the solution left at each step, for pictures and tunes. */
export function* play(
  lines: readonly ListingLine[],
  attempt: Try,
  exercise: Exercise,
  seconds: number,
  model: readonly Observation[] = [],
): Work<Outcome> {
  const bench = new Bench(lines, attempt, seconds);
  const { listener } = bench;
  const tried = new Tried(attempt);
  const observations: Observation[] = [];
  const steps = stepsOf(attempt);
  for (const [index, step] of steps.entries()) {
    const isLast = index === steps.length - 1;
    const mayRun = step.seconds !== undefined || step.moves !== undefined;
    const state = step.state ?? (isLast && !mayRun ? 'ended' : 'any');
    if (index > 0) listener.forget();
    if (index > 0 && step.command) bench.command(step.command);
    const refusal = yield* act(bench, step, tried);
    const watched = refusal ? undefined : yield* runOn(bench, step, isLast);
    const { text, video, clicks } = listener;
    const seen = { step: withCount(step, tried), tried: String(tried), text, video, clicks };
    observations.push(seen);

    const stuck = !mayRun && state !== 'running' && bench.state === 'running' ? endlessness(bench) : undefined;
    let shortfall = breakdownOf(bench) ?? refusal ?? stuck ?? watched ?? unmet(seen, model[index], bench, exercise);
    // What has not come yet may have been waiting on the reply.
    if (shortfall && !refusal && state === 'ended' && bench.state === 'asking') {
      shortfall = { ...shortfall, text: `${shortfall.text} Then ${unanswered(bench).text}` };
    }
    shortfall ??= stateShortfall(state, bench);
    if (shortfall) {
      return {
        observations,
        bench,
        shortfall: { ...shortfall, text: `${tried}, ${shortfall.text}`, mark: `${index} ${shortfall.mark}` },
      };
    }
  }
  return { observations, bench };
}
