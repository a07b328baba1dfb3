// Judges a prediction of what a program prints.
import type { Exercise, Verdict } from './format.ts';
import { counted, filledLines, quoted } from './words.ts';

/** Capitals, the amount of space and where lines break are not held against a prediction. */
const plain = (text: string): string => text.toUpperCase().trim().replace(/\s+/g, ' ');

/** Says where it first goes wrong, without giving the answer away. */
function difference(prediction: string, printed: string): string {
  const [said, real] = [prediction, printed].map((text) => filledLines(text).map(plain));
  if (said.length === 0) return 'Write what you think the program prints, then check it.';
  if (said.length === 1 && real.length > 1 && said[0] !== real[0]) {
    return `You predicted ${quoted(prediction)}, and the program prints something else, on ${real.length} lines.`;
  }
  const wrong = said.findIndex((line, at) => line !== real[at]);
  const extent = `The program prints ${counted(real.length, 'line')}`;
  if (wrong < 0) return `You predicted ${quoted(prediction)}, which is right so far, but there is more. ${extent}.`;
  if (wrong === real.length)
    return `${extent}, and you predicted ${said.length}. It stops before ${quoted(said[wrong])}.`;
  const place = real.length === 1 ? '' : ` for line ${wrong + 1} of ${real.length}`;
  return `You predicted ${quoted(said[wrong])}${place}, and the program prints something else.`;
}

export function judgePrediction(prediction: string, printed: string, { mistakes, praise }: Exercise): Verdict {
  // People put commas between the items of a list.
  const guess = printed.includes(',') ? prediction : prediction.replaceAll(',', ' ');
  if (plain(guess) === plain(printed)) {
    return { passed: true, message: `That is just what it prints.${praise ? ` ${praise}` : ''}` };
  }
  const mistake = mistakes.find(({ answer }) => [prediction, guess].map(plain).includes(plain(answer)));
  return { passed: false, message: `${difference(guess, printed)}${mistake ? ` ${mistake.message}` : ''}` };
}
