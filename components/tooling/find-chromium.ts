import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** The headless shell comes first, since it opens a page with a third less work. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const INSTALL_PATIENCE_MS = 600_000;
const ADVICE = `The browser tests need Chromium, and none could be found or installed. Do one of these, then try again:
  - set CHROMIUM_PATH to the full path of a Chromium or Chrome that you have;
  - install your system's package (on Debian: sudo apt-get install chromium);
  - run: npx playwright install --with-deps chromium`;

/** The machine, as far as finding a browser goes. */
export interface Host {
  readonly env: NodeJS.ProcessEnv;
  readonly isRoot: boolean;
  readonly playwrightPath: string;
  exists(path: string): boolean;
  /** Whether the command succeeded. */
  run(command: readonly string[]): boolean;
}

const thisMachine: Host = {
  env: process.env,
  isRoot: process.getuid?.() === 0,
  playwrightPath: chromium.executablePath(),
  exists: existsSync,
  run([command, ...args]) {
    console.error(`Installing Chromium: ${command} ${args.join(' ')}`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    return spawnSync(command, args, { stdio: ['ignore', 2, 2], env, timeout: INSTALL_PATIENCE_MS }).status === 0;
  },
};

function onPath(host: Host, commands: readonly string[]): string | undefined {
  const folders = (host.env.PATH ?? '').split(delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(host.exists);
}

function installed(host: Host): string | undefined {
  return onPath(host, COMMANDS) ?? [host.playwrightPath].find(host.exists);
}

function install(host: Host): void {
  const playwright = [process.execPath, createRequire(import.meta.url).resolve('@playwright/test/cli')];
  const hasApt = onPath(host, ['apt-get']) !== undefined;
  if (host.run([...playwright, 'install', '--no-shell', 'chromium'])) {
    if (hasApt && host.isRoot) host.run([...playwright, 'install-deps', 'chromium']);
  } else if (hasApt) {
    // sudo -n fails where it would have asked for a password.
    const apt = [...(host.isRoot ? [] : ['sudo', '-n']), 'apt-get'];
    host.run([...apt, 'update']);
    host.run([...apt, 'install', '--yes', '--no-install-recommends', 'chromium']);
  }
}

/** CHROMIUM_PATH, then PATH, then Playwright's own; failing those, Playwright's download, then Debian's package. */
export function findChromium(host: Host = thisMachine): string {
  const chosen = host.env.CHROMIUM_PATH;
  if (chosen && !host.exists(chosen)) throw new Error(`CHROMIUM_PATH is ${chosen}, but there is no such file.`);
  if (chosen) return chosen;
  if (!installed(host)) install(host);
  const found = installed(host);
  if (!found) throw new Error(ADVICE);
  return found;
}
