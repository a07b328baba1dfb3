import type { ListingLine } from '../source/listing.ts';
import { readText } from '../source/read-text.ts';
import type { Exercise, Shortfall, Work } from './format.ts';
import { hedgingShortfall } from './hedging.ts';
import { type Outcome, play, stepsOf } from './play.ts';

/** In emulated seconds. At the emulator's slowest, about a hundred of them take one real second. */
const USUAL_LIMIT = 30;
const ALL_TRIES_LIMIT = 75;

/** One program put through an exercise's tries, each played only when it is asked for. */
export class Trial {
  private readonly exercise: Exercise;
  private readonly lines: readonly ListingLine[];
  private readonly model: Trial | undefined;
  private readonly outcomes: Outcome[] = [];

  /** `model` is the solution's trial. Throws a `SourceError` if the text cannot be read. */
  constructor(exercise: Exercise, source: string, model?: Trial) {
    this.exercise = exercise;
    this.lines = readText(source).lines;
    this.model = model;
  }

  get isEmpty(): boolean {
    return this.lines.length === 0;
  }

  /** Another program's trial, against the same solution. */
  of(source: string): Trial {
    return new Trial(this.exercise, source, this.model);
  }

  *outcome(index: number): Work<Outcome> {
    const { exercise, model, outcomes } = this;
    if (outcomes[index]) return outcomes[index];
    const attempt = exercise.tries[index] ?? {};
    const needsModel = model && stepsOf(attempt).some(({ picture, tune }) => picture || tune);
    const observations = needsModel ? (yield* model.outcome(index)).observations : [];
    const spent = outcomes.reduce((sum, outcome) => sum + (outcome?.bench.seconds ?? 0), 0);
    const { limit = USUAL_LIMIT } = exercise;
    const seconds = Math.min(limit, Math.max(ALL_TRIES_LIMIT, 2 * limit) - spent);
    outcomes[index] = yield* play(this.lines, attempt, exercise, seconds, observations);
    return outcomes[index];
  }

  /** The first try that goes wrong. */
  *failure(): Work<(Partial<Outcome> & { shortfall: Shortfall }) | undefined> {
    for (const index of this.exercise.tries.keys()) {
      const { shortfall, bench } = yield* this.outcome(index);
      if (shortfall) return { shortfall, bench };
    }
    const observations = this.outcomes.flatMap((outcome) => outcome.observations);
    const shortfall = hedgingShortfall(observations, this.exercise);
    return shortfall && { shortfall };
  }

  /** Whether the two go wrong in the same tries, in the same way. It gives up when told to hurry. */
  *behavesLike(other: Trial, hurry: () => boolean): Work<boolean> {
    for (const index of this.exercise.tries.keys()) {
      if (hurry()) return false;
      const mine = yield* this.outcome(index);
      const theirs = yield* other.outcome(index);
      if (mine.shortfall?.mark !== theirs.shortfall?.mark) return false;
      if (mine.bench.outOfTime) break;
    }
    return true;
  }
}
