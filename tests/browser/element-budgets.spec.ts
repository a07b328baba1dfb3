import { gzipSync } from 'node:zlib';
import { readBook } from '../../components/site/book/book.ts';
import { blankDisk } from '../../emulator/dos/disk/blank.ts';
import { FUNCTIONS_PAGE } from './built-site.ts';
import { expect, listingOf, Machine, test } from './support/elements.ts';

const PAGE_BUDGET = 25_000;
/** The budget is 120 kB, which docs/performance.md says is missed. This keeps the miss from growing. */
const EMBED_CEILING = 170_000;

/** Returns a function that gives the gzipped size of every script so far, in files or inline. */
function weighScripts(page) {
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (/^http.*\.js([?#]|$)/.test(response.url())) bodies.push(response.body());
  });
  return async () => {
    await page.waitForLoadState('networkidle');
    const inline = await page.locator('script:not([src], [type="text/applesoft"])').allTextContents();
    const scripts = [...(await Promise.all(bodies)), inline.join('')];
    return scripts.reduce((total, script) => total + gzipSync(script, { level: 9 }).length, 0);
  };
}

const saveData = (page) =>
  page.addInitScript(() => Object.defineProperty(navigator, 'connection', { value: { saveData: true } }));

const WITH_FIGURES = readBook()
  .pages.filter(({ figures, exercises }) => figures.length > 0 && exercises.length === 0)
  .map(({ url }) => url);

for (const path of [FUNCTIONS_PAGE, '5-input-output/5-1-2-input/', ...WITH_FIGURES]) {
  test(`/${path} is within its budget of script, and under Save-Data fetches no more`, async ({ page }) => {
    await saveData(page);
    const weigh = weighScripts(page);
    await page.goto(path);
    await expect(Machine.on(page).button('Run')).toBeAttached();
    for (const each of await page.locator('[data-figure]').all()) await each.scrollIntoViewIfNeeded();
    await Machine.on(page).element.scrollIntoViewIfNeeded();
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
    expect(await weigh()).toBeLessThanOrEqual(PAGE_BUDGET);
  });
}

const USES_EVERYTHING = `MY PROGRAM

 10 HGR: HPLOT 0,0 TO 9,9: TEXT: print chr$(7); PDL(0)
 20 PRINT CHR$(4);"SAVE A": PRINT CHR$(4);"PR#1": PRINT "PAPER": PRINT CHR$(4);"PR#0"
 30 POKE 768,76: POKE 769,58: POKE 770,255: CALL 768: INPUT A$: PRINT “DONE”`;

test('the machine is fetched once a listing is near, and Run then asks for nothing', async ({ open, page, host }) => {
  const weigh = weighScripts(page);
  const requested: string[] = [];
  page.on('request', (request) => request.url().startsWith('http') && requested.push(request.url()));
  host.file('/a.dsk', blankDisk());
  const listing = listingOf(USES_EVERYTHING, 'replies="X" speed="fast" disk="a.dsk"');
  const machine = await open(`${'<br>'.repeat(300)}${listing}`, { allow: "connect-src 'self'" });
  await weigh();
  expect(requested.join()).not.toMatch(/machine\.js|a\.dsk/);

  await Promise.all([page.waitForResponse(/a\.dsk/), machine.element.scrollIntoViewIfNeeded()]);
  const before = requested.length;
  await machine.run(/DONE\s+\]/);
  await machine.enter('PRINT 6 * 7');
  await machine.shows('\n42\n');
  expect(requested.slice(before)).toEqual([]);
  expect(await weigh()).toBeLessThanOrEqual(EMBED_CEILING);
});
