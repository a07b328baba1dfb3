import { expect, test } from '@playwright/test';
import { FUNCTIONS_PAGE, search } from './built-site.ts';

test.beforeEach(({ page }) => page.goto(FUNCTIONS_PAGE));

test('the defining entry comes first', async ({ page }) => {
  const anchors = {
    PRINT: 'keyword-print',
    left$: 'keyword-left',
    'PR#': 'keyword-pr',
    '?': 'keyword-print',
    '&': 'keyword-ampersand',
    "?REDIM'D ARRAY ERROR": 'error-redimd-array',
    '-16384': 'peek-49152',
    'CALL -936': 'call-64600',
  };
  for (const [query, anchor] of Object.entries(anchors)) {
    await expect((await search(page, query)).first()).toHaveAttribute('href', new RegExp(`#${anchor}$`));
  }
});

test('other words find the pages that use them', async ({ page }) => {
  const results = await search(page, 'nested loops');
  await expect(results.first()).toHaveAttribute('href', /3-3-loops/);
  await expect(results.first().locator('mark').first()).toBeVisible();
});

test('a slip is mended, and each line of code in an excerpt has a line of its own', async ({ page }) => {
  await expect((await search(page, 'hplto')).first()).toHaveAttribute('href', /#keyword-hplot$/);
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText(/results for “hplot”/);
  const excerpt = (await search(page, '"ways to shuffle"')).first().locator('span');
  await expect(excerpt).toContainText('SHUFFLE');
  expect(await excerpt.innerText()).toMatch(/NEXT\n30 PRINT F/);
});

test('a jump to an entry shows the heading above it whole', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await (await search(page, 'hlin')).first().click();
  const heading = page.locator('h2:has(+ #keyword-hlin)');
  await expect(heading).toBeInViewport({ ratio: 1 });
  const [masthead, { y }] = [await page.locator('.masthead').boundingBox(), await heading.boundingBox()];
  expect(y).toBeGreaterThanOrEqual(masthead.y + masthead.height);
});

test('a query stays text', async ({ page }) => {
  await search(page, '<qqqzzz zzzqqq>');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Nothing found for “<qqqzzz zzzqqq>”.');
});

test('the keyboard alone opens search, moves through the results and follows one', async ({ page }) => {
  await page.keyboard.press('Control+k');
  await page.keyboard.type('gosub');
  await expect(page.getByRole('dialog').getByRole('link').first()).toContainText('GOSUB');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('dialog').getByRole('link').first()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.keyboard.press('/');
  await page.keyboard.type('chr$\n');
  await expect(page).toHaveURL(/#keyword-chr$/);
  await expect(page.locator('#keyword-chr')).toBeInViewport();
});

test('the shortcuts leave a screen and an editor their keys', async ({ page }) => {
  const listing = page.locator('applesoft-listing').first();
  const screenText = () => listing.evaluate((element) => element.screenText);
  await listing.getByRole('button', { name: 'Run', exact: true }).click();
  await expect.poll(screenText).toMatch(/^\]\s*$/m);
  await listing.locator('applesoft-screen').click();
  await page.keyboard.type('PRINT 84/2\n');
  await page.keyboard.press('Control+k');
  await expect.poll(screenText).toMatch(/84\/2\s*\n42/);

  await listing.getByRole('button', { name: 'Edit', exact: true }).click();
  await expect(listing.locator('.cm-content')).toBeFocused();
  await page.keyboard.type('///');
  await expect(listing.locator('.cm-content')).toContainText('///');
  await expect(page.getByRole('dialog', { name: 'Search the manual' })).toBeHidden();
});
