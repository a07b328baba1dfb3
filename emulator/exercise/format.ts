// An exercise as plain data. docs/exercises.md describes every field.
import type { VideoState } from '../video/index.ts';

/** A word, a phrase or a number. `|` separates alternatives. */
export type Wanted = string | number;
export type Range = readonly [least: number, most: number];
/** The columns and rows in which a block may be; null stands for any. */
export type Waypoint = readonly [x: Range | null, y: Range | null];

export interface ScreenText {
  readonly text: string;
  readonly row?: number;
  readonly column?: number;
  readonly style?: 'normal' | 'inverse' | 'flash';
}

export interface Blocks {
  readonly colour?: number;
  readonly count?: Range;
  readonly fill?: readonly [left: number, top: number, right: number, bottom: number];
}

export interface Movement {
  readonly colour?: number;
  readonly through: readonly Waypoint[];
  /** The most blocks that may be lit at once. */
  readonly most?: number;
  /** The columns that it usually crosses in one move. */
  readonly stride?: number;
}

export interface Guessing {
  readonly between: Range;
  readonly low: string;
  readonly high: string;
}

/** What is done to the program, in this order. */
export interface Actions {
  readonly command?: string;
  readonly paddles?: readonly number[];
  readonly buttons?: readonly boolean[];
  readonly replies?: readonly Wanted[];
  readonly spare?: string;
  readonly keys?: string;
  readonly guessing?: Guessing;
  readonly seconds?: number;
}

/** What must then be so. */
export interface Expectations {
  readonly number?: number;
  readonly says?: readonly Wanted[];
  readonly mentions?: readonly Wanted[];
  readonly never?: readonly Wanted[];
  readonly times?: Readonly<Record<string, number>>;
  readonly spells?: string;
  readonly list?: readonly number[];
  readonly lines?: readonly string[];
  readonly prints?: Range;
  readonly rolls?: Range;
  readonly screen?: readonly ScreenText[];
  readonly picture?: 'colours' | 'shape';
  readonly blocks?: readonly Blocks[];
  readonly moves?: Movement;
  readonly tune?: boolean;
  readonly clicks?: Range;
  readonly variables?: Readonly<Record<string, Wanted>>;
  readonly memory?: Readonly<Record<string, number>>;
  readonly holds?: Readonly<Record<string, readonly Wanted[]>>;
  readonly state?: 'ended' | 'asking' | 'running' | 'any';
}

export interface Step extends Actions, Expectations {}

/** One run on a fresh machine. It is its own first step. */
export interface Try extends Step {
  readonly about?: string;
  readonly seed?: number;
  readonly data?: string;
  readonly setup?: readonly string[];
  readonly files?: Readonly<Record<string, readonly Wanted[]>>;
  readonly steps?: readonly Step[];
}

/** A wrong answer. Any answer that behaves like it gets its message. */
export interface Mistake {
  readonly answer: string;
  readonly message: string;
}

export interface Exercise {
  readonly starter: string;
  readonly solution: string;
  /** With a program, the answer is a prediction of what it prints. */
  readonly program?: string;
  readonly hints: readonly string[];
  readonly tries: readonly Try[];
  readonly mistakes: readonly Mistake[];
  /** Right answers that are written differently, for the tests. */
  readonly others: readonly string[];
  /** Words of which only the wanted one may be printed. */
  readonly oneOf?: readonly string[];
  /** How far a number may be from the wanted one. */
  readonly within?: number;
  /** The emulated seconds that a try may take. */
  readonly limit?: number;
  /** The task is to print one fixed text, so printing it is no cheat. */
  readonly fixed?: boolean;
  readonly praise?: string;
}

export interface Pictures {
  readonly wanted?: VideoState;
  readonly actual: VideoState;
}

export interface Verdict {
  readonly passed: boolean;
  readonly message: string;
  readonly pictures?: Pictures;
}

/** How a try went wrong. */
export interface Shortfall {
  /** Follows what was tried: "With the reply 7, ...". */
  readonly text: string;
  /** What came, without its wording. Answers with the same marks have made the same mistake. */
  readonly mark: string;
  readonly pictures?: Pictures;
}

/** Work that yields often, so that a page can stay responsive while it is done. */
export type Work<Result = void> = Generator<void, Result, void>;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
