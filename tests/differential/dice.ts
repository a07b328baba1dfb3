/** Seeded random choices: a seed always gives the same sequence. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1);
  }

  /** A whole number from 0 up to, but not including, `limit` (2^32 at most). */
  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * limit);
  }

  between(lowest: number, highest: number): number {
    return lowest + this.below(highest - lowest + 1);
  }

  chance(percent: number): boolean {
    return this.below(1000) < percent * 10;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.below(choices.length)];
  }

  /** Runs one of the makers, each as likely as its weight. */
  weighted<T>(...choices: [weight: number, make: () => T][]): T {
    let roll = this.below(choices.reduce((total, [weight]) => total + weight, 0));
    let index = 0;
    while (roll >= choices[index][0]) roll -= choices[index++][0];
    return choices[index][1]();
  }

  several<T>(fewest: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(fewest, most) }, (_, index) => make(index));
  }
}
