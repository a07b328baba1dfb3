import { gzipSync } from 'node:zlib';
import { readBook } from '../../components/site/book/book.ts';
import { FUNCTIONS_PAGE } from './built-site.ts';
import { expect, listingOf, Machine, test } from './support/elements.ts';

/** Returns a function that gives the gzipped size of every script so far, in files or inline. */
function weighScripts(page) {
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (/^http.*\.js(#|$)/.test(response.url())) bodies.push(response.body());
  });
  return async () => {
    await page.waitForLoadState('networkidle');
    const inline = await page.locator('script:not([src], [type="text/applesoft"])').allTextContents();
    const scripts = [...(await Promise.all(bodies)), inline.join('')];
    return scripts.reduce((total, script) => total + gzipSync(script, { level: 9 }).length, 0);
  };
}

const WITH_FIGURES = readBook()
  .pages.filter(({ figures }) => figures.length > 0)
  .map(({ url }) => url);

for (const path of [FUNCTIONS_PAGE, '5-input-output/5-1-2-input/', ...WITH_FIGURES]) {
  test(`/${path} loads at most 20 kB of script before any click`, async ({ page }) => {
    const weigh = weighScripts(page);
    await page.goto(path);
    await expect(Machine.on(page).button('Run')).toBeAttached();
    for (const figure of await page.locator('[data-figure]').all()) await figure.scrollIntoViewIfNeeded();
    expect(await weigh()).toBeLessThanOrEqual(20_000);
  });
}

const EMBEDS = {
  prints: '10 PRINT "DONE"',
  'draws and beeps': '10 HGR: HPLOT 0,0 TO 9,9: TEXT: PRINT CHR$(7);"DONE"',
  'uses the disk': '10 PRINT CHR$(4);"SAVE A": PRINT CHR$(7);"DONE"',
  'calls machine code': '10 POKE 768,76: POKE 769,58: POKE 770,255: CALL 768: PRINT "DONE"',
  'needs repair': 'MY PROGRAM\n\n 10 print “DONE”;chr$(7)',
};

for (const [what, source] of Object.entries(EMBEDS)) {
  test(`running an embedded listing that ${what} takes at most 70 kB of script`, async ({ open, page }) => {
    const weigh = weighScripts(page);
    const machine = await open(listingOf(source));
    await machine.run(/DONE\s+\]/);
    await machine.enter('PRINT 6 * 7');
    await machine.shows('\n42\n');
    expect(await weigh()).toBeLessThanOrEqual(70_000);
  });
}

test('so does running one from a file', async ({ open, page, host }) => {
  const weigh = weighScripts(page);
  host.file('/a.bas', ' 10  PRINT "DONE"\r\n');
  const machine = await open('<applesoft-listing src="/a.bas"></applesoft-listing>', { allow: "connect-src 'self'" });
  await machine.run(/DONE\s+\]/);
  expect(await weigh()).toBeLessThanOrEqual(70_000);
});
