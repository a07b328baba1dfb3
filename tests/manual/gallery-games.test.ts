import { expect, test } from 'vitest';
import { padKey } from '../../components/elements/play/pad-keys.ts';
import { exhibits } from '../../components/site/gallery/gallery.ts';
import { CYCLES_PER_SECOND } from '../../emulator/hardware/clock.ts';
import { AppleIIe, Session, screenLines } from '../../emulator/index.ts';

const BETWEEN_KEYS = 0.7 * CYCLES_PER_SECOND;
const MOST_KEYS = 1500;
const RND_SEED = 0xc9;
const OFFER = '(Y/N)';

/** A careless player, who has only the touch pad and takes `hesitation` cycles over each question. */
function player({ listing, keys }, hesitation) {
  const apple = new AppleIIe();
  const errors = [];
  apple.onError = ({ name }) => errors.push(name);
  new Session(apple, { source: listing.source }).run(5 * CYCLES_PER_SECOND);
  const pad = keys.split(' ').reverse();
  const isOffering = () => apple.waiting && screenLines(apple).some((line) => line.includes(OFFER));
  const press = (face) => {
    apple.idle(hesitation);
    apple.press(padKey(face).code);
    apple.run(BETWEEN_KEYS);
  };

  // Each key in turn, and then a changing one, so that a cursor does not only go to and fro.
  function playToTheEnd() {
    for (let count = 0; count < MOST_KEYS && !isOffering() && !apple.atPrompt; count++) {
      const [round, place] = [Math.floor(count / (pad.length + 1)), count % (pad.length + 1)];
      const face = pad[place] ?? pad[Math.floor(round / 5) % pad.length];
      // Typed ahead, these would answer the offer before it was seen.
      if (apple.waiting || !'YN'.includes(face)) press(face);
      if (apple.keyPending) apple.run(5 * CYCLES_PER_SECOND);
    }
    expect({ errors, offersAnotherGo: isOffering() }).toEqual({ errors: [], offersAnotherGo: true });
  }
  return { apple, press, playToTheEnd, isOffering };
}

for (const game of exhibits().filter(({ kind }) => kind === 'game')) {
  test(`content/${game.page.file} can be played to its end twice with its pad, and then left`, () => {
    const { apple, press, playToTheEnd, isOffering } = player(game, 100_000);
    playToTheEnd();
    press('Y');
    expect(isOffering()).toBe(false);
    playToTheEnd();
    press('N');
    expect({ atPrompt: apple.atPrompt, text: apple.display.text }).toEqual({ atPrompt: true, text: true });
  });

  if (!game.listing.source.includes('RND(')) continue;
  test(`content/${game.page.file} has other dice for a player who takes longer`, () => {
    const [quick, slow] = [100_000, 200_000].map((hesitation) => {
      const { apple, playToTheEnd } = player(game, hesitation);
      playToTheEnd();
      return apple.ram.slice(RND_SEED, RND_SEED + 4);
    });
    expect(quick).not.toEqual(slow);
  });
}
