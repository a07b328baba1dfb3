// Players for programs that throw dice, whose right output cannot be written down beforehand.
import type { Bench } from './bench.ts';
import type { Guessing, Range, Shortfall, Work } from './format.ts';
import { countOf, listed, numbersIn, quoted } from './words.ts';

/** Rolls for each face, which leaves a fair die about one chance in a thousand of hiding one. */
const ROLLS_A_FACE = 12;

/** Finds a secret number by halving. Adds each guess to `guesses`. */
export function* guess(bench: Bench, { between, low, high }: Guessing, guesses: number[]): Work<Shortfall | undefined> {
  let [least, most] = between;
  while (least <= most) {
    yield* bench.run();
    if (bench.error || bench.state !== 'asking') return { text: 'I was not asked for a guess.', mark: 'not asked' };
    const middle = Math.floor((least + most) / 2);
    guesses.push(middle);
    bench.listener.forget();
    bench.reply(String(middle));
    yield* bench.run();
    const { text } = bench.listener;
    const [isLow, isHigh] = [low, high].map((word) => countOf(word, text) > 0);
    if (isLow && isHigh) return { text: `I saw both clues at once: ${quoted(text)}.`, mark: 'both' };
    if (!isLow && !isHigh) {
      if (bench.state !== 'asking') return undefined;
      const clues = [low, high].map((words) => words.split('|')[0]).join(' or ');
      return {
        text: `I looked for a clue with ${clues} in it, or for the game to end, and saw ${quoted(text)}.`,
        mark: 'no clue',
      };
    }
    if (isLow) least = middle + 1;
    else most = middle - 1;
  }
  return {
    text: `the clues left no whole number from ${between.join(' to ')} that could be the secret.`,
    mark: 'none',
  };
}

/** Runs the program again and again. Its first or its last number must take every value of the range, and no other. */
export function* roll(bench: Bench, [least, most]: Range): Work<Shortfall | undefined> {
  const faces = Array.from({ length: most - least + 1 }, (_, index) => least + index);
  const printed = [numbersIn(bench.listener.text)];
  while (printed.length < faces.length * ROLLS_A_FACE && bench.state === 'ended' && !bench.error) {
    bench.listener.forget();
    bench.command('RUN');
    yield* bench.run();
    if (bench.state === 'ended') printed.push(numbersIn(bench.listener.text));
  }
  const readings = [-1, 0].map((place) => new Set(printed.flatMap((numbers) => numbers.at(place) ?? [])));
  if (readings.some((seen) => seen.size === faces.length && faces.every((face) => seen.has(face)))) return undefined;
  const seen = [...readings[0]].sort((first, second) => first - second);
  const fractions = seen.some((number) => !Number.isInteger(number));
  const some = fractions || seen.length > faces.length + 2;
  const saw = some ? `numbers such as ${listed([seen[0], seen[seen.length - 1]])}` : listed(seen) || 'no number';
  const text = `I looked for every whole number from ${least} to ${most} in ${printed.length} runs, and saw ${saw}.`;
  return { text, mark: fractions ? 'fractions' : saw };
}
