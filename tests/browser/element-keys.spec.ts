import { expect, listingOf, type Machine, test } from './support/elements.ts';

async function openConsole(open): Promise<Machine> {
  const machine = await open('<applesoft-console></applesoft-console>');
  await machine.atPrompt();
  await machine.screen.click();
  return machine;
}

async function paste(page, text: string) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('Control+V');
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('fast typing loses nothing, even while the machine is busy', async ({ open, page }) => {
  const machine = await openConsole(open);
  await page.keyboard.type('for i=1 to 500: next\na=1234567\nb=7654321\nprint a+b\n');
  await machine.shows('\n8888888\n');
});

test('a long paste at the prompt is read as a listing', async ({ open, page }) => {
  const machine = await openConsole(open);
  const lines = Array.from({ length: 3000 }, (_, at) => `${at + 1} n = n + 1`);
  await paste(page, `${lines.join('\r\n')}\r\n4000 print “Total ”;n\r\n`);
  await page.keyboard.type('run\n');
  await machine.press('Unlimited');
  await machine.shows('Total 3000');
});

test('a paste answers INPUT, and one that cannot be typed says why', async ({ open, page }) => {
  const machine = await open(listingOf('10 INPUT A$,B$: PRINT B$;"-";A$'));
  await machine.run('?');
  await expect(machine.keyboard).toBeFocused();
  await paste(page, 'naïve\n');
  await expect(machine.element.getByText(/Nothing was pasted.*ï/)).toBeVisible();
  await paste(page, 'one\ntwo\n');
  await machine.shows('two-one');
});

test('caps lock starts on and can be switched off', async ({ open, page }) => {
  const machine = await openConsole(open);
  await page.keyboard.type('print "a');
  await machine.press('Caps lock');
  await page.keyboard.type('bC"\n');
  await machine.shows('\nAbC\n');
});

test('Backspace rubs out, and stops at the prompt', async ({ open, page }) => {
  const machine = await openConsole(open);
  await page.keyboard.type('AB');
  for (let count = 0; count < 4; count++) await page.keyboard.press('Backspace');
  await page.keyboard.type('?');
  await machine.shows(/^\s*\]\?\s*$/);
});

test('Control-C breaks, and Tab leaves the screen', async ({ open, page }) => {
  const machine = await open(listingOf('10 PRINT "GOING"\n20 GOTO 20'));
  await machine.run('GOING');
  await machine.screen.click();
  await page.keyboard.press('Control+C');
  await machine.shows('BREAK IN 20');
  await page.keyboard.press('Tab');
  await expect(machine.button('1 MHz')).toBeFocused();
});

test('what is typed straight after Run or Stop goes to the machine, but their own keys still press them', async ({
  open,
  page,
}) => {
  const machine = await open(listingOf('10 N = 6: PRINT "GOING"\n20 GOTO 20'));
  await machine.run('GOING');
  await page.keyboard.press('Control+c');
  await machine.shows('BREAK IN 20');
  await machine.button('Run').press('Enter');
  await machine.shows(/GOING\s*$/);
  await machine.press('Stop');
  await machine.atPrompt();
  await page.keyboard.type('print n * 7\n');
  await machine.shows(']PRINT N * 7\n42\n');
});

test('focus() gives the keyboard to the machine', async ({ open }) => {
  const machine = await open('<applesoft-console></applesoft-console>');
  await machine.atPrompt();
  await machine.element.evaluate((element) => element.focus());
  await expect(machine.keyboard).toBeFocused();
});

test('other layouts work: AltGr, moved keys and dead keys', async ({ open, page }) => {
  const machine = await openConsole(open);
  const protocol = await page.context().newCDPSession(page);
  const key = (key: string, code: string, modifiers = 0) =>
    protocol.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code, modifiers, text: key });
  await key('"', 'Digit2', 8);
  await key('z', 'KeyY');
  await key('@', 'KeyQ', 3);
  await protocol.send('Input.imeSetComposition', { text: '^', selectionStart: 1, selectionEnd: 1 });
  await protocol.send('Input.insertText', { text: '^2' });
  await key('ö', 'Semicolon');
  await machine.shows(/\]"Z@\^2\n/);
  await expect(machine.element.getByText(/ö.*does not have/)).toBeVisible();
});

test('a key that the IIe lacks is named when it is typed straight after Run', async ({ open, page }) => {
  const machine = await open(listingOf('10 PRINT "GOING"\n20 GOTO 20'));
  await machine.run('GOING');
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'ö', code: 'Semicolon', text: 'ö' });
  await expect(machine.element.getByText(/ö.*does not have/)).toBeVisible();
});

test('text can be selected and copied from the screen, and typing then goes on', async ({ open, page }) => {
  const machine = await open(listingOf('10 HOME : PRINT "FIRST ROW": PRINT "SECOND ROW"'));
  await machine.run(/SECOND ROW\s+\]/);
  const { x, y } = await machine.screen.boundingBox();
  await page.mouse.move(x + 6 * 14 + 2, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 6 * 14 + 2, y + 24, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.press('Control+C');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('ROW\nSECOND');
  await page.keyboard.type('?6*7\n');
  await machine.shows('\n42\n');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });

  test('a tap brings up a keyboard that sends only text, and the page does not zoom', async ({ open, page }) => {
    const machine = await open('<applesoft-console></applesoft-console>');
    await machine.atPrompt();
    await machine.screen.tap();
    await expect(machine.keyboard).toBeFocused();
    await expect(machine.keyboard).toHaveCSS('font-size', '16px');
    const protocol = await page.context().newCDPSession(page);
    for (const text of ['p', 'pro', 'prit']) {
      await protocol.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    }
    await page.keyboard.insertText('print');
    await page.keyboard.insertText(' 55');
    await page.evaluate(() => document.execCommand('delete'));
    await page.keyboard.insertText('*3\n');
    await machine.shows(']PRINT 5*3\n15\n');
  });

  test('the bar has Esc, Control, the arrows, Return and Reset, and keeps the keyboard up', async ({ open, page }) => {
    const machine = await open(listingOf('10 PRINT "KEYS";\n20 GET K$: PRINT " "; ASC(K$);: GOTO 20'));
    await machine.run('KEYS');
    await expect(machine.keyboard).toBeFocused();
    for (const name of ['Esc', 'Left arrow', 'Right arrow', 'Up arrow', 'Down arrow', 'Return', 'Control']) {
      await machine.button(name).tap();
    }
    await page.keyboard.insertText('a');
    await page.keyboard.insertText('a');
    await machine.shows('KEYS 27 8 21 11 10 13 1 65');
    await machine.button('Reset').tap();
    await machine.atPrompt();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
