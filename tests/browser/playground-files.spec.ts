import { encodeShareLink } from '../../components/runtime/share-link.ts';
import { catalogOf, openDisk } from '../../emulator/disks/index.ts';
import { blankDisk, readCatalog, writeFile } from '../../emulator/dos/disk/index.ts';
import * as prodos from '../../emulator/prodos/volume/index.ts';
import { readText, writeTokenized } from '../../emulator/source/index.ts';
import { PHONE } from './built-site.ts';
import { Machine } from './support/elements.ts';
import { accessibilityFaults, expect, Playground, test } from './support/playground.ts';

const HELLO = '10 PRINT "HELLO"';
const MARKUP = 'X<img src=x onerror=alert(1)>';

const tokenized = (source: string) => writeTokenized(readText(source));
const namesOn = (image: Uint8Array) => readCatalog(image).map(({ name }) => name);

function guestDisk() {
  const image = blankDisk();
  writeFile(image, MARKUP, { type: 'A', bytes: tokenized('10 PRINT "FROM THE GUEST"') });
  writeFile(image, 'NOTES', { type: 'T', bytes: Uint8Array.of(0xc1, 0x8d) });
  return image;
}

/** A 2IMG file of blocks in ProDOS order. */
function as2mg(image: Uint8Array) {
  const header = Buffer.alloc(64);
  header.write('2IMGTEST');
  for (const [at, value] of Object.entries({ 8: 0x10040, 12: 1, 20: image.length / 512, 24: 64, 28: image.length })) {
    header.writeUInt32LE(value, Number(at));
  }
  return new Uint8Array(Buffer.concat([header, image]));
}

test('downloads the program as text and tokenized, the screen as a PNG and a run as a GIF', async ({
  playground,
  page,
}) => {
  const source = '10 GR: COLOR= 15: PLOT 0, 0';
  await playground.visit();
  await playground.write(source);
  const text = await playground.download('Program as text');
  expect([text.name, Buffer.from(text.bytes).toString()]).toEqual(['Untitled.bas', `${source}\n`]);
  expect((await playground.download('Program, tokenized')).bytes).toEqual(tokenized(source));

  await playground.press('Run');
  await expect.poll(() => playground.text()).toMatch(/^\n{20,}\]/);
  const picture = await playground.download('Screen');
  const seen = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return [image.width, image.height, ...[4, 200].map((at) => context.getImageData(at, at, 1, 1).data[1])];
    },
    [...picture.bytes],
  );
  expect([picture.name, ...seen]).toEqual(['Untitled.png', 1120, 768, 255, 0]);

  await playground.write('10 GR: COLOR= 15: FOR X = 0 TO 39: VLIN 0,39 AT X: FOR T = 1 TO 20: NEXT T, X: PRINT "DONE"');
  await playground.run(/DONE/);
  const gif = await playground.download('Animation of the run');
  const corners = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ data: Uint8Array.from(bytes), type: 'image/gif' });
      await decoder.tracks.ready;
      const context = new OffscreenCanvas(560, 384).getContext('2d');
      const seen = new Set();
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        context.drawImage((await decoder.decode({ frameIndex })).image, 0, 0);
        seen.add([2, 557].map((x) => context.getImageData(x, 200, 1, 1).data[1]).join());
      }
      return [...seen].slice(-2);
    },
    [...gif.bytes],
  );
  expect([gif.name, ...corners]).toEqual(['Untitled.gif', '255,0', '255,255']);

  await playground.write('10 PRINT "é"');
  await playground.choose('Download', 'Program, tokenized');
  await expect(playground.alert).toContainText(/line 10.*U\+00E9/);
});

test('opens picked and dropped files by their content, with the reader’s notes', async ({ playground }) => {
  await playground.visit();
  await playground.pick('<b>a.dsk', Buffer.from('\ufeffMy Game\r\n\r\n10 print “Hi”\r\n', 'utf16le'));
  await expect(playground.element.getByText(/Opened <b>a\.dsk\..*taken as a title/)).toBeVisible();
  await playground.run(/^Hi/m);
  await playground.drop('b.txt', tokenized(HELLO));
  await playground.holds(HELLO);
  await playground.run(/^HELLO/m);
});

test('a file that cannot be used is refused with its cause, and changes nothing', async ({ playground }) => {
  await playground.visit();
  await playground.write(HELLO);
  for (const [contents, cause] of [
    ['10 PRINT\n20 PRINT "π"', /line 20.*U\+03C0/],
    [Uint8Array.of(5, 10, 0, 0x51, 1), /Integer BASIC/],
    [new Uint8Array(2_000_000), /over 1 MB/],
    [new Uint8Array(143_360), /blank|catalog/],
  ]) {
    await playground.pick('file', contents);
    await expect(playground.alert).toContainText(cause);
    await playground.holds(HELLO);
  }
});

test('the disk is the one that the manual shares, and downloads as a .dsk', async ({ playground, page }) => {
  await playground.visit();
  await playground.write(HELLO);
  await playground.run(/HELLO\s+\]/);
  await playground.enter('SAVE GREETING');
  await expect(playground.disk).toContainText('GREETING');
  const { name, bytes } = await playground.download('Disk');
  expect([name, bytes.length, namesOn(bytes)]).toEqual(['applesoft.dsk', 143_360, ['GREETING']]);

  await page.goto('guide/using-this-manual/');
  const listing = Machine.on(page, 1);
  await listing.run(/42\s+\]/);
  await listing.enter('RUN GREETING');
  await listing.shows(/HELLO/);
});

test('a mounted disk runs its programs and takes writes, leaving the reader’s own alone', async ({
  playground,
  page,
}) => {
  const drive = playground.disk.getByLabel('Disk in the drive');
  const { files } = playground;
  await playground.visit();
  await playground.enter('SAVE MINE');
  await expect(files).toHaveText(['MINE']);

  await playground.drop('guest.do', guestDisk());
  await expect(files).toHaveText([MARKUP, 'NOTES']);
  await playground.press(`Run ${MARKUP}`);
  await playground.shows(/FROM THE GUEST\s+\]/);
  await playground.enter('SAVE COPY');
  await expect(files).toHaveText([MARKUP, 'NOTES', 'COPY']);
  await playground.press('Open COPY');
  await playground.holds('10 PRINT "FROM THE GUEST"');
  await page.setViewportSize(PHONE);
  expect(await accessibilityFaults(page, 'applesoft-playground')).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);

  await drive.selectOption('Your disk');
  await expect(files).toHaveText(['MINE']);
  await playground.enter('SAVE KEPT');
  await expect(files).toHaveText(['MINE', 'KEPT']);
  await drive.selectOption('guest.do');
  const { name, bytes } = await playground.download('Disk');
  expect([name, namesOn(bytes)]).toEqual(['guest.do', [MARKUP, 'NOTES', 'COPY']]);
  await playground.reload();
  await expect(files).toHaveText([MARKUP, 'NOTES', 'COPY']);
  await playground.press('Remove guest.do');
  await expect(files).toHaveText(['MINE', 'KEPT']);
});

test('a ProDOS image brings ProDOS, keeps its changes, and downloads in its own container', async ({ playground }) => {
  const volume = prodos.blankVolume('GAMES', 1600);
  prodos.makeFolder(volume, 'FUN');
  prodos.writeFile(volume, 'FUN/DICE', tokenized('10 PRINT "IN A FOLDER"'), prodos.FILE_TYPE.BAS, 0x801);
  const system = playground.element.getByLabel('Disk system');
  await playground.visit();
  await playground.enter('SAVE MINE');
  await expect(playground.files).toHaveText(['MINE']);

  await playground.pick('games.2mg', as2mg(volume));
  await expect(playground.files).toHaveText(['FUN/', 'FUN/DICE']);
  await expect(system).toHaveValue('prodos');
  await playground.press('Run FUN/DICE');
  await playground.shows(/IN A FOLDER\s+\]/);
  await playground.write('10 PRINT "MY OWN"');
  await playground.press('Save to disk');
  await expect(playground.files).toHaveText(['FUN/', 'FUN/DICE', 'DICE']);
  await playground.reload();
  await playground.enter('RUN DICE');
  await playground.shows(/MY OWN/);

  const { name, bytes } = await playground.download('Disk');
  expect([name, bytes.subarray(0, 64)]).toEqual(['games.2mg', as2mg(volume).subarray(0, 64)]);
  expect(catalogOf(openDisk(bytes)).files.map(({ path }) => path)).toEqual(['FUN', 'FUN/DICE', 'DICE']);
  await system.selectOption('DOS 3.3');
  await expect(playground.files).toHaveText(['MINE']);
});

test('one click takes up the machine’s suggestion, and a link carries the choice and the name', async ({
  playground,
  context,
}) => {
  await playground.visit();
  await playground.write('10 PRINT CHR$(4);"CREATE BOX"\n20 PRINT "MADE"');
  await playground.element.getByLabel('Program name').fill('Boxes');
  await playground.element.getByLabel('Model').selectOption('Enhanced IIe');
  await playground.press('Run');
  await playground.press('Switch to ProDOS');
  await playground.shows(/MADE/);
  await expect(playground.files).toHaveText(['BOX/']);
  await playground.reload();
  await expect(playground.files).toHaveText(['BOX/']);

  const friend = await new Playground(await context.newPage()).visit(new URL(await playground.shareLink()).hash);
  for (const [label, value] of Object.entries({
    'Program name': 'Boxes',
    Model: 'enhanced',
    'Disk system': 'prodos',
  })) {
    await expect(friend.element.getByLabel(label)).toHaveValue(value);
  }
});

test('two tabs that write on one mounted disk each keep their version', async ({ playground, context }) => {
  await playground.visit(await encodeShareLink({ source: HELLO, attributes: { 'no-dos': '' } }));
  await playground.pick('guest.dsk', guestDisk());
  await expect(playground.files).toHaveText([MARKUP, 'NOTES']);
  const other = await new Playground(await context.newPage()).visit();
  await other.enter('SAVE THEIRS');
  await expect(other.files).toHaveText([MARKUP, 'NOTES', 'THEIRS']);
  await playground.enter('DELETE NOTES');
  await expect(playground.alert).toContainText('this tab’s disk is kept as guest 2.dsk');
  await playground.reload();
  await expect(playground.files).toHaveText([MARKUP]);
  await playground.disk.getByLabel('Disk in the drive').selectOption('guest.dsk');
  await expect(playground.files).toHaveText([MARKUP, 'NOTES', 'THEIRS']);
});

test('with storage full, leaving a disk’s changes asks first', async ({ playground, page }) => {
  await playground.visit();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await playground.pick('guest.dsk', guestDisk());
  await expect(playground.alert).toContainText('storage is full, so guest.dsk lasts only');
  await expect(playground.files).toHaveText([MARKUP, 'NOTES']);
  await playground.enter('DELETE NOTES');
  await expect(playground.files).toHaveText([MARKUP]);
  const dialog = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await dialog).type()).toBe('beforeunload');
  await (await dialog).accept();
});
