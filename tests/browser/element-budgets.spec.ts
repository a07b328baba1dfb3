import { gzipSync } from 'node:zlib';
import { expect, Machine, test } from './support/elements.ts';

/** Returns a function that gives the gzipped size of every script so far, in files or inline. */
function weighScripts(page) {
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (/^http.*\.js$/.test(response.url())) bodies.push(response.body());
  });
  return async () => {
    await page.waitForLoadState('networkidle');
    const inline = await page.locator('script:not([src], [type="text/applesoft"])').allTextContents();
    const scripts = [...(await Promise.all(bodies)), inline.join('')];
    return scripts.reduce((total, script) => total + gzipSync(script, { level: 9 }).length, 0);
  };
}

for (const path of ['2-variables-and-arithmetic/2-4-functions/', '5-input-output/5-1-2-input/']) {
  test(`/${path} loads at most 20 kB of script before any click`, async ({ page }) => {
    const weigh = weighScripts(page);
    await page.goto(path);
    await expect(Machine.on(page).button('Run')).toBeAttached();
    expect(await weigh()).toBeLessThanOrEqual(20_000);
  });
}

test('running an embedded listing takes at most 70 kB of script', async ({ open, page }) => {
  const weigh = weighScripts(page);
  const machine = await open('<applesoft-listing><pre>10 PRINT "HELLO"</pre></applesoft-listing>');
  await machine.run(/HELLO\s+\]/);
  expect(await weigh()).toBeLessThanOrEqual(70_000);
});
