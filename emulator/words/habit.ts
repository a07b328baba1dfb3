/** Something that other BASICs or languages have and Applesoft lacks. Lint marks it, and search finds it. */
export interface Habit {
  readonly words: readonly string[];
  /**
   * Where such a word stands: at the start of a statement, before a parenthesis, alone in an expression, between two
   * values, or anywhere. A symbol is found by its pattern.
   */
  readonly place: 'statement' | 'function' | 'value' | 'between' | 'anywhere' | RegExp;
  /** What to write instead, in a sentence or two. */
  readonly advice: string;
  /** A keyword, a section number or an address in the manual. */
  readonly see: string;
  /** Replaces the word, or a symbol's match, in which `$1` is the first group. */
  readonly fix?: string;
}

/** The words are separated by commas. */
export type HabitRow = readonly [words: string, advice: string, see: string, fix?: string];

export const habitsAt = (place: Habit['place'], rows: readonly HabitRow[]): Habit[] =>
  rows.map(([words, advice, see, fix]) => ({ words: words.split(', '), place, advice, see, fix }));
