import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type Page } from '@playwright/test';
import { findChromium } from '../../components/tooling/find-chromium.ts';
import { serveSite } from '../../components/tooling/site-server.ts';
import { AppleIIe } from '../../emulator/apple-iie.ts';
import { CYCLES_PER_SECOND } from '../../emulator/hardware/clock.ts';
import { Session } from '../../emulator/session/index.ts';
import { listingOf, startHost } from '../browser/support/host-server.ts';

const MANUAL_PAGE = '2-variables-and-arithmetic/2-4-functions/';
const VISITS = 5;
const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const READING_MS = 3000;
const MACHINES = 20;
/** About ten seconds of scrolling text between two marks. */
const PACED_PROGRAM = '10 PRINT "START"\n20 FOR I = 1 TO 200: PRINT I, SQR(I) > 9: NEXT\n30 PRINT "FINISH"\n40 GOTO 40';

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function inFreshPage<Result>(browser: Browser, url: string, measure: (page: Page) => Promise<Result>) {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.goto(url);
  await page.locator('applesoft-listing').first().scrollIntoViewIfNeeded();
  await page.waitForLoadState('networkidle');
  return measure(page).finally(() => page.close());
}

/** Opens the page on a slow link, and clicks Run after `readingMs` with the listing in view. */
async function onSlowLink(browser: Browser, url: string, readingMs: number): Promise<number> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Network.enable');
  await protocol.send('Network.emulateNetworkConditions', SLOW_LINK);
  await page.goto(url);
  await page.locator('applesoft-listing').first().scrollIntoViewIfNeeded();
  await page.waitForTimeout(readingMs);
  return clickToOutput(page).finally(() => page.close());
}

async function medianOfVisits(visit: () => Promise<number>): Promise<number> {
  const times: number[] = [];
  while (times.length < VISITS) times.push(await visit());
  return median(times);
}

/** A bare click, with no hover before it to start the worker early. */
function clickToOutput(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const listing = document.querySelector('applesoft-listing');
    const next = (name) =>
      new Promise((resolve) => listing.addEventListener(name, () => resolve(performance.now()), { once: true }));
    const [output, end, clicked] = [next('applesoft-output'), next('applesoft-end'), performance.now()];
    listing.shadowRoot.querySelector('[part~=run]').click();
    await end;
    return (await output) - clicked;
  });
}

async function layoutShift(page: Page): Promise<number> {
  await page.getByRole('button', { name: 'Edit' }).first().click();
  await page.locator('.cm-content').waitFor();
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((total, { value }) => total + value, 0);
  });
}

function secondsOnARealMachine(): number {
  const apple = new AppleIIe();
  const session = new Session(apple, { source: PACED_PROGRAM });
  const marks: number[] = [];
  session.onOutput = (text) => /START|FINISH/.test(text) && marks.push(apple.cycles);
  while (marks.length < 2) session.run(100_000);
  return (marks[1] - marks[0]) / CYCLES_PER_SECOND;
}

/** The heap and buffers that the page's worker keeps, in bytes. */
async function workerMemory(page: Page): Promise<number> {
  const protocol = await page.context().newCDPSession(page);
  const { targetInfos } = await protocol.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ type }) => type === 'worker');
  const { sessionId } = await protocol.send('Target.attachToTarget', { targetId, flatten: false });
  const ask = (id: number, method: string) =>
    new Promise((resolve) => {
      protocol.on('Target.receivedMessageFromTarget', ({ message }) => {
        const answer = JSON.parse(message);
        if (answer.id === id) resolve(answer.result);
      });
      protocol.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
    });
  await ask(1, 'HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await ask(2, 'Runtime.getHeapUsage');
  await protocol.detach();
  return usedSize + backingStorageSize;
}

/** Starts the page's first element alone, to weigh the worker, and then all the others together. */
async function crowd(page: Page) {
  await page.setViewportSize({ width: 1280, height: 1000 });
  await page.evaluate(() => document.querySelector('applesoft-listing').run());
  await page.waitForFunction(() => document.querySelector('applesoft-listing').screenText.includes('GOING'));
  const memoryOfOne = await workerMemory(page);
  const { seconds, longestTask } = await page.evaluate(async () => {
    let longestTask = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
    }).observe({ type: 'longtask' });
    const timeOf = (listing, mark) =>
      new Promise((resolve) =>
        listing.addEventListener(
          'applesoft-output',
          ({ detail }) => detail.text.includes(mark) && resolve(performance.now()),
        ),
      );
    const timings = [];
    for (const listing of [...document.querySelectorAll('applesoft-listing')].slice(1)) {
      timings.push(Promise.all([timeOf(listing, 'START'), timeOf(listing, 'FINISH')]));
      await listing.run();
      await new Promise(requestAnimationFrame);
    }
    return { seconds: (await Promise.all(timings)).map(([start, finish]) => (finish - start) / 1000), longestTask };
  });
  const expected = secondsOnARealMachine();
  return {
    paceError: Math.max(...seconds.map((taken) => Math.abs(expected / taken - 1))) * 100,
    longestTask,
    memory: ((await workerMemory(page)) - memoryOfOne) / MACHINES / 1000,
  };
}

/** Measures the built site in dist/ in Chromium. Each figure's name ends with its unit. */
export async function measureBrowser(): Promise<Record<string, number>> {
  const folder = fileURLToPath(new URL('../../dist', import.meta.url));
  const server = await serveSite({ folder, base: '/', host: '127.0.0.1', port: 0 });
  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const host = await startHost(site);
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const visits: number[][] = [];
    while (visits.length < VISITS) {
      visits.push(
        await inFreshPage(browser, site + MANUAL_PAGE, async (page) => [
          await clickToOutput(page),
          await clickToOutput(page),
        ]),
      );
    }
    const hog = listingOf('10 PRINT "GOING"\n20 GOTO 20', 'speed="unlimited"');
    const crowded = await inFreshPage(browser, host.page(hog + listingOf(PACED_PROGRAM).repeat(MACHINES)), crowd);
    return {
      'click on Run to first output, the first time (ms)': median(visits.map(([first]) => first)),
      'click on Run to first output, after that (ms)': median(visits.map(([, second]) => second)),
      'the same at 1.6 Mbit/s and 150 ms, after three seconds of reading (ms)': await medianOfVisits(() =>
        onSlowLink(browser, site + MANUAL_PAGE, READING_MS),
      ),
      'the same, the moment that the page has loaded (ms)': await medianOfVisits(() =>
        onSlowLink(browser, site + MANUAL_PAGE, 0),
      ),
      'layout shift on loading and on opening the editor (CLS)': await inFreshPage(
        browser,
        site + MANUAL_PAGE,
        layoutShift,
      ),
      '20 listings beside an unlimited one: worst error in pace (%)': crowded.paceError,
      '20 listings: longest main-thread task, 0 if none reached 50 (ms)': crowded.longestTask,
      '20 listings: worker memory for each (kB)': crowded.memory,
    };
  } finally {
    await browser.close();
    host.close();
    server.close();
  }
}
