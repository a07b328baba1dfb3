import { execFileSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { FUNCTIONS_PAGE, linkFaults, runFirstListing, search, serve } from './built-site.ts';

const BASE = '/books/applesoft/';

test.use({ serviceWorkers: 'allow' });

test('built for a sub-path, the site links, runs, searches and works offline there', async ({ page }, testInfo) => {
  test.slow();
  const folder = testInfo.outputPath('site');
  const env = { ...process.env, BASE_PATH: 'books/applesoft' };
  execFileSync(process.execPath, ['node_modules/astro/bin/astro.mjs', 'build', '--silent', '--outDir', folder], {
    env,
  });
  expect(linkFaults(folder, BASE)).toEqual([]);

  const site = await serve(folder, BASE);
  try {
    const missing: string[] = [];
    page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));
    await page.goto(site.url + FUNCTIONS_PAGE);
    const { screenText, expected } = await runFirstListing(page);
    await expect.poll(screenText).toContain(expected);
    await page.getByLabel('Keep the whole manual for offline use').check();
    await expect(page.getByText('The whole manual is stored')).toBeVisible({ timeout: 60_000 });
    expect(missing).toEqual([]);
  } finally {
    site.stop();
  }

  const results = await search(page, 'GOSUB');
  await expect(results.nth(2)).toHaveAttribute('href', /^\/books\/applesoft\/[\w-]+\/[\w-]+\/(#|$)/);
  await results.first().click();
  await expect(page.locator('#keyword-gosub')).toBeInViewport();
});
