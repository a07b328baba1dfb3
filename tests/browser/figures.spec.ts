import { expect, test } from '@playwright/test';
import { readBook } from '../../components/site/book/book.ts';
import { PHONE, startFigure } from './built-site.ts';

const { pages } = readBook();

async function open(page, name: string) {
  await page.goto(pages.find(({ figures }) => figures.includes(name)).url);
  const figure = page.locator(`[data-figure=${name}]`);
  await figure.scrollIntoViewIfNeeded();
  await startFigure(figure);
  return figure;
}

const press = (figure, name: string) => figure.getByRole('button', { name, exact: true }).click();
const programOf = (figure) => figure.locator('applesoft-listing pre');

async function pressKeys(target, keys: string) {
  for (const key of keys.split(' ')) await target.press(key);
}

/** The middle of a cell, when the element is cut into `columns` by `rows`. */
async function cell(element, x: number, y: number, columns: number, rows = columns) {
  const { width, height } = await element.boundingBox();
  return { position: { x: ((x + 0.5) * width) / columns, y: ((y + 0.5) * height) / rows } };
}

/** The colour of a low-resolution block on a canvas that holds the whole screen. */
const blockColor = (canvas, x: number, y: number) =>
  canvas.evaluate(
    (element, [x, y]) => {
      const { width, height } = element;
      const { data } = element.getContext('2d').getImageData(((x + 0.5) * width) / 40, ((y + 0.5) * height) / 48, 1, 1);
      return [...data.slice(0, 3)];
    },
    [x, y],
  );

test('a figure is a still until the mouse comes to it, or its button is pressed', async ({ page }) => {
  await page.goto('appendices/h-implementation/');
  const [map, tokens] = await page.locator('[data-figure]').all();
  await expect(map.getByText('Start with DOS 3.3')).toBeVisible();
  await expect(map.locator('input:checked')).toHaveCount(1);
  await expect(map.and(page.locator(':defined'))).toHaveCount(0);
  await map.getByRole('button', { name: 'Try this figure' }).press('Enter');
  await expect(map.locator('input:focus')).toBeChecked();
  await tokens.hover();
  await expect(tokens.and(page.locator(':defined'))).toBeVisible();
});

test('a figure that cannot be loaded says so', async ({ page }) => {
  await page.route(/number-bytes/, (route) => route.abort());
  await page.goto('appendices/i-number-display/');
  await page.getByRole('button', { name: 'Try this figure' }).press('Enter');
  await expect(page.getByRole('button', { name: 'This figure could not be loaded' })).toBeVisible();
});

test('a shape is drawn by keyboard, turned and run', async ({ page }) => {
  const figure = await open(page, 'shape-editor');
  await press(figure, 'Clear');
  await pressKeys(figure.getByRole('application'), 'ArrowUp Space ArrowUp Space ArrowUp ArrowUp ArrowLeft Backspace');
  await expect(programOf(figure)).toContainText('DATA 4,32,4,0');
  await expect(figure.locator('#remark')).toContainText('skipped at the end of byte 1');
  await figure.getByRole('slider', { name: 'ROT=' }).fill('16');
  await expect(programOf(figure)).toContainText('ROT= 16');
  await press(figure, 'Run');
  await expect(figure.locator('applesoft-terminal canvas').first()).toBeVisible();
});

test('a shape is drawn by dragging, and Undo brings back what Clear took', async ({ page }) => {
  const figure = await open(page, 'shape-editor');
  const grid = figure.getByRole('application');
  await press(figure, 'Clear');
  await press(figure, 'Undo');
  await expect(programOf(figure)).toContainText('DATA 36,36,45,54,63,0');
  await press(figure, 'Clear');
  await grid.hover(await cell(grid, 6, 6, 13));
  await page.mouse.down();
  await grid.hover(await cell(grid, 8, 6, 13));
  await page.mouse.up();
  await grid.hover(await cell(grid, 2, 2, 13));
  await expect(programOf(figure)).toContainText('DATA 45,0');
});

test('dragging paints every block on the way, and one Undo takes the stroke back', async ({ page }) => {
  const figure = await open(page, 'lores-picker');
  const screen = figure.getByRole('application');
  await press(figure, 'Clear');
  await screen.hover(await cell(screen, 2, 3, 40));
  await page.mouse.down();
  for (const x of [5, 3]) await screen.hover(await cell(screen, x, 3, 40));
  await page.mouse.up();
  await screen.hover(await cell(screen, 20, 20, 40));
  await expect(programOf(figure)).toHaveText('10 GR\n20 COLOR= 13: PLOT 2,3: PLOT 3,3\n30 PLOT 4,3: PLOT 5,3');
  await press(figure, 'Undo');
  await expect(programOf(figure)).toHaveText('10 GR');
});

test.describe('by touch', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a tapped block is painted, in the figure and by its listing', async ({ page }) => {
    const figure = await open(page, 'lores-picker');
    const screen = figure.getByRole('application');
    await figure.getByRole('radio', { name: '15, white' }).tap();
    await screen.tap(await cell(screen, 30, 5, 40));
    await expect(programOf(figure)).toContainText('COLOR= 15: PLOT 30,5');
    expect(await blockColor(screen.locator('canvas').first(), 30, 5)).toEqual([255, 255, 255]);
    await press(figure, 'Run');
    const canvas = figure.locator('applesoft-terminal canvas').first();
    await expect.poll(() => blockColor(canvas, 30, 5)).toEqual([255, 255, 255]);
  });

  test('a tap starts a figure', async ({ page }) => {
    await page.goto('appendices/i-number-display/');
    await page.getByRole('button', { name: 'Try this figure' }).tap();
    await expect(page.locator('[data-figure]:defined')).toBeVisible();
  });

  test('a tapped square extends a shape', async ({ page }) => {
    const figure = await open(page, 'shape-editor');
    const grid = figure.getByRole('application');
    await grid.tap(await cell(grid, 4, 4, 13));
    await figure.getByRole('button', { name: 'plot down' }).tap();
    await expect(programOf(figure)).toContainText('DATA 36,36,45,54,63,63,6,0');
  });
});

test('hi-res points come from keys and fields, and a bad one is refused', async ({ page }) => {
  const figure = await open(page, 'hires-picker');
  await press(figure, 'Clear');
  await figure.getByLabel('Column').fill('280');
  await press(figure, 'Plot');
  await expect(figure.locator('.remark')).toHaveText('The column must be a whole number from 0 to 279.');
  await expect(programOf(figure)).toHaveText('10 HGR');
  await figure.getByLabel('Column').fill('10');
  await figure.getByRole('spinbutton', { name: 'Row' }).fill('0');
  await figure.getByRole('spinbutton', { name: 'Row' }).press('Enter');
  await expect(figure.locator('.remark')).toContainText('orange lights only odd columns');
  await pressKeys(figure.getByRole('application'), 'ArrowUp Shift+ArrowDown ArrowRight Enter');
  await expect(programOf(figure)).toContainText('HPLOT 10,0 TO 11,20');
});

test('a number follows its text and its bits', async ({ page }) => {
  const figure = await open(page, 'number-bytes');
  const field = figure.getByLabel('Number');
  await field.fill('1E39');
  await expect(figure.getByRole('status')).toContainText('?OVERFLOW ERROR');
  await field.fill('10');
  await expect(figure.locator('.byte').first()).toContainText('$84');
  await figure.getByRole('button', { name: 'Byte 1, bit 7' }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(field).toHaveValue('-10');
});

test('a line shows its bytes, and markup in it stays text', async ({ page }) => {
  const figure = await open(page, 'line-tokens');
  await figure.getByLabel('Line').fill('300 ?"<img src=x>"');
  await expect(figure.getByRole('listitem').nth(1)).toHaveText(/line 300\s+44 \$2C\s*1 \$01/);
  await expect(figure.getByRole('listitem').nth(2)).toHaveText(/PRINT\s+186/);
  await expect(figure.getByRole('definition')).toHaveText('300 PRINT "<img src=x>"');
  await expect(figure.locator('img')).toHaveCount(0);
});

test('an expression is stepped through, or answered as it is typed', async ({ page }) => {
  const figure = await open(page, 'expression-steps');
  await press(figure, '-3^2');
  await expect(figure.getByRole('listitem')).toHaveText([/sign, rank 2/]);
  await press(figure, 'Next step');
  await press(figure, 'Next step');
  await expect(figure.getByRole('status')).toHaveText('The answer is 9.');
  await figure.getByLabel('Expression').clear();
  await figure.getByLabel('Expression').pressSequentially('1/(2-2)');
  await expect(figure.getByRole('listitem').last()).toContainText('?DIVISION BY ZERO ERROR');
});

test('the memory map warns of an array in a graphics page, until LOMEM: moves it', async ({ page }) => {
  const figure = await open(page, 'memory-map');
  await figure.getByRole('slider', { name: 'Size of the array' }).fill('2000');
  await expect(figure.getByRole('status')).toContainText('hi-res page 1');
  await figure.getByRole('checkbox', { name: 'LOMEM' }).check();
  await expect(figure.getByRole('row', { name: 'variables' })).toContainText('24576');
  await expect(figure.getByRole('status')).not.toContainText('hi-res');
});
