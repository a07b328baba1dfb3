// Does to a program what a step says.
import { readReplies } from '../session/notation.ts';
import type { Bench } from './bench.ts';
import { endlessness } from './expect-state.ts';
import type { Shortfall, Step, Work } from './format.ts';
import { guess } from './players.ts';
import type { Tried } from './tried.ts';
import { quoted } from './words.ts';

/** Time for a game to act on one key before the next. */
const SECONDS_A_KEY = 0.25;
const MOST_SPARES = 20;

/** Runs until the program wants `what`, and says what is wrong if it never does. */
function* untilWanted(bench: Bench, what: string): Work<Shortfall | undefined> {
  yield* bench.run(() => bench.state === 'listening');
  if (bench.state === 'running') return endlessness(bench);
  if (bench.state !== 'ended') return undefined;
  const { text } = bench.listener;
  const printed = text.trim() ? ` It printed ${quoted(text)}.` : '';
  return { text: `I had ${what} ready, but the program ended without asking for it.${printed}`, mark: 'not asked' };
}

function* giveReplies(bench: Bench, { replies = [] }: Step, tried: Tried): Work<Shortfall | undefined> {
  for (const reply of replies) {
    const shortfall = yield* untilWanted(bench, reply === '' ? 'an empty reply' : `the reply ${reply}`);
    if (shortfall || bench.error) return shortfall;
    tried.replies.push(reply);
    bench.listener.forget();
    bench.reply(String(reply));
    yield* bench.run(() => bench.state === 'listening' || bench.listener.text !== '');
    yield* bench.run(bench.timer(0.1));
    if (bench.listener.text.startsWith('?REENTER')) {
      return {
        text: 'the program said ?REENTER: its INPUT wanted a number, not a word.',
        mark: 'reenter',
      };
    }
  }
  return undefined;
}

/** For a task that lets the reader ask more than it says. */
function* giveSpares(bench: Bench, { spare }: Step): Work<undefined> {
  for (let given = 0; spare !== undefined && given < MOST_SPARES; given++) {
    yield* bench.run();
    if (bench.state !== 'asking') break;
    bench.reply(spare);
  }
}

function* pressKeys(bench: Bench, { keys }: Step): Work<Shortfall | undefined> {
  const [{ reply }] = readReplies([`@keys ${keys ?? ''}`]);
  for (const [index, code] of ('codes' in reply ? reply.codes : []).entries()) {
    const shortfall = yield* untilWanted(bench, 'a key');
    if (shortfall?.mark === 'endless') return { text: 'the program never took a key from the keyboard.', mark: 'deaf' };
    if (shortfall || bench.error) return shortfall;
    if (bench.state === 'asking') {
      return { text: 'the program waited in INPUT for a whole line, not for a single key.', mark: 'input' };
    }
    if (index === 0) bench.listener.forget();
    bench.press(code);
    yield* bench.run(bench.timer(SECONDS_A_KEY));
  }
  return undefined;
}

export function* act(bench: Bench, step: Step, tried: Tried): Work<Shortfall | undefined> {
  const { paddles = [], buttons = [], guessing } = step;
  for (const [index, position] of paddles.entries()) bench.apple.setPaddle(index, position);
  for (const [index, down] of buttons.entries()) bench.apple.setButton(index, down);
  tried.note(step);
  return (
    (yield* giveReplies(bench, step, tried)) ??
    (yield* giveSpares(bench, step)) ??
    (yield* pressKeys(bench, step)) ??
    (guessing && (yield* guess(bench, guessing, tried.guesses)))
  );
}
