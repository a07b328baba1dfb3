// How a program came to rest, or failed to.
import type { Bench } from './bench.ts';
import type { Shortfall, Step } from './format.ts';
import { counted, filledLines, quoted } from './words.ts';

/** An error, a halt or a hang, which no right answer has. */
export function breakdownOf({ error, explanation, apple }: Bench): Shortfall | undefined {
  if (apple.halt) return { text: `the machine halted. ${apple.halt}`, mark: 'halt' };
  if (apple.inMonitor)
    return { text: 'the program crashed into the Monitor, whose prompt is a star.', mark: 'monitor' };
  if (apple.hint) return { text: `the machine hung. ${apple.hint}`, mark: 'hang' };
  if (!error) return undefined;
  const message = error.source === 'dos' ? error.name : `?${error.name} ERROR`;
  const place = error.line === undefined ? '' : ` in line ${error.line}`;
  // A syntax error has too many causes to be one mistake, and a bad quantity is told by its value.
  const cause = error.name === 'SYNTAX' ? explanation : /was (-?\d+)/.exec(explanation ?? '')?.[1];
  return { text: `the program stopped with ${message}${place}.`, mark: `${error.name} ${cause}` };
}

export function endlessness({ seconds, apple }: Bench): Shortfall {
  const place = apple.currentLine === undefined ? '' : `, near line ${apple.currentLine}`;
  const time = counted(Math.round(seconds), 'second');
  const text = `the program was still running after ${time}${place}. It is too slow, or in a loop that never ends.`;
  return { text, mark: 'endless' };
}

/** It waits for a reply, and the try has none left. */
export function unanswered({ listener, apple, state }: Bench): Shortfall {
  const prompt = filledLines(listener.text).at(-1);
  const place = apple.currentLine === undefined ? '' : ` in line ${apple.currentLine}`;
  const asked = `${state === 'asking' ? 'a reply' : 'a key'}${place}${prompt ? `, after ${quoted(prompt)}` : ''}`;
  return { text: `the program waited for ${asked}, and I had no more to give it.`, mark: 'unanswered' };
}

/** Waiting for a key at the very end is a pause to look at the screen, and counts as ending. */
export function stateShortfall(wanted: Step['state'], bench: Bench): Shortfall | undefined {
  const { state } = bench;
  if (wanted === 'any' || wanted === state) return undefined;
  if (wanted === 'ended') {
    if (state === 'running') return endlessness(bench);
    return state === 'asking' ? unanswered(bench) : undefined;
  }
  if (state === 'listening' && (wanted === 'asking' || !bench.apple.waiting)) return undefined;
  const expected = wanted === 'asking' ? 'ask again' : 'go on';
  const found = state === 'ended' ? 'had ended' : state === 'running' ? 'did not' : 'stopped to wait for me';
  return { text: `I expected the program to ${expected}, but it ${found}.`, mark: state };
}
