import { encodeShareLink } from '../../components/runtime/share-link.ts';
import { decodeShareLink } from '../../components/runtime/share-link-reader.ts';
import { released, storeReleasedData } from '../fixtures/released.ts';
import { PHONE } from './built-site.ts';
import { Machine } from './support/elements.ts';
import { accessibilityFaults, expect, InspectorPanel, Playground, test } from './support/playground.ts';

const MINE = '10 PRINT "MINE"';
const THEIRS = '10 PRINT "THEIRS"';

test('runs, marks errors, steps and renumbers', async ({ playground, page }) => {
  await playground.visit();
  await playground.run(/WELCOME TO THE PLAYGROUND/);
  await playground.write('1 GOTO 7\n7 PRINT 1 / 0');
  await page.keyboard.press('Control+Enter');
  await expect(playground.editor.locator('.cm-run-error')).toContainText('DIVISION BY ZERO');
  await playground.press('Renumber');
  await playground.holds('10 GOTO 20\n20 PRINT 1 / 0');
  const inspector = new InspectorPanel(playground);
  await inspector.toggleBreakpoint(1);
  await playground.press('Run');
  await expect.poll(() => inspector.lit).toBe('PRINT 1 / 0');
  await playground.press('Continue');
  await expect(playground.keyboard).toBeFocused();
});

test('is reached from a listing with its current text', async ({ playground, page }) => {
  await page.goto('guide/using-this-manual/');
  const listing = Machine.on(page, 1);
  const link = listing.element.getByRole('link', { name: 'Open in the playground' });
  await listing.append(': PRINT "EDITED"');
  await listing.press('More');
  await expect
    .poll(async () => (await decodeShareLink(new URL(await link.getAttribute('href')).hash))?.source)
    .toContain('EDITED');
  await link.click();
  await playground.ready();
  await playground.run(/ARE 42\nEDITED/);
});

test('Share copies a link that carries text as text, and the options of a run', async ({ playground, context }) => {
  const source = '10 INPUT A: PRINT "<img src=x onerror=alert(1)>": PRINT "</script>"; A + PEEK(768)';
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await playground.visit(await encodeShareLink({ source: '', attributes: { setup: 'POKE 768,2', replies: '40' } }));
  await playground.write(source);
  const link = await playground.shareLink();
  await expect(playground.element.getByText('Link copied.')).toBeVisible();
  expect(await playground.page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  const friend = await new Playground(await context.newPage()).visit(new URL(link).hash);
  await friend.holds(source);
  await expect(friend.element.getByText('POKE 768,2')).toBeVisible();
  await friend.run('<img src=x onerror=alert(1)>\n</script>42');
  await expect(friend.element.locator('img:not(.cm-widgetBuffer)')).toHaveCount(0);
  await friend.press('Embed');
  await expect(friend.element.getByLabel('Script snippet')).toHaveValue(/replies="40".*&lt;\/script&gt;/);
  await expect(friend.element.getByLabel('Iframe snippet')).toHaveValue(/embed\/#program=1\./);
});

test('work survives a reload, a link, an edit of that link and a file', async ({ playground, page }) => {
  await playground.visit();
  await playground.write(MINE);
  await playground.reload();
  await playground.holds(MINE);

  await page.goto(`playground/${await encodeShareLink({ source: THEIRS })}`);
  await playground.holds(THEIRS);
  await page.goBack();
  await playground.holds(MINE);
  await page.goForward();
  await playground.holds(THEIRS);
  await playground.write(`${THEIRS}: END`);
  await playground.reload();
  await playground.holds(`${THEIRS}: END`);
  await playground.pick('Untitled.bas', '10 REM A FILE');
  await playground.holds('10 REM A FILE');

  await playground.reload();
  await playground.holds('10 REM A FILE');
  await playground.choose('Programs', 'From a link');
  await playground.holds(`${THEIRS}: END`);
  await playground.choose('Programs', 'Untitled');
  await playground.holds(MINE);
});

test('a link runs nothing by itself, and a damaged one says so', async ({ playground }) => {
  const link = await encodeShareLink({ source: THEIRS, attributes: { autorun: '' } });
  await playground.visit(link);
  await playground.holds(THEIRS);
  expect(await playground.text()).not.toContain('THEIRS');
  await playground.write(MINE);
  await playground.page.goto('about:blank');
  await playground.visit(link.slice(0, -6));
  await expect(playground.alert).toContainText('This link is damaged');
  await playground.holds(MINE);
});

test('a program can be named, deleted and brought back', async ({ playground }) => {
  await playground.visit();
  await playground.write(MINE);
  await playground.element.getByLabel('Program name').fill('<b>Mine</b>');
  await playground.press('New');
  await playground.holds('');
  await playground.press('Programs');
  await playground.press('Delete <b>Mine</b>');
  await expect(playground.button('Undo')).toBeFocused();
  await expect(playground.element.locator('.choice')).toHaveCount(0);
  await playground.press('Undo');
  await playground.reload();
  await playground.holds(MINE);
  await expect(playground.element.getByLabel('Program name')).toHaveValue('<b>Mine</b>');
});

test('two tabs that edit one program each keep their version', async ({ playground, context }) => {
  await playground.visit();
  await playground.write('10 REM');
  const other = await new Playground(await context.newPage()).visit();
  await other.write(THEIRS);
  await playground.page.waitForFunction(() => Object.values(localStorage).join().includes('THEIRS'));
  await playground.write(MINE);
  await expect(playground.element.getByText('Another tab changed this program')).toBeVisible();
  await Promise.all([playground.reload(), other.reload()]);
  await playground.holds(MINE);
  await other.holds(THEIRS);
});

test('an unreadable record is left alone, and full storage is reported', async ({ playground, page }) => {
  const record = '{"version":2,"source":"LATER"}';
  await page.addInitScript((record) => {
    localStorage.setItem('applesoft:program:x', record);
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  }, record);
  await playground.visit();
  await expect(playground.alert).toContainText('damaged or from a newer version');
  await playground.write(MINE);
  await expect(playground.alert).toContainText('storage is full');
  await playground.press('New');
  await playground.choose('Programs', 'Untitled');
  await playground.run(/MINE/);
  expect(await page.evaluate(() => localStorage.getItem('applesoft:program:x'))).toBe(record);
});

test('its menus work by keyboard, are accessible and fit a phone', async ({ playground, page }) => {
  await page.setViewportSize(PHONE);
  await playground.visit();
  await playground.write(MINE);
  for (const name of ['Programs', 'Download', 'Share', 'Embed']) {
    const menu = playground.element.getByRole('group', { name, exact: true });
    await playground.button(name).press('Enter');
    await page.keyboard.press('Tab');
    await expect(menu.locator(':focus').first()).toBeVisible();
    await expect(menu).toBeInViewport({ ratio: 1 });
    expect(await accessibilityFaults(page, 'applesoft-playground', `#${name.toLowerCase()}`)).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(menu).toBeHidden();
    await expect(playground.button(name)).toBeFocused();
  }
});

test('the editor and the prompt have one program, and LOAD loses nothing', async ({ playground, page }) => {
  const written = '10 print "one"\n\n30 ?"three"';
  await playground.visit();
  await playground.write(written);
  await playground.reload();
  await playground.enter('SAVE FIRST');
  await playground.enter('20 PRINT "TWO"');
  await playground.run(/one\nTWO\nthree/);
  await playground.holds('10 print "one"\n20 PRINT "TWO"\n\n30 ?"three"');
  await playground.editor.press('ControlOrMeta+z');
  await playground.holds(written);

  await playground.write('1 REM MINE\n2 REM TOO');
  await playground.enter('LOAD FIRST');
  await playground.holds('10 PRINT "one"\n30 PRINT "three"');
  await expect(playground.element.getByText('“Untitled” is kept under Programs')).toBeVisible();
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain('REM MINE');
  await playground.editor.press('ControlOrMeta+z');
  await playground.holds('1 REM MINE\n2 REM TOO');
  await expect(playground.element.getByLabel('Program name')).toHaveValue('Untitled');

  await playground.element.getByLabel('Program name').fill('First');
  await playground.press('Save to disk');
  await playground.press('Save as FIRST 2');
  await expect(playground.files).toHaveText(['FIRST', 'FIRST 2']);
  await expect(playground.disk).toContainText('Saved as FIRST 2.');
  await playground.press('New');
  await expect(playground.editor).toContainText('Start each line with a number');
});

test('each Run throws new dice, and an error is explained', async ({ playground }) => {
  await playground.visit();
  await playground.write('10 PRINT RND(1)\n20 A(11) = 1');
  await playground.run(/BAD SUBSCRIPT/);
  await expect(playground.element.getByText(/A goes up to 10/)).toBeVisible();
  const [first] = /\.\d+/.exec(await playground.text());
  await playground.press('Run');
  await expect.poll(async () => /\.\d+/.exec(await playground.text())?.[0] ?? first).not.toBe(first);
});

test('all that release 0.1.0 stored and shared still opens', async ({ playground, page }) => {
  await storeReleasedData(page);
  await playground.visit();
  await expect(playground.files).toHaveText(['HELLO', 'NOTES', 'WRITER']);
  await playground.press('Bring them back');
  await expect(playground.element.getByText('The files are back.')).toBeVisible();
  await playground.enter('RUN ERASED');
  await playground.shows(/BEFORE INIT/);
  await playground.choose('Programs', '<Notes> & café');
  await playground.run(/Written/);
  await playground.choose('Programs', 'From a link');
  await playground.run(/ADA HAS 36 EGGS/);
  for (const { url, source } of released.links) {
    await page.goto(url);
    const opened = url.startsWith('embed/') ? Machine.on(page) : playground;
    await expect.poll(() => opened.source()).toBe(source);
  }
});

test('on a phone, stepping shows the lit statement, the screen and the inspector together', async ({
  playground,
  page,
}) => {
  await page.setViewportSize(PHONE);
  await playground.visit();
  await playground.write(`1 GOTO 40\n${Array.from({ length: 38 }, (_, at) => `${at + 2} REM\n`).join('')}40 END`);
  const inspector = new InspectorPanel(playground);
  for (const statement of ['GOTO 40', 'END']) await inspector.stepTo(statement);
  for (const part of ['.cm-current-statement', 'applesoft-screen', 'applesoft-inspector']) {
    await expect(playground.element.locator(part).first(), part).toBeInViewport({ ratio: 0.99 });
  }
  await expect(playground.button('Run')).toBeInViewport();
});
