import { countActivity, expect, listingOf, Machine, recordEvents, test } from './support/elements.ts';

const COUNTING = '10 N = N + 1: VTAB 1: PRINT N: GOTO 10';
const countOn = async (machine: Machine) => Number.parseInt(await machine.text(), 10) || 0;

test('section 2.4 prints the digits of a real IIe, in the manual itself', async ({ page }) => {
  await page.goto('2-variables-and-arithmetic/2-4-functions/');
  const machine = Machine.on(page);
  await machine.run(/\n\]\n*$/);
  await machine.enter('print 7^2');
  await expect(machine.screen).toContainText('49.0000001');
});

test('a program takes the focus for INPUT and GET, and leaves a usable prompt', async ({ open, page }) => {
  const machine = await open(listingOf('10 INPUT "N? ";N: GET K$: PRINT N * 2;K$'));
  await machine.run('N?');
  await expect(machine.keyboard).toBeFocused();
  await page.keyboard.type('21\nx');
  await machine.shows('42X');
  await machine.enter('PRINT N + 1');
  await machine.shows('\n22\n');
});

test('a program that wants no keys leaves the focus on Run', async ({ open }) => {
  const machine = await open(listingOf('10 PRINT "DONE"'));
  await machine.run(/DONE\s+\]/);
  await expect(machine.button('Run')).toBeFocused();
});

for (const program of [
  '10 GOTO 10',
  '10 ONERR GOTO 20\n20 GOTO 20',
  '10 WAIT 768,1',
  '10 POKE 768,76: POKE 769,0: POKE 770,3: CALL 768',
  '10 INPUT A',
]) {
  test(`Stop breaks into ${JSON.stringify(program)}`, async ({ open }) => {
    const machine = await open(listingOf(`5 PRINT "GOING"\n${program}`, 'speed="unlimited"'));
    await machine.run('GOING');
    await machine.press('Stop');
    await machine.shows('BREAK');
    await machine.atPrompt();
  });
}

test('one worker, started on first use, serves all, and an unlimited machine starves none', async ({ open, page }) => {
  const hog = await open(listingOf('10 PRINT "GOING"\n20 GOTO 20', 'speed="unlimited"') + listingOf(COUNTING));
  await expect(hog.button('Run')).toBeVisible();
  expect(page.workers()).toHaveLength(0);
  await hog.run('GOING');
  const other = Machine.on(page, 1);
  await other.press('Run');
  await expect.poll(() => countOn(other)).toBeGreaterThan(50);
  expect(page.workers()).toHaveLength(1);
});

test('Unlimited is one click away', async ({ open }) => {
  const machine = await open(listingOf('10 PRINT "GOING": FOR I = 1 TO 1E6: NEXT : PRINT "DONE"'));
  await machine.run('GOING');
  await expect(machine.button('1 MHz')).toHaveAttribute('aria-pressed', 'true');
  await machine.press('Unlimited');
  await machine.shows('DONE');
});

test('events tell of the run, the output, an error and the end', async ({ open, page }) => {
  const machine = await open(listingOf('10 PRINT "A","B"\n20 PRINT 1 / 0', 'speed="unlimited"'));
  const heard = await recordEvents(page);
  await machine.element.evaluate((element) => element.run());
  await expect.poll(async () => (await heard()).at(-1)[0]).toBe('end');
  await machine.element.evaluate((element) => element.stop());
  const events = await heard();
  const output = events.filter(([name]) => name === 'output').map(([, { text }]) => text);
  expect(output.join('')).toBe('A               B\n\n?DIVISION BY ZERO ERROR IN 20\n');
  expect(events.filter(([name]) => name !== 'output')).toEqual([
    ['run', null],
    ['error', { message: 'DIVISION BY ZERO ERROR IN 20', name: 'DIVISION BY ZERO', code: 133, line: 20 }],
    ['end', null],
    ['stop', null],
  ]);
});

test('replies and set-up lines are given, and the set-up is not seen', async ({ open }) => {
  const machine = await open(
    listingOf('10 INPUT A: GET B$: PRINT A * PEEK(768);B$', 'setup="POKE 768,3" replies="14\n  @keys Y"'),
  );
  await machine.run('42Y');
  expect(await machine.text()).not.toContain('POKE');
});

test('the counter at 78 and 79 moves while the machine waits', async ({ open, page }) => {
  const machine = await open(
    listingOf('10 PRINT "KEY": FOR I = 1 TO 4: GET K$: PRINT PEEK(78) + 256 * PEEK(79): NEXT'),
  );
  await machine.run('KEY');
  await expect(machine.keyboard).toBeFocused();
  // A key that is typed ahead leaves the machine no time to wait.
  for (let answered = 1; answered <= 4; answered++) {
    await page.keyboard.press('A');
    await machine.shows(new RegExp(`KEY(\\n\\d+){${answered}}`));
  }
  await machine.atPrompt();
  const counts = (await machine.text()).match(/^\d+$/gm).map(Number);
  expect(Math.max(...counts) - Math.min(...counts)).toBeGreaterThan(500);
});

test('a waiting machine is not drawn and keeps the worker asleep', async ({ open, page }) => {
  const activity = await countActivity(page);
  const machine = await open(listingOf('10 FLASH : PRINT "LOOK": NORMAL'));
  await machine.run(/LOOK\s+\]/);
  await expect.poll(activity).toEqual({ draws: 0, messages: 0 });
  const timers = await page.workers()[0].evaluate(async () => {
    let reads = 0;
    const now = performance.now.bind(performance);
    performance.now = () => now() + 0 * reads++;
    await new Promise((resolve) => setTimeout(resolve, 200));
    return reads;
  });
  expect(timers).toBe(0);
  await expect(machine.element.locator('canvas').last()).toHaveCSS('animation-name', 'blink');
});

test('a machine out of view runs on but is not drawn', async ({ open, page }) => {
  const activity = await countActivity(page);
  const machine = await open(listingOf(COUNTING) + '<br>'.repeat(200));
  await machine.run(/^\d/);
  await expect.poll(async () => (await activity()).draws).toBeGreaterThan(0);
  await page.evaluate(() => scrollTo(0, 3000));
  await expect.poll(async () => (await activity()).draws).toBe(0);
  const count = await countOn(machine);
  await expect.poll(() => countOn(machine)).toBeGreaterThan(count);
});

test('an empty slot hangs with a hint, and Reset recovers', async ({ open }) => {
  const machine = await open(listingOf('10 PR# 4: PRINT "LOST"', 'no-dos'));
  await machine.press('Run');
  const hint = machine.element.getByText(/slot 4/i);
  await expect(hint).toBeVisible();
  await machine.press('Reset');
  await machine.atPrompt();
  await expect(hint).toBeHidden();
});

test('a jump to an unknown ROM address says which', async ({ open }) => {
  const machine = await open(listingOf('10 CALL 53249'));
  await machine.press('Run');
  await expect(machine.element.getByText(/\$D001/)).toBeVisible();
});

test('a program that cannot be read says why', async ({ open }) => {
  const machine = await open(listingOf('10 PRINT 1\n20 PRINT "é"'));
  await machine.press('Run');
  await expect(machine.element.getByRole('alert')).toContainText(/line 20.*é/);
});

test('the worker starts when the pointer reaches Run', async ({ open, page }) => {
  const machine = await open(listingOf('10 PRINT "WARM"'));
  await machine.button('Run').hover();
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await machine.text()).toBe('');
  await machine.run('WARM');
  expect(page.workers()).toHaveLength(1);
});

test("a screen that scrolls adds nothing to its page's layout shift", async ({ open, page }) => {
  const source = '10 FOR I = 1 TO 30: PRINT "ROW ";I: FOR J = 1 TO 20: NEXT J,I: PRINT "END"';
  const machine = await open(listingOf(source, 'autorun'));
  await expect(machine.screen).toContainText('END');
  const since = await page.evaluate(() => performance.now());
  await machine.element.evaluate(
    (element, again) => Object.assign(element, { source: again }).run(),
    source.replace('END', 'FIN'),
  );
  await expect(machine.screen).toContainText('FIN');
  const shifts = await page.evaluate((since) => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().filter(({ startTime }) => startTime > since).length;
  }, since);
  expect(shifts).toBe(0);
});
