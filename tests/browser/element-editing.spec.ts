import { decodeShareLink } from '../../components/runtime/share-link-reader.ts';
import { openWithFonts } from './built-site.ts';
import { expect, listingOf, Machine, test } from './support/elements.ts';

const MANUAL_PAGE = '2-variables-and-arithmetic/2-4-functions/';

/** Where each visible character is, and its colour. */
function glyphsIn(root: Element) {
  const glyphs = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const { index } of node.textContent.matchAll(/\S/g)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      const { x, y } = range.getBoundingClientRect();
      glyphs.push({ x: x + scrollX, y: y + scrollY, colour: getComputedStyle(node.parentElement).color });
    }
  }
  return glyphs;
}

for (const width of [1280, 360]) {
  test(`the editor replaces the manual's listing with no jump, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await openWithFonts(page, MANUAL_PAGE);
    const machine = Machine.on(page);
    await machine.button('Edit').scrollIntoViewIfNeeded();
    const box = await machine.element.boundingBox();
    const before = await machine.element.locator('pre').evaluate(glyphsIn);
    await machine.press('Edit');
    await expect(machine.editor).toBeFocused();
    expect(await machine.element.boundingBox()).toEqual(box);
    const after = await machine.editor.evaluate(glyphsIn);
    expect(after).toEqual(
      before.map(({ x, y, colour }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0), colour })),
    );
  });
}

test('a click puts the caret there, keys typed while the editor loads are kept, and Control-Enter runs', async ({
  open,
  page,
}) => {
  const machine = await open(listingOf('10 PRINT 1\n20 PRINT 77'));
  const number = machine.element.locator('.token-number').last();
  await expect(number).toBeVisible();
  const typed = Promise.withResolvers<void>();
  await page.route('**/editor.js', (route) => typed.promise.then(() => route.continue()));
  await number.click();
  await page.keyboard.type('+1');
  typed.resolve();
  await expect(machine.editor).toBeFocused();
  await page.keyboard.type('0');
  expect(await machine.source()).toBe('10 PRINT 1\n20 PRINT 7+107');
  await page.keyboard.press('Control+Enter');
  await machine.shows('\n114\n');
});

test('a run-time error marks its line in the editor', async ({ open }) => {
  const machine = await open(listingOf('10 PRINT 1\n20 PRINT 1 / 0'));
  await machine.run('DIVISION BY ZERO');
  await machine.press('Edit');
  await expect(machine.element.locator('.cm-editor').getByRole('link', { name: /DIVISION BY ZERO/ })).toHaveAttribute(
    'href',
    /e-error-messages/,
  );
});

test('Copy and the playground link carry the current text', async ({ open, page, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const machine = await open(listingOf('10 INPUT A', 'replies="5"'));
  await machine.append(': END');
  await machine.press('Copy');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('10 INPUT A: END');
  await machine.press('More');
  const link = machine.element.getByRole('link', { name: 'Open in the playground' });
  expect(await link.getAttribute('href')).toContain(`${baseURL}playground/#program=1.`);
  await expect
    .poll(async () => decodeShareLink(new URL(await link.getAttribute('href')).hash))
    .toEqual({ source: '10 INPUT A: END', attributes: { replies: '5' } });
});

test('a read-only listing has no editor', async ({ open }) => {
  const machine = await open(listingOf('10 PRINT 1 + 1', 'readonly'));
  await machine.element.locator('pre').click();
  await machine.run('\n2\n');
  await expect(machine.button('Edit')).toHaveCount(0);
  await expect(machine.editor).toHaveCount(0);
});

test('Renumber is an edit like any other', async ({ open }) => {
  const machine = await open(listingOf('1 GOTO 7\n7 END'));
  await machine.press('Edit');
  await machine.press('Renumber');
  expect(await machine.source()).toBe('10 GOTO 20\n20 END');
  await expect(machine.element.getByText('Modified')).toBeVisible();
});
