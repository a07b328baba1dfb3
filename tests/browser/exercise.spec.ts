import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/elements.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const sourceOf = (exercise) => exercise.evaluate((element) => element.source);

test('a beginner answers by keyboard, and the progress is kept, shown, exported, reset and imported', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByRole('link', { name: /^Start lesson 1/ }).click();
  const exercise = page.locator('#decide');
  await button(exercise, 'Check').press('Enter');
  await expect(exercise.getByText('With the reply 90, I looked for HIGH and saw nothing.')).toBeVisible();
  await button(exercise, 'Hint').press('Enter');
  await expect(exercise.getByText(/^Hint \d of 2/)).toHaveCount(1);

  await button(exercise, 'Edit').press('Enter');
  await expect(exercise.locator('.cm-content')).toBeFocused();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('\n45 if secret < g then print "way too high"');
  await button(exercise, 'Show me').press('Enter');
  await expect(exercise.locator('applesoft-listing')).toHaveCount(2);
  await button(exercise, 'Check').press('Enter');
  await expect(exercise.getByText('Right!')).toBeVisible();
  const answer = await sourceOf(exercise);
  expect(answer).toMatch(/way too high/i);
  expect((await new AxeBuilder({ page }).include('#decide').analyze()).violations).toEqual([]);

  await page.reload();
  await expect(exercise.getByText('Solved')).toBeVisible();
  expect(await sourceOf(exercise)).toBe(answer);
  await button(exercise, 'Start again').click();
  expect(await sourceOf(exercise)).not.toBe(answer);
  await button(exercise, 'Bring mine back').click();
  expect(await sourceOf(exercise)).toBe(answer);

  await page.goto('/learn/');
  const lesson = page.locator('.part-contents a').first();
  await expect(lesson).toContainText('1 of 6');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export progress').click()]);
  const buffer = readFileSync(await download.path());
  await button(page, 'Reset progress').click();
  await expect(lesson).not.toContainText('of 6');
  const upload = (bytes) =>
    page.locator('#progress-file').setInputFiles({ name: 'a.json', mimeType: '', buffer: bytes });
  await upload(buffer.subarray(0, 50));
  await expect(page.locator('#progress-news')).toContainText('cut short');
  await upload(buffer);
  await expect(lesson).toContainText('1 of 6');
});

test('a finished lesson can be sent to a friend, and a wrong picture is shown beside the wanted one', async ({
  page,
}) => {
  await page.goto('/learn/3-loops-and-colour/');
  const flag = page.locator('#flag');
  const lowerHalf = (canvas) => [...canvas.getContext('2d').getImageData(280, 120, 1, 1).data];
  const target = flag.getByRole('img', { name: 'The picture to match' });
  await target.scrollIntoViewIfNeeded();
  await expect.poll(() => target.evaluate(lowerHalf)).toEqual([0xd8, 0xdc, 0x38, 0xff]);
  await button(flag, 'Check').click();
  await expect(flag.getByRole('img', { name: 'The picture wanted' })).toBeVisible();
  await expect(flag.getByRole('img', { name: 'Your picture' })).toBeVisible();

  const rug = page.locator('#rug');
  await button(rug, 'Send to a friend').click();
  await page.goto(await rug.getByRole('textbox', { name: 'The link to your program' }).inputValue());
  await expect(page.getByRole('heading', { name: 'My rug' })).toBeVisible();
});

test('a teacher embeds exercises under the strict policy, with no script of their own', async ({ open, page }) => {
  const embed = (id, data) =>
    `<applesoft-exercise id="${id}"><p>A task.</p><script type="application/json">${JSON.stringify(data)}</script></applesoft-exercise>`;
  const square = { solution: '10 INPUT N: PRINT N * N', tries: [{ replies: 7, number: 49 }] };
  await open(
    embed('square', square) +
      embed('predict', { program: '10 PRINT 6 * 7', solution: 42 }) +
      embed('broken', { ...square, tires: [] }),
  );
  await expect(page.locator('#broken').getByRole('alert')).toContainText('has no field "tires"');

  const check = (source) =>
    page.locator('#square').evaluate((element, text) => {
      element.source = text ?? element.solution;
      return element.check();
    }, source);
  expect(await check('10 INPUT N: PRINT N + N')).toEqual({
    passed: false,
    message: 'With the reply 7, I looked for 49 and saw 14.',
  });
  expect((await check('10 GOTO 10')).message).toContain('never ends');
  await check('10 INPUT N: PRINT "<B>NO</B>"');
  await expect(page.locator('#square').getByText('“<B>NO</B>”')).toBeVisible();
  expect((await check()).passed).toBe(true);

  const predict = page.locator('#predict');
  await expect(button(predict, 'Run')).toHaveCount(0);
  await predict.getByRole('textbox', { name: 'What will it print?' }).fill('42');
  await button(predict, 'Check').click();
  await expect(predict.getByText('Right!')).toBeVisible();
  await expect(button(predict, 'Run')).toBeVisible();
});
