import { expect, listingOf, test } from './support/elements.ts';

const SAVING = '10 N = 6 * 7: PRINT "BEFORE": PRINT CHR$(4);"SAVE A": PRINT "AFTER ";N';

test('a program waits for a part that does not come, says so, and goes on once it does', async ({ open, page }) => {
  await page.route(/worker-files/, (route) => route.abort());
  const machine = await open(listingOf(SAVING));
  await machine.run('BEFORE');
  const message = machine.element.getByText('Part of the emulator could not be loaded');
  await expect(message).toBeVisible();
  await page.unroute(/worker-files/);
  await machine.shows('AFTER 42');
  await expect(message).toBeHidden();
});

test('Stop works while a part is on its way', async ({ open, page }) => {
  await page.route(/worker-files/, () => {});
  const machine = await open(listingOf(SAVING));
  await machine.run('BEFORE');
  await machine.press('Stop');
  await machine.atPrompt();
  await machine.enter('PRINT N');
  await machine.shows('\n42\n');
});

test('the message about a missing part goes at Stop, and comes back for the next part', async ({ open, page }) => {
  await page.route(/worker-(files|hires)/, (route) => route.abort());
  const machine = await open(listingOf(SAVING));
  await machine.run('BEFORE');
  const message = machine.element.getByText('Part of the emulator could not be loaded');
  await expect(message).toBeVisible();
  await machine.press('Stop');
  await expect(message).toBeHidden();
  await machine.enter('HGR');
  await expect(message).toBeVisible();
});

test('a set-up that waits for parts is still unseen, and the size of the listing is still checked', async ({
  open,
}) => {
  const setup = 'setup="HGR\nTEXT\nPR#1\nPRINT 1\nPR#0\nHIMEM: 2100"';
  const machine = await open(listingOf('10 PRINT "FITS"', setup));
  await machine.run('FITS');
  await expect(machine.element.locator('applesoft-paper')).toHaveCount(0);
  await machine.element.evaluate((element) => Object.assign(element, { source: `10 REM ${'X'.repeat(99)}` }).run());
  await expect(machine.element.getByRole('alert')).toContainText('too big for memory');
});

test('run() ends when the worker that was to read its text is blocked', async ({ open, baseURL }) => {
  const machine = await open(listingOf('10 PRINT “A”'), { policy: `default-src 'none'; script-src ${baseURL}` });
  await expect(machine.button('Run')).toBeVisible();
  await machine.element.evaluate((element) => element.run());
  await expect(machine.element.getByRole('alert')).toContainText('worker-src blob:');
});

test('a text whose reader does not come can be tried again', async ({ open, page }) => {
  await page.route(/worker-reader/, (route) => route.abort());
  const machine = await open(listingOf('10 PRINT “MENDED”'));
  await machine.press('Run');
  await expect(machine.element.getByRole('alert')).toContainText('The reader could not be loaded');
  await page.unroute(/worker-reader/);
  await machine.press('Retry');
  await machine.shows(/^MENDED$/m);
});

test('a faster machine asks for the short cuts, and runs without them', async ({ open, page }) => {
  const asked = page.waitForRequest(/worker-short-cuts/);
  await page.route(/worker-short-cuts/, (route) => route.abort());
  const machine = await open(listingOf('10 FOR I = 1 TO 9999: S = S + I: NEXT: PRINT S', 'speed="unlimited"'));
  await machine.run('49995000');
  await asked;
});
