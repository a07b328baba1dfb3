import { expect, test } from 'vitest';
import { VideoMemory } from '../../../components/runtime/video-memory.ts';
import { PictureTracker } from '../../../components/runtime/worker/picture-tracker.ts';
import { AppleIIe, screenLines } from '../../../emulator/index.ts';
import { LORES_COLORS } from '../../../emulator/video/index.ts';
import { toPixel } from '../../../emulator/video/phosphors.ts';
import { Player } from '../../conformance/player.ts';
import { render } from '../video/scenes.ts';

/** The page's copy of the picture, kept up to date after each line. */
function shownAfter(lines, model = 'original') {
  const player = new Player(new AppleIIe({ dos: false, model }));
  const [tracker, page] = [new PictureTracker(), new VideoMemory()];
  for (const line of lines) {
    player.give(line);
    player.settle();
    const picture = tracker.changes(player.apple);
    if (picture) page.update(structuredClone(picture));
  }
  return page;
}

/** The COLOR= numbers at these places in the top row. */
function colorsAt(state, ...places) {
  const pixels = render(state);
  return places.map((x) => LORES_COLORS.findIndex(({ rgb }) => toPixel(rgb) === pixels[x]));
}

const inAuxiliary = (statements) => `POKE 49237,0: ${statements}: POKE 49236,0`;

test('double lo-res shows the auxiliary block first, its colour turned round by one bit', () => {
  const lines = ['PR#3', 'GR: COLOR= 1: PLOT 0,0', inAuxiliary('PLOT 0,0')];
  expect(colorsAt(shownAfter([...lines, 'POKE 49246,0']), 3, 10)).toEqual([2, 1]);
  expect(colorsAt(shownAfter(lines), 3, 10)).toEqual([1, 1]);
});

// $4C, $19, $33 and $66 are the dots of orange, seven times over.
test('double hi-res takes its dots from both banks', () => {
  const lines = ['PR#3', 'HGR: POKE 49246,0', 'POKE 8192,25: POKE 8193,102', inAuxiliary('POKE 8192,76: POKE 8193,51')];
  expect(colorsAt(shownAfter(lines), 0, 5, 12, 19, 25, 40)).toEqual([9, 9, 9, 9, 9, 0]);
});

test('page 2 of double hi-res is in both banks too', () => {
  const fill =
    'POKE 768,141: POKE 769,5: POKE 770,192: POKE 771,142: POKE 772,0: POKE 773,64: POKE 774,141: POKE 775,4';
  const lines = [`${fill}: POKE 776,192: POKE 777,96`, 'HGR2: POKE 49165,0: POKE 49246,0', 'CALL 768'];
  // CALL leaves $9D in X, whose low four bits are the dots of colour 11.
  expect(colorsAt(shownAfter(lines), 0)).toEqual([11]);
});

test.each([
  ['enhanced', '←→'],
  ['original', 'HU'],
])('the %s IIe shows codes 72 and 85 of its alternate set as %s', (model, text) => {
  expect(screenLines(shownAfter(['POKE 49167,0: POKE 1024,72: POKE 1025,85'], model))[0]).toBe(text);
});
