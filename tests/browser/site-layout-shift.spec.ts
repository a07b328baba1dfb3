import { expect, test } from '@playwright/test';
import { readBook } from '../../components/site/book/book.ts';
import { FUNCTIONS_PAGE, holdBack, openWithFonts, PHONE, startFigure } from './built-site.ts';

const SIZES = { wide: { width: 1280, height: 900 }, phone: PHONE };
const pagesWithFigures = readBook().pages.filter(({ figures }) => figures.length > 0);

const heightOf = (page) => page.evaluate(() => document.documentElement.scrollHeight);

async function shifts(page) {
  await page.evaluate(() =>
    document.fonts.ready.then(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))),
  );
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().map(({ value, sources }) => `${value}: ${sources.map(({ node }) => node?.nodeName)}`);
  });
}

for (const [size, viewport] of Object.entries(SIZES)) {
  test.describe(size, () => {
    test.use({ viewport });

    for (const url of ['', FUNCTIONS_PAGE]) {
      test(`nothing on /${url} moves as fonts and late scripts take effect`, async ({ page }) => {
        const release = await holdBack(page, /\.js$/);
        await page.goto(url, { waitUntil: 'commit' });
        await page.waitForFunction(
          () => document.readyState !== 'loading' && performance.getEntriesByType('paint').length > 0,
        );
        await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
        const before = await heightOf(page);
        release();
        await page.waitForLoadState();
        await expect(page.locator('applesoft-listing').first().getByRole('button', { name: 'Edit' })).toBeVisible();
        if (!url) await expect(page.locator('applesoft-listing canvas').first()).toBeVisible();
        expect(await shifts(page)).toEqual([]);
        expect(await heightOf(page)).toBe(before);
      });
    }

    for (const { url } of pagesWithFigures) {
      test(`the figures on /${url} fill the room kept for them`, async ({ page }) => {
        await openWithFonts(page, url);
        await expect(page.locator('applesoft-exercise:not(:defined)')).toHaveCount(0);
        const before = await heightOf(page);
        for (const figure of await page.locator('[data-figure]').all()) {
          await startFigure(figure);
        }
        expect(await heightOf(page)).toBe(before);
      });
    }
  });
}
