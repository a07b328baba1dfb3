import { expect, test } from '@playwright/test';
import { readBook } from '../../components/site/book/book.ts';

test('a chapter prints whole, each listing with its picture', async ({ page }) => {
  const pages = readBook().pages.filter(({ folder }) => folder === '6-graphics');
  await page.goto('6-graphics/');
  await page.evaluate(() => {
    window.print = () => document.body.classList.add('printed');
  });
  await page.getByRole('button', { name: 'Print the whole chapter' }).click();
  await expect(page.locator('body')).toHaveClass('printed');
  await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { level: 1 })).toContainText(pages.map(({ title }) => title));
  const widths = await page.locator('img.picture').evaluateAll((images) => images.map((image) => image.naturalWidth));
  expect(widths.length).toBeGreaterThan(20);
  expect(new Set(widths)).toEqual(new Set([560]));
});

test('a listing that has been run prints one output', async ({ page }) => {
  await page.goto('3-control-statements/3-3-loops/');
  const listing = page.locator('applesoft-listing:has(+ .output)').first();
  await listing.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(listing.getByRole('log')).toContainText(']');
  await page.emulateMedia({ media: 'print' });
  const outputs = [listing.locator('applesoft-screen'), page.locator('applesoft-listing + .output').first()];
  expect((await Promise.all(outputs.map((output) => output.isVisible()))).filter(Boolean)).toHaveLength(1);
});

test('the sidebar marks the subsection in view', async ({ page }) => {
  await page.goto('3-control-statements/3-3-loops/');
  const marked = page.locator('#contents [aria-current=location]');
  await expect(marked).toHaveCount(0);
  for (const number of ['3.3.2', '3.3.1']) {
    await page.locator(`[id="${number}"]`).evaluate((heading) => heading.scrollIntoView());
    await expect(marked).toContainText(number);
  }
});
