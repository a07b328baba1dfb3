import { encodeShareLink } from '../../components/runtime/share-link.ts';
import { blankVolume, FILE_TYPE, writeFile } from '../../emulator/prodos/volume/index.ts';
import { countActivity, expect, listingOf, Machine, test } from './support/elements.ts';

const MARKUP = '<img src=x onerror=alert(1)></script>';
const FETCHING = { allow: "connect-src 'self'" };

test('running and editing break no rule of the strict policy', async ({ open, page }) => {
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => window.violations.push(event.violatedDirective), true);
  });
  const machine = await open(listingOf('10 PRINT CHR$(7); PDL(0): PR# 1', 'storage'));
  await machine.append(': PRINT "END": PRINT (');
  await machine.run('SYNTAX');
  await machine.press('Embed');
  await expect(machine.element.getByLabel('Iframe snippet')).toHaveValue(/program=/);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test('the program comes from text, a pre, a script, src or the property, less its indentation', async ({
  open,
  page,
  host,
}) => {
  host.file('/p.bas', Buffer.from('\ufeff10 if 1 < 2 then print "Src"\r\n', 'utf16le'));
  await open(
    `<applesoft-listing>
      10 REM
        20 PRINT "TEXT"
    </applesoft-listing>
    <applesoft-listing><pre><code>10 REM<br>20 IF 1 &lt; 2 THEN PRINT "PRE"</code></pre></applesoft-listing>
    ${listingOf('10 IF A<B+1 THEN PRINT "SCRIPT"')}
    <applesoft-listing src="p.bas"></applesoft-listing>
    ${listingOf('10 END')}`,
    FETCHING,
  );
  await Machine.on(page, 4).element.evaluate((element) => Object.assign(element, { source: '10 PRINT "PROPERTY"' }));
  expect(await Machine.on(page).source()).toBe('10 REM\n  20 PRINT "TEXT"');
  for (const [at, word] of ['TEXT', 'PRE', 'SCRIPT', 'Src', 'PROPERTY'].entries()) {
    await Machine.on(page, at).run(`\n${word}\n`);
  }
});

test("it has the manual's colours, which the host can theme but not break", async ({ open }) => {
  const style = `<style>* { color: lime !important; font: 40px/3 serif !important; letter-spacing: 9px; text-align: right }
    pre, button, span, div { display: none !important }
    applesoft-listing { --applesoft-background: rgb(1, 2, 3) } ::part(run) { border-radius: 9px }</style>`;
  const machine = await open(`${style}<applesoft-listing><pre>10 PRINT 1</pre></applesoft-listing>`, {
    allow: "style-src 'unsafe-inline'",
  });
  const keyword = machine.element.locator('.token-keyword');
  await expect(keyword).toHaveCSS('color', 'rgb(155, 45, 22)');
  await expect(keyword).toHaveCSS('font-size', '14px');
  await expect(keyword).toHaveCSS('letter-spacing', 'normal');
  await expect(machine.element.locator('[part=frame]')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await expect(machine.button('Run')).toHaveCSS('border-radius', '9px');
});

test('it has a width of its own where the layout gives it none, and still fits a phone', async ({ open, page }) => {
  const listing = listingOf('10 END');
  await open(
    `<div style="display:flex"><p>Beside</p>${listing}</div>
    <div style="display:grid;place-items:center">${listing}</div>
    <table><tr><td>${listing}</table><span style="display:inline-block">${listing}</span>
    <div style="float:left"><applesoft-console></applesoft-console></div>`,
    { allow: "style-src 'unsafe-inline'" },
  );
  const widths = () => page.locator('[part=frame]').evaluateAll((all) => all.map((each) => each.offsetWidth));
  await expect.poll(widths).toEqual([586, 586, 586, 586, 586]);
  await page.setViewportSize({ width: 360, height: 700 });
  expect(Math.min(...(await widths()))).toBeGreaterThan(280);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a page's shortcuts take no keys from the editor or the screen", async ({ open, page }) => {
  const machine = await open(listingOf('10 INPUT A$: REM '));
  await page.evaluate(() => {
    const take = (event) => event.key === '/' && event.preventDefault();
    for (const type of ['keydown', 'keypress']) addEventListener(type, take);
    addEventListener('keydown', (event) => event.target.isContentEditable || take(event), true);
  });
  await machine.append('A');
  await page.keyboard.type('/B');
  expect(await machine.source()).toMatch(/A\/B$/);
  await machine.run('?');
  await page.keyboard.type('1/2');
  await machine.shows('?1/2');
});

test('screen-only hides the listing, and no-dos frees its memory', async ({ open }) => {
  const machine = await open(listingOf('10 PRINT PEEK(116) * 256', 'screen-only autorun no-dos'));
  await machine.shows('49152');
  await expect(machine.element.locator('pre')).toHaveCount(0);
});

test('an element can be added, moved with its machine, removed and put back', async ({ open, page, baseURL }) => {
  const activity = await countActivity(page);
  const machine = await open(`<script type="module" src="${baseURL}embed/applesoft.js?again"></script><aside></aside>`);
  const listing = await page.evaluateHandle(() => {
    const element = document.querySelector('main').appendChild(document.createElement('applesoft-listing'));
    element.textContent = '10 INPUT "N? ";N: PRINT N * 2\n20 PRINT "ON": GOTO 20';
    element.run();
    return element;
  });
  await machine.shows('N?');
  await listing.evaluate((element) => document.querySelector('aside').append(element));
  await machine.enter('21');
  await expect(machine.screen).toContainText('ON');

  await listing.evaluate((element) => element.remove());
  await expect.poll(activity).toEqual({ draws: 0, messages: 0 });
  await listing.evaluate((element) => document.body.append(element));
  expect(await machine.text()).toBe('');
  await machine.run('N?');
});

test('a blocked worker says what the policy must allow', async ({ open, baseURL }) => {
  const machine = await open(listingOf('10 END'), { policy: `default-src 'none'; script-src ${baseURL}` });
  await machine.press('Run');
  await expect(machine.element.getByRole('alert')).toContainText('worker-src blob:');
  await machine.press('Retry');
  await expect(machine.element.getByRole('alert')).toContainText('worker-src blob:');
});

test('a crashed worker says so, and Retry starts another', async ({ open, page }) => {
  const machine = await open(listingOf('10 INPUT "N? ";N: PRINT N * 2'));
  await machine.run('N?');
  await page.workers()[0].evaluate(() => {
    setTimeout(() => self.dispatchEvent(new MessageEvent('message')));
  });
  await expect(machine.element.getByRole('alert')).toContainText('crashed');
  await machine.press('Retry');
  await expect(machine.keyboard).toBeFocused();
  await machine.enter('4');
  await machine.shows('\n8\n');
  await expect(machine.element.getByRole('alert')).toBeEmpty();
});

for (const lineEnd of ['\r', '\r\n', '\n']) {
  test(`lines that end in ${JSON.stringify(lineEnd)} show one to a row`, async ({ open, host }) => {
    const shown = () => machine.element.locator('pre').textContent();
    host.file('/p.bas', `10 HOME${lineEnd}20 END${lineEnd}`);
    const machine = await open('<applesoft-listing src="p.bas"></applesoft-listing>', FETCHING);
    await expect.poll(shown).toBe('10 HOME\n20 END');
    await machine.element.evaluate((element, source) => Object.assign(element, { source }), `1 GR${lineEnd}2 END`);
    await expect.poll(shown).toBe('1 GR\n2 END');
  });
}

test('a src that fails names the file and the cause, and can be retried', async ({ open, host }) => {
  const machine = await open('<applesoft-listing src="<b>late.bas"></applesoft-listing>', FETCHING);
  await expect(machine.element.getByRole('alert')).toContainText(/<b>late\.bas.*404/);
  host.file('/%3Cb%3Elate.bas', '10 PRINT "HERE"');
  await machine.press('Retry');
  await expect(machine.element.locator('pre')).toHaveText('10 PRINT "HERE"');
});

test('a forbidden src, a huge src and a disk that is none say so', async ({ open, host }) => {
  const forbidden = await open('<applesoft-listing src="a.bas"></applesoft-listing>');
  await expect(forbidden.element.getByRole('alert')).toContainText('connect-src');
  host.file('/huge.bas', '10 REM\n'.repeat(200_000));
  const huge = await open('<applesoft-listing src="huge.bas"></applesoft-listing>', FETCHING);
  await expect(huge.element.getByRole('alert')).toContainText('over 1 MB');
  host.file('/a.dsk', '10 END');
  const noDisk = await open('<applesoft-console disk="a.dsk"></applesoft-console>', FETCHING);
  await expect(noDisk.element.getByRole('alert')).toContainText('not a DOS 3.3 or ProDOS disk');
});

test('a large ProDOS disk brings ProDOS, and keeps what one run wrote for the next', async ({ open, host }) => {
  const image = blankVolume('BIG', 4096);
  writeFile(image, 'NOTES', Buffer.from('HI\r'), FILE_TYPE.TXT);
  host.file('/big.po', image);
  const machine = await open(listingOf('10 REM\nCAT\nSAVE KEPT\nPRINT "SAVED"', 'disk="big.po" storage'), FETCHING);
  await machine.run(/\/BIG.*NOTES.*\nSAVED/s);
  await machine.run(/KEPT +BAS/);
});

test('markup stays text through the listing, the screen and both snippets', async ({ open, page, host, baseURL }) => {
  const source = `10 PRINT "${MARKUP}"\n20 INPUT A$: PRINT A$;" &amp;"`;
  const original = await open('<applesoft-listing replies="\'&quot;><img>"></applesoft-listing>');
  await original.element.evaluate((element, source) => Object.assign(element, { source }), source);
  await original.press('Embed');
  await expect(original.element.getByLabel('Iframe snippet')).toHaveValue(/program=/);
  const script = await original.element.getByLabel('Script snippet').inputValue();
  const iframe = await original.element.getByLabel('Iframe snippet').inputValue();

  await page.goto(host.barePage(script + iframe, { allow: `frame-src ${baseURL}` }));
  for (const scope of [page, page.frameLocator('iframe')]) {
    const copy = new Machine(scope.locator('applesoft-listing'));
    await copy.run('><img> &amp;');
    expect(await copy.source()).toBe(source);
    await expect(copy.screen).toContainText(MARKUP);
    await expect(scope.locator('img')).toHaveCount(0);
  }
});

test('the iframe page fills its frame with a dark screen until there is a real one', async ({ page }) => {
  await page.goto(`embed/${await encodeShareLink({ source: '10 PRINT "HELLO"' })}`);
  const machine = Machine.on(page);
  const height = async () => (await machine.element.boundingBox()).height;
  await expect.poll(height).toBe(page.viewportSize().height);
  await machine.run('HELLO');
  expect(await height()).toBeLessThan(page.viewportSize().height);
});

test('the iframe page says when its link is damaged', async ({ page }) => {
  const fragment = await encodeShareLink({ source: '10 PRINT "WHOLE"', attributes: { autorun: '' } });
  await page.goto(`embed/${fragment.slice(0, -4)}`);
  await expect(page.getByRole('alert')).toContainText('damaged');
  await page.goto(`embed/${fragment}`);
  await Machine.on(page).shows('WHOLE');
});

test("every example on the manual's embedding page works", async ({ page, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('guide/embedding/');
  const expected = [
    'HELLO',
    '4096',
    /5 +25/,
    'ADA HAS 36 EGGS',
    ']',
    ']',
    '49152',
    'ENHANCED',
    'HELLO FROM THE DISK',
    'CHANGE ME',
    ']',
    'IN BLUE',
    'A THROW',
  ];
  await expect(page.locator('applesoft-listing, applesoft-console')).toHaveCount(expected.length);
  for (const [at, text] of expected.entries()) {
    const machine = Machine.on(page, at);
    await machine.element.evaluate((element) => element.run());
    await machine.shows(text);
    expect(await machine.text()).not.toContain('ERROR');
  }
  await page.locator('.copyable button').first().click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(`src="${baseURL}embed/applesoft.js"`);
  await expect(page.locator('#heard')).toContainText(/A THROW OF \d/);
});
