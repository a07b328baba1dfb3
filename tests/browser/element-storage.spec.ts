import { released, storeReleasedData } from '../fixtures/released.ts';
import { expect, listingOf, Machine, test } from './support/elements.ts';

const stored = (source: string) => listingOf(source, 'storage speed="unlimited"');
const CATALOG = stored('CATALOG');

/** Reads the disk's record or, given one, replaces it. */
function diskRecord(page, record?: unknown) {
  return page.evaluate(
    (record) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('applesoft', 1);
        opening.onupgradeneeded = () => opening.result.createObjectStore('disks');
        opening.onsuccess = () => {
          const store = opening.result.transaction('disks', 'readwrite').objectStore('disks');
          if (record) store.put(record, 'shared');
          store.get('shared').onsuccess = ({ target: { result } }) =>
            resolve(
              result && {
                version: result.version,
                text: new TextDecoder().decode(result.image?.map((byte) => byte & 127)).replaceAll('\0', ''),
              },
            );
          opening.result.close();
        };
      }),
    record,
  );
}

async function save(machine: Machine, line: string, name: string) {
  await machine.enter(`${line}\nSAVE ${name}`);
  await expect.poll(async () => (await diskRecord(machine.element.page()))?.text).toContain(line.split('"')[1]);
}

test('an edit survives a reload, is marked, and Revert can be undone', async ({ open, page }) => {
  const machine = await open(stored('10 PRINT 1'));
  await machine.append('23');
  await page.reload();
  await expect(machine.element.getByText('Modified')).toBeVisible();
  await machine.run('\n123\n');
  await machine.press('Revert');
  await expect(machine.element.locator('pre')).toHaveText('10 PRINT 1');
  await machine.press('Undo');
  await page.reload();
  await expect(machine.element.locator('pre')).toHaveText('10 PRINT 123');
  await machine.press('Edit');
  await machine.press('Revert');
  await expect(machine.editor).toHaveText('10 PRINT 1');
  await machine.press('Undo');
  await expect(machine.editor).toHaveText('10 PRINT 123');
});

test('an edit stays with its listing when others come and go, and twins do not share one', async ({ open, page }) => {
  await open(stored('10 REM A') + stored('10 REM B') + stored('10 REM B'));
  await Machine.on(page, 2).append('!');
  await open(stored('10 REM B') + stored('10 REM C') + stored('10 REM D') + stored('10 REM B'));
  await expect(page.locator('pre')).toHaveText(['10 REM B', '10 REM C', '10 REM D', '10 REM B!']);
});

test('an edit in version 1 of the format opens', async ({ open, page }) => {
  const machine = await open(listingOf('10 END', 'storage id="a"'));
  await page.evaluate(() => localStorage.setItem('applesoft:edit::omuk95:0', '{"version":1,"text":"10 STOP"}'));
  await page.reload();
  await expect.poll(() => machine.source()).toBe('10 STOP');
});

test('every edit that the first release stored is on its page, in its listing or above the text', async ({ page }) => {
  await storeReleasedData(page);
  for (const { page: path, text } of released.edits) {
    await page.goto(path || './');
    const sources = () => page.locator('applesoft-listing').evaluateAll((all) => all.map(({ source }) => source));
    await expect.poll(async () => (await sources()).filter((source) => source === text)).toHaveLength(1);
  }
});

test('an edit whose listing has changed or gone can be opened, discarded and brought back', async ({ page, open }) => {
  const { key, text, original, page: path } = released.edits[2];
  const earlier = page.locator('applesoft-earlier-edits');
  await storeReleasedData(page);
  await page.route(`**/${path}`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll('SIX SEVENS', 'SEVEN SIXES') });
  });
  await page.goto(path);
  await expect(earlier.locator('pre')).toHaveText([text]);
  await earlier.getByRole('button', { name: 'Discard' }).click();
  expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBeNull();
  await earlier.getByRole('button', { name: 'Undo' }).click();
  expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe(released.localStorage[key]);
  await earlier.getByRole('link', { name: 'Open in the playground' }).click();
  await expect.poll(() => page.locator('applesoft-playground').evaluate(({ source }) => source)).toBe(text);

  await (await open(stored(original))).append(' + 1');
  await open(stored('10 REM REWRITTEN'));
  await expect(earlier.locator('pre')).toHaveText(`${original} + 1`);
});

test('without the storage attribute nothing is stored', async ({ open, page }) => {
  const machine = await open(listingOf('10 PRINT CHR$(4);"SAVE A": PRINT "SAVED"'));
  await machine.append(': END');
  await machine.run('SAVED');
  expect(await page.evaluate(async () => localStorage.length + (await indexedDB.databases()).length)).toBe(0);
});

for (const record of ['{"version":2,"lines":[]}', '{"vers']) {
  test(`the unreadable edit ${record} is reported and left alone`, async ({ open, page }) => {
    const machine = await open(stored('10 PRINT 1'));
    await machine.append('2');
    await page.evaluate((record) => localStorage.setItem(localStorage.key(0), record), record);
    await page.reload();
    await expect(machine.element.getByText(/damaged or from a newer version/)).toBeVisible();
    await machine.append('3');
    await machine.run('\n13\n');
    expect(await page.evaluate(() => Object.values(localStorage))).toEqual([record]);
  });
}

test('when storage is full everything runs and the reader is told', async ({ open, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  const machine = await open(stored('10 PRINT CHR$(4);"SAVE KEPT"'));
  await machine.append(': PRINT CHR$(4);"CATALOG"');
  await expect(machine.element.getByText(/full, so your edit/)).toBeVisible();
  await machine.run('002 KEPT');
  await expect(machine.element.getByText(/storage is full. Files/)).toBeVisible();
});

test('when storage is blocked everything runs and the reader is told', async ({ open, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, indexedDB: { get } });
  });
  const machine = await open(stored('10 PRINT 1'));
  await machine.append('2');
  await machine.run('\n12\n');
  await expect(machine.element.getByText(/storage is blocked/)).toHaveCount(2);
});

test("a page's machines share one disk, which outlasts the page", async ({ open, page }) => {
  const first = await open(CATALOG + CATALOG);
  await first.run('DISK VOLUME');
  await save(first, '10 PRINT "MINE"', 'FIRST');
  await Machine.on(page, 1).run('002 FIRST');
  await (await open(stored('RUN FIRST'))).run('\nMINE\n');
  expect((await diskRecord(page)).version).toBe(1);
});

test('a second tab sees what the first saves', async ({ open, page, context }) => {
  const here = await open(CATALOG);
  const there = Machine.on(await context.newPage());
  await there.element.page().goto(page.url());
  for (const machine of [here, there]) await machine.run('DISK VOLUME');
  await save(here, '10 PRINT "MINE"', 'FIRST');
  await expect(async () => {
    await there.enter('CATALOG');
    expect(await there.text()).toContain('002 FIRST');
  }).toPass();
});

test("two tabs that have not heard from each other keep each other's files", async ({ open, page, context }) => {
  await context.addInitScript(() => {
    BroadcastChannel.prototype.postMessage = () => {};
  });
  const here = await open(CATALOG);
  const there = Machine.on(await context.newPage());
  await there.element.page().goto(page.url());
  for (const machine of [here, there]) await machine.run('DISK VOLUME');
  await save(here, '10 PRINT "ONLY HERE"', 'FIRST');
  await save(here, '10 PRINT "SAME HERE"', 'BOTH');
  await save(there, '10 PRINT "SAME THERE"', 'BOTH');
  const notice = await there.element.getByText(/Another tab also changed BOTH/).textContent();
  const copy = /kept as (.*)\.$/.exec(notice)[1];
  await (await open(stored(`RUN FIRST\nRUN BOTH\nRUN ${copy}`))).run(/ONLY HERE.*SAME THERE.*SAME HERE/s);
});

test('an unreadable disk is reported and left alone', async ({ open, page }) => {
  const machine = await open(stored('10 REM\nSAVE NEW\nCATALOG'));
  await diskRecord(page, { version: 2 });
  await machine.run('002 NEW');
  await expect(machine.element.getByText(/saved disk is damaged or from a newer version/)).toBeVisible();
  expect(await diskRecord(page)).toEqual({ version: 2, text: '' });
});

test('files that INIT erases can be brought back, even after another INIT and a reload', async ({ open, page }) => {
  const machine = await open(CATALOG);
  await machine.run('DISK VOLUME');
  await save(machine, '10 PRINT "PRECIOUS"', 'WORK');
  await machine.enter('NEW\nINITIAL = 5');
  await expect(machine.button('Bring them back')).toBeVisible();
  await machine.enter('INITIAL = 6');
  await save(machine, '10 PRINT "LATER"', 'WORK');
  expect((await diskRecord(page)).text).not.toContain('PRECIOUS');
  await page.reload();
  await machine.run('IAL = 6');
  await machine.press('Bring them back');
  await expect(machine.element.getByText('The files are back. The earlier WORK is now WORK.2.')).toBeVisible();
  await expect(machine.button('Bring them back')).toBeHidden();
  await machine.enter('RUN WORK\nRUN WORK.2');
  await machine.shows(/\nLATER.*\nPRECIOUS/s);
});

test('erased files can be discarded, and an empty disk is erased without a word', async ({ open, page }) => {
  const machine = await open(CATALOG);
  await machine.run('DISK VOLUME');
  await machine.enter('10 REM FIRST\nINIT HELLO');
  await expect.poll(async () => (await diskRecord(page))?.text).toContain('FIRST');
  await expect(machine.button('Discard them')).toBeHidden();
  await machine.enter('INIT AGAIN');
  await machine.press('Discard them');
  await expect(machine.element.getByText('gone for good')).toBeVisible();
  await page.reload();
  await machine.run('002 AGAIN');
  await expect(machine.button('Discard them')).toBeHidden();
});
