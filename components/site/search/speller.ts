import { slipsBetween } from '../../../emulator/words/spelling.ts';
import { british, isFiller, stemOf, wordsOf } from './terms.ts';

const slipsAllowed = ({ length }: string): number => (length < 6 ? 1 : 2);
const sorted = (word: string): string => [...word].sort().join('');

/** Knows which words the manual has, and so which of a query's are slips of the fingers. */
export class Speller {
  private readonly phrases: readonly (readonly string[])[];
  private readonly names: readonly string[];
  private readonly prose: readonly string[];
  private readonly stems: ReadonlySet<string>;

  /** `phrases` are the entries' names, whose words win over those of the prose. Each list has its likeliest first. */
  constructor(phrases: readonly (readonly string[])[], prose: readonly string[]) {
    this.phrases = phrases;
    this.names = [...new Set(phrases.flat())];
    this.prose = prose;
    this.stems = new Set([...this.names, ...prose].map(stemOf));
  }

  /** The query, with each unknown word changed to the nearest known one, or finished if it is only begun. */
  mend(query: string): string {
    const asked = wordsOf(query).filter((word) => !isFiller(word));
    // After "clear", "scren" is more likely "screen" than SCRN.
    const companions = this.phrases.filter((words) => words.some((word) => asked.includes(word))).flat();
    // A short word is near so many others that it is mended only when it stands alone.
    const words = asked.length > 1 ? /[a-z][a-z\d]{2,}[a-z]/gi : /[a-z][a-z\d]+[a-z]/gi;
    return query.replace(words, (word) => this.nearest(word.toLowerCase(), companions) ?? word);
  }

  private nearest(typed: string, companions: readonly string[]): string | undefined {
    const isOneName = this.names.includes(typed) || this.prose.includes(british(typed));
    // A doubled last letter has the same stem as the word, and is still a slip.
    const isKnown = isOneName || isFiller(typed) || (this.stems.has(stemOf(typed)) && !/(.)\1$/.test(typed));
    if (isKnown) return undefined;
    const costOf = (word: string): number => {
      if (word.startsWith(typed)) return word.length > typed.length + 1 ? 1.2 : 0.8;
      if (Math.abs(word.length - typed.length) > slipsAllowed(typed)) return Infinity;
      const slips = slipsBetween(typed.replaceAll('0', 'o').replaceAll('1', 'i'), word);
      if (slips > slipsAllowed(typed)) return Infinity;
      // Swapped letters are the commonest slip, and a wrong first letter the rarest.
      return slips + (sorted(word) === sorted(typed) ? -0.3 : word[0] === typed[0] ? 0 : 0.15);
    };
    let best: { word?: string; cost: number } = { cost: Infinity };
    for (const [words, handicap] of [
      [companions, -0.4],
      [this.names, 0],
      [this.prose, 0.5],
    ] as const) {
      for (const word of words) {
        const cost = costOf(word) + handicap;
        if (cost < best.cost) best = { word, cost };
      }
    }
    return best.word;
  }
}
