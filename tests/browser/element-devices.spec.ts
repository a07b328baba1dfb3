import { expect, listingOf, test } from './support/elements.ts';

const HAND_CONTROLS =
  '10 VTAB 1: PRINT PDL(0);" ";PDL(1);" "; PEEK(49249) > 127;" "; PEEK(49250) > 127;"    ": GOTO 10';
/** Toggles the speaker every 1,024 cycles or so, for ever: LDA $C030, LDX #203, DEX, BNE, JMP. */
const TONE =
  '10 FOR I = 768 TO 778: READ B: POKE I,B: NEXT : PRINT "GOING": CALL 768\n20 DATA 173,48,192,162,203,202,208,253,76,0,3';

async function recordSound(page) {
  await page.addInitScript(() => {
    window.played = [];
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when) {
      const { sampleRate } = this.buffer;
      window.played.push({
        first: Math.round(when * sampleRate),
        sampleRate,
        samples: [...this.buffer.getChannelData(0)],
      });
      start.call(this, when);
    };
  });
  return {
    take: () => page.evaluate(() => window.played.splice(0)),
    count: () => page.evaluate(() => window.played.length),
  };
}

test('the monitor is colour, green, amber or white', async ({ open }) => {
  const machine = await open(
    listingOf('10 GR : COLOR= 1: HLIN 0,39 AT 0: COLOR= 6: HLIN 0,39 AT 2', 'monitor="green"'),
  );
  await machine.press('Run');
  await machine.atPrompt();
  const lit = async () =>
    (await machine.colours()).filter((colour) => colour !== '0,0,0').map((colour) => colour.split(',').map(Number));
  await expect.poll(async () => (await lit()).map(([red, green, blue]) => green > red && green > blue)).toEqual([true]);
  await machine.element.getByLabel('Monitor').selectOption('color');
  await expect.poll(lit).toHaveLength(3);
});

test.describe('at a pixel ratio of 2.5', () => {
  test.use({ deviceScaleFactor: 2.5 });

  test('the canvas has whole dots, and no fewer pixels than the device', async ({ open }) => {
    const machine = await open(listingOf('10 PRINT "SHARP"'));
    await machine.run('SHARP');
    await expect(machine.element.locator('canvas').first()).toHaveAttribute('width', '1680');
    await expect.poll(() => machine.colours()).toHaveLength(2);
  });
});

test('a tone is played at its pitch, in buffers that meet exactly', async ({ open, page }) => {
  const sound = await recordSound(page);
  const machine = await open(listingOf(TONE));
  await machine.run('GOING');
  await expect.poll(sound.count).toBeGreaterThan(30);
  await machine.press('Mute');
  const buffers = await sound.take();
  const gaps = buffers.slice(1).map(({ first }, at) => first - buffers[at].first - buffers[at].samples.length);
  expect(gaps.filter((gap) => gap === 0).length).toBeGreaterThan(gaps.length / 2);
  expect(gaps.filter((gap) => gap < 0)).toEqual([]);
  const samples = buffers.flatMap((buffer) => buffer.samples);
  const rises = samples.filter((sample, at) => sample > 0 && samples[at - 1] <= 0).length;
  expect((rises * buffers[0].sampleRate) / samples.length / (1_020_484 / 2046)).toBeCloseTo(1, 1);

  await page.waitForTimeout(300);
  expect(await sound.count()).toBe(0);
  await machine.press('Mute');
  await expect.poll(sound.count).toBeGreaterThan(0);
});

test('autorun waits to be seen, takes no focus, and is silent until touched', async ({ open, page }) => {
  const sound = await recordSound(page);
  const machine = await open('<br>'.repeat(200) + listingOf('10 PRINT CHR$(7);"BEEP": GET K$: GOTO 10', 'autorun'));
  await expect(machine.button('Run')).toBeAttached();
  expect(page.workers()).toHaveLength(0);
  await machine.element.scrollIntoViewIfNeeded();
  await machine.shows('BEEP');
  await expect(page.locator('body')).toBeFocused();
  expect(await sound.count()).toBe(0);
  await machine.screen.click();
  await page.keyboard.press('A');
  await expect.poll(sound.count).toBeGreaterThan(0);
});

test('the pointer, the Apple keys and the sliders work the paddles and buttons', async ({ open, page }) => {
  const machine = await open(listingOf(HAND_CONTROLS));
  await machine.run(/^12\d 12\d 0 0/);
  const box = await machine.screen.boundingBox();
  await page.mouse.move(box.x + box.width - 1, box.y + 1);
  await page.mouse.down();
  await machine.shows(/^25\d \d 1 0/);
  await page.mouse.up();
  await page.keyboard.down('AltRight');
  await machine.shows(/^25\d \d 0 1/);
  await page.keyboard.up('AltRight');
  await machine.element.getByRole('slider', { name: 'Paddle 0' }).fill('0');
  await machine.shows(/^0 \d 0 0/);
});

test('a gamepad works them too', async ({ open, page }) => {
  await page.addInitScript(() => {
    navigator.getGamepads = () => [
      null,
      { connected: true, axes: [-1, 1], buttons: [{ pressed: false }, { pressed: true }] },
    ];
  });
  await (await open(listingOf(HAND_CONTROLS))).run(/^0 255 0 1/);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a finger works the paddles, without scrolling the page', async ({ open }) => {
    const machine = await open(listingOf(HAND_CONTROLS));
    await machine.run(/^12\d/);
    await machine.screen.tap({ position: { x: 4, y: 380 } });
    await machine.shows(/^\d 25\d/);
    await expect(machine.element.locator('.picture')).toHaveCSS('touch-action', 'none');
  });
});

test('the printer has paper that can be copied, on a roll of bounded length', async ({ open, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const program = '10 PR# 1: FOR I = 1 TO 9000: PRINT "<B>LINE</B> ";I: NEXT : PR# 0';
  const machine = await open(listingOf(program, 'no-dos speed="unlimited"'));
  await machine.press('Run');
  await expect(machine.element.getByLabel('Printer paper')).toContainText('<B>LINE</B> 9000');
  await machine.press('Copy paper');
  const paper = await page.evaluate(() => navigator.clipboard.readText());
  expect(paper).toHaveLength(100_000);
  expect(paper).toMatch(/8999\n<B>LINE<\/B> 9000\n$/);
});
