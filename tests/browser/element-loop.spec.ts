import { openWithFonts } from './built-site.ts';
import { expect, listingOf, Machine, test } from './support/elements.ts';

const GUIDE = 'guide/using-this-manual/';
const remarks = Array.from({ length: 99 }, (_, at) => `${at + 1} REM LINE ${at + 1}`).join('\n');

/** Whether the middle of something is in the window, with nothing over it. */
const isClear = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const found = element.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
    return element.contains(found);
  });

for (const [width, height] of [
  [1440, 900],
  [390, 844],
]) {
  test(`the result comes where the eye is, for one line and for a hundred, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await openWithFonts(page, GUIDE);
    const machine = Machine.on(page, 1);
    const printed = page.locator('.output', { hasText: 'SIX SEVENS' });
    const boxes = () => Promise.all(['Run', 'Edit', 'More'].map((name) => machine.button(name).boundingBox()));
    const size = async () => (await machine.element.boundingBox()).height;
    await machine.element.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const [before, closed] = [await boxes(), await size()];
    await expect(machine.element.getByRole('button')).toHaveCount(3);
    await machine.run(/ARE 42\s+\]/);
    await expect(printed).toBeHidden();
    await expect(machine.button('Stop')).toHaveCount(0);
    expect((await size()) - closed).toBeLessThanOrEqual(160);
    expect(await boxes()).toEqual(before);
    await page.emulateMedia({ media: 'print' });
    await expect(printed).toBeVisible();
    await expect(machine.screen).toBeHidden();
    await page.emulateMedia({ media: 'screen' });
    await machine.press('Whole screen');
    await expect.poll(size).toBeGreaterThan(closed + 280);
    await machine.press('Close');
    await expect(printed).toBeVisible();
    expect(await size()).toBe(closed);

    await machine.element.evaluate((element, source) => Object.assign(element, { source }), `${remarks}\n100 GR`);
    const line = machine.element.locator('.cm-line', { hasText: /^60 REM/ });
    await machine.element.getByText('LINE 60').click();
    await expect(machine.editor).toBeFocused();
    await line.evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await page.keyboard.press('Control+Enter');
    await expect(machine.screen).toHaveAccessibleName(/graphics/);
    for (const part of [line, machine.button('Run'), machine.screen]) await expect.poll(() => isClear(part)).toBe(true);
    await expect(machine.screen).toBeInViewport({ ratio: 0.99 });

    await machine.press('Inspect');
    await machine.press('Step');
    const lit = machine.element.locator('.cm-current-statement').first();
    for (const part of [lit, machine.button('Run'), machine.button('Step'), machine.screen]) {
      await expect.poll(() => isClear(part)).toBe(true);
    }
  });
}

test('the screen grows, fills the window on request, and stops its program when closed', async ({ open, page }) => {
  const machine = await open(listingOf('10 GET K$: FOR I = 1 TO 9: PRINT I: NEXT: GOTO 10'));
  const height = async () => (await machine.screen.boundingBox()).height;
  await machine.run('RUN');
  await expect.poll(height).toBe(5 * 16);
  await page.keyboard.press('A');
  await expect.poll(height).toBe(12 * 16);
  await machine.press('Full screen');
  await expect.poll(height).toBeGreaterThan(500);
  await machine.press('Full screen');
  await expect.poll(height).toBe(12 * 16);
  // As on an iPhone.
  await page.evaluate(() => delete Element.prototype.requestFullscreen);
  await machine.press('Full screen');
  await expect.poll(height).toBeGreaterThan(500);
  await machine.press('Full screen');
  await machine.press('Close');
  await expect(machine.screen).toHaveCount(0);
  await expect(machine.button('Run')).toBeFocused();
  await machine.atPrompt();
});

test("Run takes the keys within the click, and the screen stays above a phone's keyboard", async ({ open, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const loaded = Promise.withResolvers<void>();
  await page.route('**/machine.js', (route) => loaded.promise.then(() => route.continue()));
  const machine = await open(`${'<br>'.repeat(25)}${listingOf('10 INPUT A: PRINT A * 2')}${'<br>'.repeat(40)}`);
  await machine.press('Run');
  await page.keyboard.type('21\n');
  loaded.resolve();
  await machine.shows('\n42\n');
  await expect(machine.keyboard).toBeFocused();
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 450 });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  const { y, height } = await machine.button('Return').boundingBox();
  expect(y + height).toBeLessThanOrEqual(450);
});

test('a listing is three stops for Tab, and the arrows work its menu', async ({ open, page }) => {
  const machine = await open(listingOf('10 END') + listingOf('20 END'));
  await machine.button('Run').focus();
  for (const name of ['Edit', 'More']) {
    await page.keyboard.press('Tab');
    await expect(machine.button(name)).toBeFocused();
  }
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await expect(machine.button('Copy')).toBeFocused();
  for (const key of ['Escape', 'Tab']) await page.keyboard.press(key);
  await expect(Machine.on(page, 1).button('Run')).toBeFocused();
});

test('an error is marked and explained, with the editor closed or open', async ({ open }) => {
  const machine = await open(listingOf('10 PRINT 1\n20 N = 11: PRINT A(N): END'));
  const explanation = machine.element.locator('[part~=explanation]');
  await machine.run('BAD SUBSCRIPT');
  await expect(machine.element.locator('mark')).toHaveText('PRINT A(N)');
  await expect(explanation).toContainText(/Line 20.*A goes up to 10/);
  await expect(explanation.getByRole('link')).toHaveAttribute('href', /e-error-messages\/#error-bad-subscript$/);
  await machine.press('Edit');
  await expect(machine.element.locator('.cm-failed-statement')).toHaveText('PRINT A(N)');
  await expect(machine.editor.getByRole('link', { name: 'BAD SUBSCRIPT ERROR' })).toBeVisible();
  await machine.editor.fill('10 PRINT "MENDED"');
  await machine.run('MENDED');
  expect(await machine.source()).toBe('10 PRINT "MENDED"');
  await expect(explanation).toHaveCount(0);
});

test('keep-seed throws new dice at each run, and without it they are the same', async ({ open, page }) => {
  await open(listingOf('10 PRINT RND(1)', 'keep-seed') + listingOf('10 PRINT RND(1)'));
  const throws = [];
  for (const machine of [0, 0, 1, 1].map((at) => Machine.on(page, at))) {
    await machine.element.evaluate((element) => element.run());
    await machine.shows(/\.\d+\s+\]/);
    throws.push(await machine.text());
  }
  expect(throws.map((text) => text === throws[0])).toEqual([true, false, true, true]);
});

test('a hint switches to the machine that the program needs, and the snippets follow', async ({ open }) => {
  // The 65C02's INC A, then RTS.
  const machine = await open(listingOf('10 POKE 768,26: POKE 769,96: CALL 768\n20 PRINT CHR$(4);"CAT": PRINT "DONE"'));
  await machine.press('Run');
  await machine.press('Switch to the enhanced IIe');
  await machine.press('Switch to ProDOS');
  await machine.shows('DONE');
  await machine.press('Embed');
  await expect(machine.element.getByLabel('Script snippet')).toHaveValue(/dos="prodos" model="enhanced" keep-seed/);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a keyword shows its card on hover or a long press, and a click on it edits', async ({ page }) => {
    await page.goto(GUIDE);
    const machine = Machine.on(page);
    const card = machine.element.getByRole('note');
    const keyword = (text) => machine.element.locator('pre a', { hasText: text });
    await machine.element.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await keyword('INPUT').hover();
    await expect(card.getByRole('link')).toHaveAttribute('href', /#keyword-input$/);
    await page.mouse.move(0, 0);
    await expect(card).toHaveCount(0);

    const { x, y } = await keyword('FOR').boundingBox();
    const protocol = await page.context().newCDPSession(page);
    await protocol.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 5, y: y + 5 }] });
    await expect(card).toContainText('STEP');
    await protocol.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(card).toBeVisible();
    await expect(machine.editor).toHaveCount(0);

    await keyword('INPUT').click({ position: { x: 1, y: 5 } });
    await expect(machine.editor).toBeFocused();
    await page.keyboard.type(':');
    expect(await machine.source()).toMatch(/^10 :INPUT/);
    expect(page.url()).toContain(GUIDE);
  });
});

test('a program that asks for a key does not take the focus from an open menu', async ({ open }) => {
  const machine = await open(listingOf('10 IF PDL(0) < 255 THEN 10\n20 PRINT "KEY?": CALL 64780'));
  await machine.press('Run');
  const paddle = machine.element.getByRole('slider').first();
  await expect(paddle).toBeVisible();
  await machine.press('More');
  await paddle.evaluate((slider) => {
    slider.value = '255';
    slider.dispatchEvent(new Event('input'));
  });
  await machine.shows('KEY?');
  await expect(machine.button('Inspect')).toBeVisible();
  await expect(machine.keyboard).not.toBeFocused();
});
