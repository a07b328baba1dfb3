import type { Step, Try, Wanted } from './format.ts';
import { listed } from './words.ts';

const LONGEST_DATA_SHOWN = 60;

/** UP, UP, UP is "UP 3 times". */
function withRunsCounted(keys: readonly string[]): string[] {
  const starts = [...keys.keys()].filter((at) => keys[at] !== keys[at - 1]);
  return starts.map((start, index) => {
    const length = (starts[index + 1] ?? keys.length) - start;
    return length === 1 ? keys[start] : `${keys[start]} ${length} times`;
  });
}

/** What has been done to a program so far, for the start of a message. */
export class Tried {
  readonly replies: Wanted[] = [];
  readonly guesses: number[] = [];

  private readonly attempt: Try;
  private readonly keys: string[] = [];
  private command: string | undefined;
  private controls: string[] = [];

  constructor(attempt: Try) {
    this.attempt = attempt;
  }

  /** Replies and guesses are added one by one, as the program takes them. */
  note({ command, paddles = [], buttons = [], keys = '' }: Step): void {
    this.command = command ?? this.command;
    this.keys.push(...(keys.match(/\{.+?\}|./g) ?? []).map((key) => key.replace(/^\{|\}$/g, '').replace(' ', 'SPACE')));
    if (paddles.length + buttons.length === 0) return;
    this.controls = [
      ...paddles.map((position, index) => `paddle ${index} at ${position}`),
      ...buttons.map((down, index) => `button ${index} ${down ? 'down' : 'up'}`),
    ];
  }

  /** "With the reply 7". */
  toString(): string {
    const { about, data, files = {} } = this.attempt;
    const several = (one: string, many: string, items: readonly Wanted[]): string[] =>
      items.length === 0 ? [] : [`the ${items.length === 1 ? one : many} ${listed(items)}`];
    const shownData = data && data.length > LONGEST_DATA_SHOWN ? `${data.slice(0, LONGEST_DATA_SHOWN)}…` : data;
    const circumstances = [
      ...(shownData === undefined ? [] : [`the DATA ${shownData}`]),
      ...Object.entries(files).map(([name, lines]) => `a file ${name} that holds ${listed(lines) || 'nothing'}`),
      ...(this.command ? [`the command ${this.command}`] : []),
    ];
    const parts = [
      ...(about ? [about] : circumstances),
      ...this.controls,
      ...several(
        'reply',
        'replies',
        this.replies.map((reply) => (reply === '' ? '(just Return)' : reply)),
      ),
      ...several('guess', 'guesses', this.guesses),
      ...several('key', 'keys', withRunsCounted(this.keys)),
    ];
    return parts.length > 0 ? `With ${parts.join(', and ')}` : 'When I ran it';
  }
}
