import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { htmlToHast } from 'satteri';
import { descendants } from '../../components/site/book/nodes.ts';
import { filesIn, urlOfFile } from '../../components/tooling/site-files.ts';
import { serveSite } from '../../components/tooling/site-server.ts';

export const PHONE = { width: 360, height: 740 };
export const FUNCTIONS_PAGE = '2-variables-and-arithmetic/2-4-functions/';

const htmlFiles = (folder: string) => filesIn(folder).filter((file) => file.endsWith('.html'));
export const pageUrls = () => htmlFiles('dist').map(urlOfFile);

/** Serves a folder on a port of its own. */
export async function serve(folder: string, base = '/') {
  const server = await serveSite({ folder, base, host: '127.0.0.1', port: 0 });
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${base}`, server, stop };
}

/** Links and resources that lead nowhere, anchors used twice, and resources on other hosts. */
export function linkFaults(folder: string, base: string) {
  const root = new URL(base, 'http://site.test');
  const files = new Set(filesIn(folder).map((file) => root.pathname + urlOfFile(file)));
  const pages = new Map(
    htmlFiles(folder).map((file) => {
      // A figure's still is a shadow tree, whose ids are not the page's.
      const html = readFileSync(join(folder, file), 'utf8').replace(/<still-([\w-]+)\s+inert.*?<\/still-\1>/gs, '');
      const tree = htmlToHast(html);
      const elements = [...descendants(tree)].filter(({ type }) => type === 'element');
      return [
        root.pathname + urlOfFile(file),
        { elements, ids: elements.flatMap(({ properties }) => properties.id ?? []) },
      ];
    }),
  );

  function faultOf(tagName: string, url: URL) {
    if (url.origin !== root.origin) return tagName === 'a' ? undefined : 'is on another host';
    if (!files.has(url.pathname)) return 'is missing';
    const anchor = decodeURIComponent(url.hash.slice(1));
    // The playground and the iframe page take a program in the fragment.
    const isAnchor = anchor && !/\/(playground|embed)\/$/.test(url.pathname);
    return isAnchor && !pages.get(url.pathname)?.ids.includes(anchor) ? 'has no such anchor' : undefined;
  }

  return [...pages].flatMap(([path, { elements, ids }]) => [
    ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `${path}: the anchor ${id} is used twice`),
    ...elements.flatMap(({ tagName, properties: { href, src } }) => {
      const target = href ?? src;
      const fault = target && faultOf(tagName, new URL(target, new URL(path, root)));
      return fault ? [`${path}: ${target} ${fault}`] : [];
    }),
  ]);
}

export async function search(page, query: string) {
  const dialog = page.getByRole('dialog', { name: 'Search the manual' });
  if (!(await dialog.isVisible())) await page.getByRole('button', { name: 'Search' }).click();
  await dialog.getByRole('searchbox').fill(query);
  return dialog.getByRole('link');
}

/** Runs the first listing that has an output block. */
export async function runFirstListing(page) {
  const listing = page.locator('applesoft-listing:has(+ .output)').first();
  const expected = await page.locator('applesoft-listing + .output samp').first().textContent();
  await listing.getByRole('button', { name: 'Run', exact: true }).click();
  return { screenText: () => listing.evaluate((element) => element.screenText), expected };
}

/** Holds back the requests that match, until the function that it returns is called. */
export async function holdBack(page, pattern: RegExp) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(pattern, (route) => promise.then(() => route.continue()));
  return resolve;
}

/** A page does without fonts that come late, as on a busy machine they may; it is then opened again. */
export async function openWithFonts(page, url: string) {
  await expect(async () => {
    await page.goto(url);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    expect(await page.evaluate(() => document.fonts.size)).toBeGreaterThan(0);
  }).toPass();
}

/** Brings a figure to life, wherever the pointer is. */
export async function startFigure(figure) {
  await figure.locator('.figure-start').dispatchEvent('click');
  await figure.and(figure.page().locator(':defined')).waitFor();
}
