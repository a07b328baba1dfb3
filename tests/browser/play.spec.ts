import { encodeShareLink } from '../../components/runtime/share-link.ts';
import { exhibits } from '../../components/site/gallery/gallery.ts';
import { PHONE } from './built-site.ts';
import { Machine } from './support/elements.ts';
import { accessibilityFaults, expect, test } from './support/playground.ts';

const playOn = (page) => new Machine(page.locator('applesoft-play'));

test('a shared link opens on the play view unless its author chooses the editor', async ({ playground, page }) => {
  const source = '10 GET K$: PRINT "KEY "; ASC(K$)';
  await playground.visit();
  await playground.write(source);
  await playground.element.getByLabel('Program name').fill('<b>Keys</b>');
  const link = await playground.shareLink();
  await playground.element.getByRole('radio', { name: 'the editor' }).check();
  await expect(playground.element.getByLabel('Link to this program')).toHaveValue(
    link.replace('/play/', '/playground/'),
  );

  await page.goto(link);
  const play = playOn(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Keys</b>');
  await expect(play.button('Play')).toBeInViewport({ ratio: 1 });
  expect(await play.text()).toBe('');
  await play.press('Play');
  await expect(play.keyboard).toBeFocused();
  await page.keyboard.press('Space');
  await play.shows(/KEY 32/);
  await play.element.getByRole('link', { name: 'Remix' }).click();
  await playground.holds(source);
  await expect(playground.element.getByLabel('Program name')).toHaveValue('<b>Keys</b>');

  await page.goto(link.slice(0, -6));
  await expect(page.getByRole('alert')).toContainText('This link is damaged');
});

test('a gallery program plays on its page, and is a starting point in the playground', async ({ playground, page }) => {
  const [{ page: about, program }] = exhibits();
  await page.goto('gallery/');
  await page.getByRole('main').getByRole('link', { name: about.title, exact: true }).click();
  const play = playOn(page);
  await expect(play.element.getByRole('img')).toHaveJSProperty('naturalWidth', 560);
  await play.press('Play');
  await expect(play.button('Stop')).toBeVisible();

  await playground.visit();
  await playground.press('Gallery');
  await playground.press(about.title);
  await playground.holds(program.source);
});

test.describe('by touch', () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test('a game has keys for the thumbs, and no keyboard in its way', async ({ page }) => {
    const source = '10 GET K$: IF K$ = "Q" THEN END\n20 PRINT ASC(K$); " ";: GOTO 10';
    await page.goto(`play/${await encodeShareLink({ source })}`);
    const play = playOn(page);
    await play.button('Play').tap();
    await play.shows(/RUN/);
    const pad = play.element.getByRole('group', { name: 'Keys' });
    for (const name of ['Left arrow', 'Space', 'Q']) await pad.getByRole('button', { name, exact: true }).tap();
    await play.shows(/(8 )+(32\s)+\]/);
    await play.element.locator('applesoft-screen').tap();
    await expect(play.keyboard).not.toBeFocused();
    await expect(play.element).toBeInViewport({ ratio: 1 });
    expect(await accessibilityFaults(page, 'applesoft-play')).toEqual([]);
    await pad.getByRole('button', { name: 'Keyboard' }).tap();
    await expect(play.keyboard).toBeFocused();

    await page.goto(`play/${await encodeShareLink({ source: '10 IF PEEK(-16287) < 128 THEN 10\n20 PRINT "TAPPED"' })}`);
    await expect(play.button('Mute')).toBeHidden();
    await play.button('Play').tap();
    await expect(play.button('Stop')).toBeVisible();
    await play.element.locator('applesoft-screen').tap();
    await play.shows(/TAPPED/);
  });
});
