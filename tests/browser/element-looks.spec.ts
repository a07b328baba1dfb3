import AxeBuilder from '@axe-core/playwright';
import { expect, listingOf, Machine, test } from './support/elements.ts';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

for (const [scheme, width] of [
  ['light', 1280],
  ['dark', 360],
] as const) {
  test(`with everything open, axe finds nothing and nothing overflows: ${scheme}, ${width} px`, async ({
    open,
    page,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    const style = `<meta name="color-scheme" content="${scheme}">`;
    const machine = await open(style + listingOf('10 PR# 1: PRINT PDL(0): PR# 0', 'no-dos'), { policy: '' });
    await machine.append(': CALL 53249');
    await machine.press('Run');
    await machine.press('Embed');
    for (const label of ['Printer paper', 'Paddle 0', 'Script snippet']) {
      await expect(machine.element.getByLabel(label)).toBeVisible();
    }
    await page.mouse.move(0, 0);
    expect((await new AxeBuilder({ page }).withTags(WCAG).analyze()).violations).toEqual([]);
    await page.keyboard.press('Escape');
    await machine.press('More');
    for (const name of ['Run', 'Stop', 'Copy', 'Edit', 'Revert', 'Embed', 'Reset', 'Close']) {
      const { x, width: buttonWidth } = await machine.button(name).boundingBox();
      expect(x + buttonWidth).toBeLessThan(width);
    }
  });
}

for (const width of [1280, 360]) {
  for (const path of ['', '2-variables-and-arithmetic/2-4-functions/']) {
    test(`the elements on /${path} have their final size before their script loads, at ${width} px`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 800 });
      const released = Promise.withResolvers<void>();
      await page.route('**/_astro/*.js', (route) => released.promise.then(() => route.continue()));
      await page.goto(path, { waitUntil: 'commit' });
      await page.locator('footer').waitFor();
      await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())).then(() => 0));
      const heights = () =>
        page.locator('applesoft-listing').evaluateAll((all) => all.map((each) => each.getBoundingClientRect().height));
      const before = await heights();
      released.resolve();
      const machine = Machine.on(page);
      await machine.button('Run').scrollIntoViewIfNeeded();
      if (path === '') await expect(machine.screen).toBeVisible();
      expect(await heights()).toEqual(before.map((height) => expect.closeTo(height, 0)));
    });
  }
}

test('print shows the listing and the screen, and no controls', async ({ open, page }) => {
  const machine = await open(listingOf('10 PRINT "INK"'));
  await machine.run('INK');
  await page.emulateMedia({ media: 'print' });
  await expect(machine.element.getByRole('button')).toHaveCount(0);
  await expect(machine.element.locator('pre')).toBeVisible();
  await expect(machine.element.locator('canvas').first()).toBeVisible();
});
