import { PHONE } from './built-site.ts';
import { countActivity, expect, listingOf, Machine, test } from './support/elements.ts';
import { accessibilityFaults, InspectorPanel } from './support/playground.ts';

const tab = (machine: Machine, name: string) => machine.element.getByRole('tab', { name });

const NESTED = `10 A = 1: B$ = "TWO"
20 FOR I = 1 TO 5 STEP 2
30 GOSUB 100
40 NEXT
50 PRINT "DONE": END
100 A = A * 2
110 RETURN`;

test('loads on demand, and steps statement by statement under the strict policy', async ({ open, page }) => {
  const scripts: string[] = [];
  const refusals: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && refusals.push(message.text()));
  const machine = await open(listingOf(NESTED));
  await expect(machine.button('More')).toBeVisible();
  expect(scripts.join()).not.toMatch(/editor[^/]*\.js/);

  const inspector = await InspectorPanel.open(machine);
  expect(scripts.join()).toMatch(/editor[^/]*\.js/);
  await inspector.stepTo('A = 1');
  await inspector.stepTo('B$ = "TWO"');
  await expect(inspector.state).toHaveText('Paused in line 10, before B$ = "TWO"');
  await expect(inspector.items('Variables')).toHaveText(['A = 1']);
  for (const statement of ['FOR I = 1 TO 5 STEP 2', 'GOSUB 100', 'A = A * 2', 'RETURN'])
    await inspector.stepTo(statement);
  await expect(inspector.items('Variables')).toHaveText(['A = 2', 'B$ = "TWO"', 'I = 1']);
  await expect(inspector.pane('Variables').locator('mark')).toHaveText('2');
  await expect(inspector.items('Stack')).toHaveText(['GOSUB in line 30', 'I is 1, up to 5 by 2 in line 20']);

  await machine.press('Back');
  await expect.poll(() => inspector.lit).toBe('A = A * 2');
  await expect(inspector.items('Variables').first()).toHaveText('A = 1');

  await machine.press('Continue');
  await expect(machine.keyboard).toBeFocused();
  await machine.shows(/DONE/);
  await expect.poll(() => inspector.lit).toBe('');
  await expect(inspector.items('Variables').first()).toHaveText('A = 8');
  expect(refusals).toEqual([]);
});

test('a breakpoint set in the gutter or by F9 holds each time, until it is removed', async ({ open }) => {
  const machine = await open(listingOf(NESTED));
  const inspector = await InspectorPanel.open(machine);
  await expect(machine.button('More')).toBeFocused();
  await machine.editor.press('F9');
  await inspector.toggleBreakpoint(5);
  await expect(inspector.state).toHaveText('Run pauses at lines 10, 100.');
  await machine.press('Run');
  await expect(inspector.state).toContainText('Paused in line 10,');
  for (const value of [1, 3]) {
    await machine.press('Continue');
    await expect(inspector.items('Variables').last()).toHaveText(`I = ${value}`);
    await expect(inspector.state).toContainText('Paused in line 100,');
  }
  await inspector.toggleBreakpoint(5);
  await machine.press('Continue');
  await machine.shows(/DONE/);
});

test('variables are live; Pause holds a silent loop, and closing the inspector lets it go', async ({ open, page }) => {
  const activity = await countActivity(page);
  const machine = await open(listingOf('10 N = N + 1: IF PEEK(-16384) < 128 THEN 10\n20 PRINT "FREE"'));
  await machine.press('Run');
  const inspector = await InspectorPanel.open(machine);
  const counter = inspector.items('Variables');
  await expect(counter).not.toHaveText(await counter.innerText());
  await machine.press('Pause');
  await expect(inspector.state).toContainText('Paused in line 10');
  await expect.poll(activity).toEqual({ draws: 0, messages: 0 });
  await machine.press('Inspect');
  await expect(machine.element.locator('.cm-breakpoint-gutter, .cm-current-statement')).toHaveCount(0);
  await machine.enter('');
  await machine.shows(/FREE/);
});

test('each step of a one-statement loop is shown, and stepping off the end holds nothing later', async ({ open }) => {
  const machine = await open(listingOf('10 FOR I = 1 TO 2: NEXT'));
  const inspector = await InspectorPanel.open(machine);
  await inspector.stepTo('FOR I = 1 TO 2');
  await inspector.stepTo('NEXT');
  await machine.press('Step');
  await expect(inspector.items('Variables')).toHaveText(['I = 2']);
  await machine.press('Step');
  await expect(inspector.state).toContainText('Step starts');
  await machine.enter('RUN');
  await machine.enter('X = 6 * 7');
  await expect(inspector.items('Variables')).toHaveText(['I = 3', 'X = 42']);
});

test('from an error that came while it was closed: back, to a change, through the trace, and a new answer', async ({
  open,
  page,
}) => {
  const machine = await open(listingOf('10 INPUT "N? "; N\n20 R = RND(1): D = N - 3\n30 PRINT "OVER": PRINT 6 / D'));
  await machine.run(/N\?/);
  await machine.enter('3');
  await machine.shows(/DIVISION BY ZERO/);
  const inspector = await InspectorPanel.open(machine);
  const values = await inspector.items('Variables').allTextContents();
  await machine.press('Back');
  await expect.poll(() => inspector.lit).toBe('PRINT 6 / D');
  await machine.shows(/OVER\s*$/);
  await machine.press('D = 0');
  await expect(inspector.state).toHaveText('Paused in line 20, before D = N - 3, which sets D to 0');
  await expect.poll(() => machine.text()).not.toMatch(/OVER/);

  const slider = machine.element.getByRole('slider', { name: 'Moment in the run' });
  await slider.press('Home');
  await expect(inspector.state).toContainText('Paused in line 10,');
  await machine.press('Continue');
  await machine.shows(/DIVISION BY ZERO/);
  await expect(inspector.items('Variables')).toHaveText(values);
  await expect(slider).toHaveAttribute('aria-valuetext', /^Reaches the start/);

  await tab(machine, 'Trace').click();
  const rows = machine.element.getByRole('table', { name: 'Trace table' }).getByRole('row');
  await expect(rows.first().getByRole('columnheader')).toHaveText(['Statement', 'N', 'R', 'D']);
  await expect(rows.nth(1).getByRole('cell')).toHaveText(['3', '', '']);
  await rows.nth(1).getByRole('button').click();
  await machine.press('Take over');
  await machine.press('Continue');
  await page.keyboard.type('5\n');
  await machine.shows(/N\? 5\s+OVER\s+3\s/);
  await expect(machine.element.getByText(/DIVISION BY ZERO/)).toHaveCount(0);
});

test('Time counts a run that has ended, dims a line never reached, and follows the next run', async ({ open }) => {
  const source = '10 FOR I = 1 TO 9\n20 A$ = STR$(SQR(I))\n30 NEXT: PRINT FRE(0) < 0: END\n40 PRINT "NEVER"';
  const machine = await open(listingOf(source));
  await machine.run(/1/);
  await InspectorPanel.open(machine);
  await tab(machine, 'Time').click();
  const margin = machine.element.locator('.cm-line-time');
  await expect(margin).toHaveText([/^1× /, /^9× 9\d%/, /^9× /, /^0× /]);
  await expect(machine.element.locator('.cm-unreached')).toHaveText('40 PRINT "NEVER"');
  await expect(machine.element.getByRole('row', { name: /Garbage collection/ })).toContainText('1×');
  await machine.editor.fill(source.replace('TO 9', 'TO 4'));
  await expect(margin).toHaveCount(3);
  await machine.press('Run');
  await expect(margin).toHaveText([/^1× /, /^4× /, /^4× /, /^0× /]);
  await tab(machine, 'Variables').click();
  await expect(margin).toHaveCount(0);
});

test('a long listing scrolls to the lit statement', async ({ open }) => {
  const remarks = Array.from({ length: 200 }, (_, at) => `${at + 10} REM`).join('\n');
  const machine = await open(listingOf(`1 GOTO 500\n${remarks}\n500 IF A = 0 THEN A = 1: END`));
  const inspector = await InspectorPanel.open(machine);
  for (const statement of ['GOTO 500', 'IF A = 0 THEN A = 1', 'END']) await inspector.stepTo(statement);
  await expect(machine.element.locator('.cm-current-statement').first()).toBeInViewport();
});

test('a line that has been edited since the run is not lit', async ({ open }) => {
  const machine = await open(listingOf('10 A = 1: B = 2'));
  const inspector = await InspectorPanel.open(machine);
  await inspector.stepTo('A = 1');
  await machine.editor.fill('10 PRINT "SOMETHING ELSE"');
  await machine.press('Step');
  await expect(inspector.state).toContainText('before B = 2');
  expect(await inspector.lit).toBe('');
});

test('a large array is shown a page at a time', async ({ open, page }) => {
  const machine = await open(listingOf('10 DIM A%(149, 99): A%(1, 0) = 5: A%(149, 99) = -7'));
  const inspector = await InspectorPanel.open(machine);
  await machine.press('Run');
  await expect(inspector.pane('Variables')).toContainText('0, 5, 0');
  await machine.press('A%(149,99)');
  await expect(inspector.items('Variables')).toHaveCount(20);
  await expect(inspector.items('Variables').nth(1)).toHaveText('A%(1,0) = 5');
  await machine.element.getByRole('slider', { name: 'Page of array A%' }).focus();
  await page.keyboard.press('End');
  await expect(inspector.items('Variables').last()).toHaveText('A%(149,99) = -7');
  await expect(inspector.items('Variables')).toHaveCount(20);
});

test('the memory map warns of arrays in a graphics page, until LOMEM: moves them', async ({ open }) => {
  const machine = await open(listingOf('10 DIM A(2000): HGR'));
  const inspector = await InspectorPanel.open(machine);
  const memory = inspector.pane('Memory');
  await machine.press('Run');
  await tab(machine, 'Memory has a warning').click();
  await expect(memory.getByRole('alert')).toContainText(/the arrays in hi-res page 1.*LOMEM: 16384/);
  await machine.editor.fill('10 LOMEM: 16384: DIM A(2000): HGR');
  await machine.press('Run');
  await expect(memory).toContainText('arrays 10012 at 16384');
  await expect(memory.getByRole('alert')).toBeEmpty();
});

test('statements and values stay text', async ({ open }) => {
  const markup = '<img src=x onerror=alert(1)></script>';
  const machine = await open('<applesoft-listing></applesoft-listing>');
  await machine.element.evaluate(
    (listing, source) => Object.assign(listing, { source }),
    `10 A$ = "${markup}" + CHR$(7): B$(0) = A$: END`,
  );
  const inspector = await InspectorPanel.open(machine);
  await machine.press('Step');
  await expect(inspector.state).toContainText(markup);
  await machine.press('Continue');
  await machine.press('B$(10)');
  await expect(inspector.items('Variables')).toContainText([`A$ = "${markup}␇"`, `B$(0) = "${markup}␇"`]);
  await expect(machine.element.locator('img:not(.cm-widgetBuffer)')).toHaveCount(0);
});

test('a read-only listing can be inspected, but not changed', async ({ open, page }) => {
  const machine = await open(listingOf(NESTED, 'readonly'));
  const inspector = await InspectorPanel.open(machine);
  await machine.editor.click();
  await page.keyboard.type('XYZ');
  await inspector.stepTo('A = 1');
  expect(await machine.source()).toBe(NESTED);
  await expect(machine.button('Renumber')).toHaveCount(0);
});

test('in the manual it works by keyboard, is accessible in both themes and fits a phone', async ({ page }) => {
  await page.goto('guide/using-this-manual/');
  const machine = Machine.on(page);
  const inspector = await InspectorPanel.open(machine);
  await machine.element.evaluate((listing) => listing.classList.add('inspected'));
  await machine.editor.fill('10 DIM A(2000): HGR: FOR I = 1 TO 2\n20 NEXT');
  await machine.button('Step').focus();
  for (const statement of ['DIM A(2000)', 'HGR', 'FOR I = 1 TO 2', 'NEXT']) {
    await page.keyboard.press('Enter');
    await expect.poll(() => inspector.lit).toBe(statement);
  }
  await machine.press('A(2000)');
  expect(await accessibilityFaults(page, 'applesoft-listing.inspected')).toEqual([]);
  await tab(machine, 'Variables').press('ArrowRight');
  await expect(machine.element.getByRole('table', { name: 'Trace table' })).toBeVisible();
  expect(await accessibilityFaults(page, 'applesoft-listing.inspected')).toEqual([]);
  await page.keyboard.press('ArrowRight');
  await expect(machine.element.locator('.cm-unreached')).toHaveCount(0);
  await machine.press('Back');
  await machine.press('Take over');
  await expect(machine.element.locator('.cm-unreached')).toHaveCount(1);
  expect(await accessibilityFaults(page, 'applesoft-listing.inspected')).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize(PHONE);
  expect(await accessibilityFaults(page, 'applesoft-listing.inspected')).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
});
