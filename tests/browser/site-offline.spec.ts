import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { writeServiceWorker } from '../../components/tooling/service-worker.ts';
import { FUNCTIONS_PAGE, runFirstListing, search, serve } from './built-site.ts';

/** A copy of the site on a server of its own; stopping the server takes the network away from the worker too. */
const test = base.extend({
  site: async ({ page }, use, testInfo) => {
    const folder = testInfo.outputPath('site');
    cpSync('dist', folder, { recursive: true });
    const site = await serve(folder);
    await page.goto(`${site.url}guide/glossary/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await use({ ...site, folder });
    site.stop();
  },
});

test.use({ serviceWorkers: 'allow' });

async function edit(page, text: string) {
  const listing = page.locator('applesoft-listing').first();
  await listing.getByRole('button', { name: 'Edit', exact: true }).click();
  await listing.locator('.cm-content').fill(text);
  await listing.getByRole('button', { name: 'Run', exact: true }).click();
  return () => listing.evaluate((element) => element.screenText);
}

const storedFiles = (page) =>
  page.evaluate(async () => {
    const stores = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return stores.flat().map(({ url }) => url);
  });

async function keepWholeManual(page) {
  await page.getByLabel('Keep the whole manual for offline use').check();
  await expect(page.getByText('The whole manual is stored')).toBeVisible({ timeout: 60_000 });
}

test('unasked, only the pages that were read are kept, and they stand in for a host’s 503', async ({ page, site }) => {
  await page.goto(site.url + FUNCTIONS_PAGE);
  const online = await runFirstListing(page);
  await expect.poll(online.screenText).toContain(online.expected);
  const pages = async () => (await storedFiles(page)).filter((url) => url.endsWith('/')).sort();
  await expect.poll(pages).toEqual([site.url + FUNCTIONS_PAGE, `${site.url}guide/glossary/`]);

  site.server.removeAllListeners('request').on('request', (_, response) => response.writeHead(503).end('Down'));
  expect((await page.reload()).status()).toBe(200);
  const offline = await runFirstListing(page);
  await expect.poll(offline.screenText).toContain(offline.expected);
  expect((await page.goto(`${site.url}guide/general-index/`)).status()).toBe(503);
});

test('on request, every page, the emulator, the editor and search work with no network', async ({ page, site }) => {
  await keepWholeManual(page);
  site.stop();
  await page.goto(site.url + FUNCTIONS_PAGE);
  const { screenText, expected } = await runFirstListing(page);
  await expect.poll(screenText).toContain(expected);
  await expect.poll(await edit(page, '10 PRINT 6 * 111')).toContain('666');
  await expect((await search(page, 'nested loops')).first()).toHaveAttribute('href', /3-3-loops/);

  expect((await page.goto(`${site.url}no/such/page/`)).status()).toBe(404);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
});

test('a new deployment replaces the old one, and keeps edits and the disk', async ({ page, site }) => {
  await keepWholeManual(page);
  await page.goto(site.url + FUNCTIONS_PAGE);
  const program = '10 PRINT CHR$(4)"SAVE KEPT"\n20 PRINT 6 * 111';
  await expect.poll(await edit(page, program)).toContain('666');

  const changed = join(site.folder, 'guide/glossary/index.html');
  writeFileSync(changed, readFileSync(changed, 'utf8').replace('<title>', '<title>Second edition '));
  rmSync(join(site.folder, 'guide/general-index'), { recursive: true });
  await writeServiceWorker(site.folder);
  await page.evaluate(async () => {
    const changed = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    await (await navigator.serviceWorker.ready).update();
    await changed;
  });
  site.stop();

  await page.goto(`${site.url}guide/glossary/`);
  await expect(page).toHaveTitle(/^Second edition/);
  expect((await page.goto(`${site.url}guide/general-index/`)).status()).toBe(404);
  await page.goto(site.url + FUNCTIONS_PAGE);
  await expect(page.locator('applesoft-listing').first()).toContainText('SAVE KEPT');
  await expect.poll(await edit(page, '10 PRINT CHR$(4)"CATALOG"')).toMatch(/A \d+ KEPT/);
});
