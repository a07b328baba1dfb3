import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';
import { findChromium } from '../../components/tooling/find-chromium.ts';

/** The little that the flows ask of a browser. Clicks and keys are the browser's own, so they count as gestures. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  /** The value of an expression, awaited. */
  evaluate(expression: string): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  /** A line break is Enter. */
  type(text: string): Promise<unknown>;
  close(): Promise<unknown>;
}

const WINDOW = { width: 1200, height: 900 };
const WEBDRIVER_ENTER = '\uE007';

const onPath = (...commands: string[]) =>
  commands
    .flatMap((command) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command)))
    .find(existsSync);

async function byPuppeteer(browser: 'chrome' | 'firefox', executablePath: string): Promise<Driver> {
  const args = browser === 'chrome' ? ['--disable-component-update', '--disable-quic'] : [];
  if (browser === 'chrome' && process.getuid?.() === 0) args.push('--no-sandbox');
  const running = await puppeteer.launch({ browser, executablePath, args, defaultViewport: WINDOW, timeout: 90_000 });
  const page = await running.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    close: () => running.close(),
  };
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function byWebKitDriver(): Promise<Driver> {
  const port = await freePort();
  const server = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1100x24', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => process.kill(-server.pid);
  async function call(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  async function startSession() {
    await vi.waitFor(() => call('/status'), { timeout: 60_000 });
    const { sessionId } = await call('/session', { capabilities: {} });
    await call(`/session/${sessionId}/window/rect`, { width: WINDOW.width, height: WINDOW.height + 100 });
    return `/session/${sessionId}`;
  }
  const session = await startSession().catch((error) => {
    stop();
    throw error;
  });
  const act = (type: string, actions: object[]) =>
    call(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const stroke = (key: string) =>
    ['keyDown', 'keyUp'].map((type) => ({ type, value: key === '\n' ? WEBDRIVER_ENTER : key }));
  return {
    goto: (url) => call(`${session}/url`, { url }),
    evaluate: (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) => act('key', [...text].flatMap(stroke)),
    close: () => call(session, undefined, 'DELETE').finally(stop),
  };
}

const firefox = process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox');

/** `start` is undefined for an engine that is not installed. */
export const ENGINES: { name: string; start?: () => Promise<Driver> }[] = [
  { name: 'Chromium', start: () => byPuppeteer('chrome', findChromium()) },
  { name: 'Firefox', start: firefox ? () => byPuppeteer('firefox', firefox) : undefined },
  { name: 'WebKit', start: onPath('WebKitWebDriver') && onPath('xvfb-run') ? byWebKitDriver : undefined },
];
