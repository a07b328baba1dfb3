import { existsSync, readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { linkFaults, PHONE, pageUrls, search, startFigure } from './built-site.ts';
import { violations } from './support/accessibility.ts';

/** Pages open in one tab, as they do for a reader, so that their scripts and axe are compiled once. */
const test = base.extend({
  tab: [
    async ({ browser }, use, { project }) => {
      const tab = await browser.newPage({ baseURL: project.use.baseURL, serviceWorkers: 'block' });
      await use(tab);
      await tab.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ tab, viewport }, use) => {
    await tab.setViewportSize(viewport);
    await tab.emulateMedia({ colorScheme: 'light' });
    await use(tab);
    for (const event of ['pageerror', 'request', 'response']) tab.removeAllListeners(event);
  },
});

async function showFigures(page) {
  for (const figure of await page.locator('[data-figure]').all()) {
    await startFigure(figure);
  }
  await page.evaluate(() => scrollTo(0, 0));
}

test('every internal link, anchor and resource exists', () => {
  expect(linkFaults('dist', '/')).toEqual([]);
});

test('every page and anchor of the first release is still there', () => {
  const released = JSON.parse(readFileSync('tests/fixtures/release-0.1.0/anchors.json', 'utf8'));
  const lost = Object.entries(released).flatMap(([file, anchors]) => {
    if (!existsSync(`dist/${file}`)) return [file];
    const html = readFileSync(`dist/${file}`, 'utf8');
    return anchors.split(' ').flatMap((id) => (!id || html.includes(` id="${id}"`) ? [] : `${file}#${id}`));
  });
  expect(lost).toEqual([]);
});

test('the check of accessibility finds faults in looks that differ only by their backdrop or their room', async ({
  page,
}) => {
  await page.goto('guide/glossary/');
  expect(await violations(page)).toEqual([]);
  await page.locator('.prose').evaluate((prose) => {
    prose.insertAdjacentHTML('beforeend', '<div style="background: #333"><p>Faint</p></div><img src="icon.svg">');
    const tiny = '<button style="display: block; width: 9px; height: 9px; padding: 0" aria-label="Tiny"></button>';
    prose.insertAdjacentHTML('beforeend', `<div>${tiny.repeat(2)}</div>`);
  });
  const rules = new Set((await violations(page)).map((fault) => fault.split(':')[0]));
  expect(rules).toEqual(new Set(['color-contrast', 'image-alt', 'target-size']));
});

// One load serves for all of a page's checks: it is judged wide in one theme, then narrow in the other.
for (const url of pageUrls()) {
  test(`/${url} is accessible in both themes, fits a phone, and keeps to its own host`, async ({ page, baseURL }) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (response) => response.status() >= 400 && faults.push(`missing ${response.url()}`));
    page.on(
      'request',
      (request) => new URL(request.url()).origin !== new URL(baseURL).origin && faults.push(request.url()),
    );

    await page.goto(url);
    await showFigures(page);
    await expect(page).toHaveTitle(/\w/);
    expect(await violations(page)).toEqual([]);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize(PHONE);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
    expect(await violations(page)).toEqual([]);
    expect(faults).toEqual([]);
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the sidebar and search results are accessible in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('3-control-statements/3-3-loops/');
    expect(await violations(page)).toEqual([]);
    await expect((await search(page, 'loop')).nth(3)).toBeVisible();
    expect(await violations(page)).toEqual([]);
  });
}
