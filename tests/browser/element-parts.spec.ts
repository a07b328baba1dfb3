import { expect, listingOf, test } from './support/elements.ts';

const SAVING = '10 N = 6 * 7: PRINT "BEFORE": PRINT CHR$(4);"SAVE A": PRINT "AFTER ";N';

test('a program waits for a part that does not come, says so, and goes on once it does', async ({ open, page }) => {
  await page.route(/worker-files/, (route) => route.abort());
  const machine = await open(listingOf(SAVING));
  await machine.run('BEFORE');
  const message = machine.element.getByText('Part of the emulator could not be loaded');
  await expect(message).toBeVisible();
  await page.unroute(/worker-files/);
  await machine.keyboard.press('Space');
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
