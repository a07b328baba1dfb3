import { encodeShareLink } from '../../components/runtime/share-link.ts';
import { blankDisk, readCatalog, writeFile } from '../../emulator/dos/disk/index.ts';
import { readText, writeTokenized } from '../../emulator/source/index.ts';
import { PHONE } from './built-site.ts';
import { Machine } from './support/elements.ts';
import { accessibilityFaults, expect, test } from './support/playground.ts';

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

test('downloads the program as text and tokenized, and the screen as a PNG', async ({ playground, page }) => {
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
    [new Uint8Array(143_360), /no DOS 3\.3 catalog/],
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
  const files = playground.disk.getByRole('listitem').locator('code');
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
  expect([name, namesOn(bytes)]).toEqual(['guest.dsk', [MARKUP, 'NOTES', 'COPY']]);
  await playground.reload();
  await expect(files).toHaveText(['MINE', 'KEPT']);
});

test('a disk mounts in a machine that had no DOS, and leaving with its changes asks first', async ({
  playground,
  page,
}) => {
  await playground.visit(await encodeShareLink({ source: HELLO, attributes: { 'no-dos': '' } }));
  await playground.run(/HELLO/);
  await playground.pick('guest.dsk', guestDisk());
  await expect(playground.disk).toContainText('NOTES');
  await playground.enter('DELETE NOTES');
  await expect(playground.disk).not.toContainText('NOTES');
  const dialog = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await dialog).type()).toBe('beforeunload');
  await (await dialog).accept();
});
