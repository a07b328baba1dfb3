import AxeBuilder from '@axe-core/playwright';
import { holdBack } from './built-site.ts';
import { expect, listingOf, test } from './support/elements.ts';

/** Opens a listing's editor on another origin, under the strict policy, with the caret at the end. */
async function edit(open, source: string) {
  const machine = await open(listingOf(source));
  await machine.append('');
  return machine;
}

const paste = (machine, text: string) =>
  machine.editor.evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

/** Each coloured token, with its colour and its place on the page. */
const tokensOf = (machine) =>
  machine.element.locator('[class^=token-]').evaluateAll((tokens) =>
    tokens.map((token) => {
      const { x, y, width } = token.getBoundingClientRect();
      return [token.textContent, getComputedStyle(token).color, ...[x, y, width].map(Math.round)].join(' ');
    }),
  );

test('lies exactly over the static listing, in its colours', async ({ open, page }) => {
  await page.setViewportSize({ width: 380, height: 700 });
  const machine = await open(
    listingOf('10 for I=1TO9: PRINT "A STRING THAT HAS TO WRAP";SIN(I)\n\n20 DATA 1,2: REM done'),
  );
  await expect(machine.element.locator('.token-remark')).toBeVisible();
  const [tokens, box] = [await tokensOf(machine), await machine.element.boundingBox()];
  await machine.append('');
  expect(await tokensOf(machine)).toEqual(tokens);
  expect(await machine.element.boundingBox()).toEqual(box);
});

test('Tab and Shift-Tab leave it, even with completions showing', async ({ open, page }) => {
  const machine = await edit(open, '10 END');
  await page.keyboard.type(':PR');
  await expect(page.getByRole('option', { name: 'PRINT' })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(machine.editor).not.toBeFocused();
  await machine.editor.focus();
  await page.keyboard.press('Shift+Tab');
  await expect(machine.button('More')).toBeFocused();
  expect(await machine.source()).toBe('10 END:PR');
});

test('Command-Enter runs, and adds no line', async ({ open, page }) => {
  const machine = await edit(open, '10 PRINT 6 * 7');
  await page.keyboard.press('Meta+Enter');
  await machine.shows('42');
  expect(await machine.source()).toBe('10 PRINT 6 * 7');
});

test('completes keywords and addresses only when one is chosen', async ({ open, page }) => {
  const machine = await edit(open, '10 PRINT');
  const choose = async (name: string | RegExp) => page.getByRole('option', { name }).first().click();
  await page.keyboard.type(' AN');
  await expect(page.getByRole('option', { name: 'AND' })).toBeVisible();
  await page.keyboard.type('\n20 ca');
  await choose('CALL');
  await page.keyboard.type(' -93');
  await choose(/^-936/);
  expect(await machine.source()).toBe('10 PRINT AN\n20 CALL -936');
});

test('help on hover, and on F1, links to the manual', async ({ open, page, baseURL }) => {
  const machine = await edit(open, '10 PRINT LEFT$("A",1): CALL 64600');
  const link = page.getByRole('link', { name: 'Read in the manual' });
  await page.keyboard.press('F1');
  await expect(page.locator('.cm-help')).toContainText('-936');
  await page.keyboard.press('Escape');
  await expect(link).toBeHidden();
  await machine.editor.getByText('LEFT$').hover();
  await expect(link).toHaveAttribute('href', new RegExp(`^${baseURL}4-arrays-and-strings/.*#`));
});

test('F1 is answered even if the editor changes while the help is still loading', async ({ open, page }) => {
  const release = await holdBack(page, /reference\.js/);
  const machine = await edit(open, '10 CALL 64600');
  await page.keyboard.press('F1');
  await page.keyboard.press('ArrowLeft');
  await expect(machine.editor).toBeFocused();
  release();
  await expect(page.locator('.cm-help')).toContainText('-936');
});

test('a colour that the browser leaves on a line does not show', async ({ open }) => {
  const machine = await edit(open, '10 PRINT (1)');
  const [before, after] = await machine.editor.locator('.cm-line').evaluate((line) =>
    ['', 'red'].map((color) => {
      line.style.color = color;
      return getComputedStyle(line).color;
    }),
  );
  expect(after).toBe(before);
});

test('lint marks what would fail, says why, and breaks no rule of the policy', async ({ open, page }) => {
  const refusals: string[] = [];
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && refusals.push(message.text()));
  const machine = await edit(open, '10 SCORE = 1\n20 GOTO 5\n30 PRINT "FINE"');
  const marks = machine.element.locator('.cm-lintRange-error');
  await expect(marks).toHaveText(['SCORE', '5']);
  await marks.first().hover();
  await expect(page.locator('.cm-diagnostic')).toContainText('SC OR E');
  expect(refusals).toEqual([]);
});

test('a click on a mark offers its fix, which undo takes back', async ({ open, page }) => {
  const machine = await edit(open, '10 PRNT "HI"');
  const content = machine.element.locator('.cm-content');
  await machine.element.locator('.cm-lintRange-error').click();
  await page.getByRole('button', { name: 'Change to PRINT' }).click();
  await expect(content).toHaveText('10 PRINT "HI"');
  await page.keyboard.press('Control+z');
  await expect(content).toHaveText('10 PRNT "HI"');
  await page.keyboard.press('Control+.');
  await expect(content).toHaveText('10 PRINT "HI"');
});

test('a run-time error links to appendix E until the text changes', async ({ open, page }) => {
  const machine = await edit(open, '10 X = 0\n20 PRINT 1 / X');
  await page.keyboard.press('Control+Enter');
  const link = machine.element.locator('.cm-run-error').getByRole('link', { name: 'DIVISION BY ZERO ERROR' });
  await expect(link).toHaveAttribute('href', /\/appendices\/e-.*#/);
  await machine.append('1');
  await expect(link).toBeHidden();
});

test('a paste goes through the reader, and one Undo takes it back', async ({ open, page }) => {
  const machine = await edit(open, '5 HOME');
  await page.keyboard.press('Enter');
  await paste(
    machine,
    ']LIST\r\n\r\n10  PRINT “ABCDEFGHIJKLMNOPQRSTUV\r\n     WXYZ”\r\n20  IF A >  = 1 THEN  END\r\n\r\n]',
  );
  expect(await machine.source()).toBe('5 HOME\n10 PRINT "ABCDEFGHIJKLMNOPQRSTUVWXYZ"\n20 IF A >= 1 THEN END');
  await page.keyboard.press('Control+z');
  expect(await machine.source()).toBe('5 HOME\n');
});

test('text set from outside can be undone', async ({ open, page }) => {
  const machine = await edit(open, '10 PRINT 1');
  await page.keyboard.type('2');
  await machine.press('Revert');
  await expect(machine.editor).toHaveText('10 PRINT 1');
  await machine.editor.press('Control+z');
  expect(await machine.source()).toBe('10 PRINT 12');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`has a name, and axe finds nothing wrong with its marks in the ${colorScheme} scheme`, async ({
    open,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    const machine = await open(`<meta name="color-scheme" content="light dark">${listingOf('10 GOTO 5: REM GONE')}`, {
      policy: "default-src * blob: 'unsafe-inline'",
    });
    await machine.append('');
    await page.keyboard.press('Control+Enter');
    await expect(machine.element.locator('.cm-run-error a')).toBeVisible();
    await expect(machine.element.getByRole('textbox', { name: 'Applesoft program' })).toBeVisible();
    const { violations } = await new AxeBuilder({ page })
      .include({ fromShadowDom: ['applesoft-listing', '.cm-editor'] })
      .withTags(['wcag2a', 'wcag2aa', 'wcag22aa'])
      .analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  });
}
