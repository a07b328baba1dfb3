import { AppleIIe } from '../../../emulator/apple-iie.ts';
import { Player } from '../../conformance/player.ts';

/** A machine that has been given these lines of a case. The last one has been typed but not yet acted on. */
export function given(lines, options) {
  const player = new Player(new AppleIIe({ dos: lines.includes('@dos') }), options);
  for (const line of lines) player.give(line);
  return player;
}

/** What one more line prints, without its echo or the next prompt. */
export function answerTo(player, line) {
  player.settle();
  player.printed = '';
  player.give(line);
  player.settle();
  return player.printed.slice(line.length).replace(/\]$/, '').trim();
}
