import { expect, test } from '@playwright/test';
import { FUNCTIONS_PAGE, PHONE, runFirstListing } from './built-site.ts';

const paperOf = (page) => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
const [LIGHT, DARK] = ['rgb(252, 250, 245)', 'rgb(24, 23, 21)'];

test('in section 2.4, Run shows the digits that the page prints', async ({ page }) => {
  await page.goto(FUNCTIONS_PAGE);
  const { screenText, expected } = await runFirstListing(page);
  await expect.poll(screenText).toContain(expected);
});

test('the home page runs its listing at once', async ({ page }) => {
  await page.goto('');
  await expect
    .poll(() => page.locator('applesoft-listing').evaluate((element) => element.screenText))
    .toContain('HELLO');
});

test('the contents, the page’s headings, and previous and next lead where they say', async ({ page }) => {
  await page.goto(FUNCTIONS_PAGE);
  const contents = page.getByRole('navigation', { name: 'Contents' });
  await expect(contents.locator('[aria-current=page]')).toContainText('2.4');
  await contents.getByRole('link', { name: /^2\.4\.2/ }).click();
  await expect(page.getByRole('heading', { name: /^2\.4\.2/ })).toBeInViewport();
  await page.locator('[rel=next]').click();
  await expect(page).toHaveTitle(/^Chapter 2 Exercises/);
  await page.locator('[rel=prev]').click();
  await expect(page).toHaveTitle(/^2\.4/);
});

test('a keyword in a listing leads to its entry, through its card', async ({ page }) => {
  await page.goto(FUNCTIONS_PAGE);
  await page.locator('applesoft-listing a', { hasText: 'PRINT' }).first().hover();
  await page.goto(await page.locator('applesoft-listing :popover-open a').getAttribute('href'));
  await expect(page.locator('#keyword-print')).toBeInViewport();
});

test('a term is defined in the margin, or below its paragraph on a phone, with a link to the glossary', async ({
  page,
}) => {
  await page.goto(FUNCTIONS_PAGE);
  const [note, text] = ['.margin-definition', 'p'].map((part) =>
    page.locator('.annotated').first().locator(part).first(),
  );
  const wide = await text.boundingBox();
  expect((await note.boundingBox()).x).toBeGreaterThan(wide.x + wide.width);
  await page.setViewportSize(PHONE);
  expect((await note.boundingBox()).y).toBeGreaterThan((await text.boundingBox()).y);
  await note.getByRole('link').click();
  await expect(page.locator('.definition:target')).toBeInViewport();
});

test('the theme follows the system until the reader chooses, and the choice lasts', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(FUNCTIONS_PAGE);
  expect(await paperOf(page)).toBe(DARK);
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click();
  expect(await paperOf(page)).toBe(LIGHT);
  await page.goto('guide/glossary/');
  expect(await paperOf(page)).toBe(LIGHT);
});

test('in print there is only the text, on white', async ({ page }) => {
  await page.goto(FUNCTIONS_PAGE);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.emulateMedia({ media: 'print' });
  expect(await paperOf(page)).toBe('rgb(255, 255, 255)');
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.locator('applesoft-listing pre').first()).toBeVisible();
});

test('the reference card prints on the two sides of one sheet', async ({ page }) => {
  await page.goto('guide/reference-card/');
  for (const format of ['A4', 'Letter']) {
    const pdf = await page.pdf({ format });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), format).toHaveLength(2);
  }
});

test('a wrong address gets the 404 page, and other sites may load the embed script', async ({ page, request }) => {
  expect((await page.goto('no/such/page/')).status()).toBe(404);
  await page.getByRole('main').getByRole('link', { name: 'index' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Index');
  expect((await request.get('embed/applesoft.js')).headers()['access-control-allow-origin']).toBe('*');
  expect(await (await request.get('_headers')).text()).toContain('Access-Control-Allow-Origin: *');
});

test.describe('with JavaScript off, on a phone', () => {
  test.use({ javaScriptEnabled: false, viewport: PHONE });

  test('a listing that draws comes with its picture', async ({ page }) => {
    await page.goto('6-graphics/');
    const picture = page.getByRole('img', { name: 'The picture that this listing draws' }).first();
    await expect(picture).toHaveJSProperty('naturalWidth', 560);
  });

  test('listings are coloured, output is shown, and the contents open', async ({ page }) => {
    await page.goto(FUNCTIONS_PAGE);
    await expect(page.locator('applesoft-listing .token-keyword').first()).toHaveCSS('color', 'rgb(155, 45, 22)');
    await expect(page.locator('.output samp').first()).toBeVisible();
    await page.getByRole('button', { name: 'Contents' }).click();
    await page.getByRole('navigation', { name: 'Contents' }).getByRole('link', { name: /^2\.1/ }).click();
    await expect(page.locator('[data-figure]').getByText('Prints as', { exact: true })).toBeVisible();
  });
});
