import { defineConfig } from '@playwright/test';
import { findChromium } from '../components/tooling/find-chromium.ts';

const port = process.env.TEST_PORT ?? '4399';
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'browser',
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // A test that passes only at its second try is reported as flaky, and wants mending.
  retries: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'dot',
  use: {
    baseURL,
    // It would store the whole site for every test; the tests of offline use allow it again.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium() },
  },
  webServer: {
    command: `"${process.execPath}" components/tooling/serve.ts`,
    cwd: '..',
    env: { PORT: port, HOST: '127.0.0.1', BASE_PATH: '' },
    url: baseURL,
  },
});
