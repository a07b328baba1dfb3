import { expect, test } from '@playwright/test';
import { FUNCTIONS_PAGE, holdBack, openWithFonts } from './built-site.ts';

const FONTS = /\.woff2$/;
const heading = (page) => page.getByRole('heading', { level: 1 });
const familiesOn = (page) => page.evaluate(() => [...new Set(Array.from(document.fonts, ({ family }) => family))]);

test('the page is set in the book’s three families', async ({ page }) => {
  await openWithFonts(page, FUNCTIONS_PAGE);
  expect((await familiesOn(page)).join()).toMatch(/Book Serif.*Book Sans.*Book Mono/);
});

test('on a slow line the page shows without its fonts, and does not change when they come', async ({ page }) => {
  const release = await holdBack(page, FONTS);
  await page.goto(FUNCTIONS_PAGE, { waitUntil: 'commit' });
  await expect(heading(page)).toBeVisible();
  const before = await heading(page).boundingBox();
  release();
  await page.waitForLoadState('networkidle');
  expect(await familiesOn(page)).toEqual([]);
  expect(await heading(page).boundingBox()).toEqual(before);
});

test('the fonts do not compete with the style sheet', async ({ page }) => {
  await page.goto(FUNCTIONS_PAGE);
  await page.waitForLoadState('networkidle');
  const files = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => entry.toJSON()));
  const sheet = files.find(({ name }) => name.endsWith('.css'));
  expect(files.find(({ name }) => FONTS.test(name)).startTime).toBeGreaterThanOrEqual(sheet.responseEnd);
});

for (const [fault, answer] of Object.entries({
  'do not arrive': (route) => route.abort(),
  'cannot be decoded': (route) => route.fulfill({ body: 'not a font' }),
})) {
  test(`the page shows when its fonts ${fault}`, async ({ page }) => {
    await page.route(FONTS, answer);
    await page.goto(FUNCTIONS_PAGE);
    await expect(heading(page)).toBeVisible();
    expect(await familiesOn(page)).toEqual([]);
  });
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('the page asks for its fonts, and shows without waiting for them', async ({ page }) => {
    await holdBack(page, FONTS);
    const asked = page.waitForRequest(FONTS);
    await page.goto(FUNCTIONS_PAGE, { waitUntil: 'commit' });
    await asked;
    await expect(heading(page)).toBeVisible();
  });
});
