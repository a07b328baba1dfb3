import { expect, test } from 'vitest';
import { findChromium } from '../../../components/tooling/find-chromium.ts';

/** A pretend machine. `installs` maps the end of a command that succeeds to the file that it leaves. */
function machine({ files = [], env = {}, isRoot = true, installs = {} }) {
  const present = new Set<string>(files);
  const commands: string[] = [];
  const run = (command: string[]) => {
    commands.push(command.join(' '));
    const ending = Object.keys(installs).find((each) => command.join(' ').endsWith(each));
    if (ending) present.add(installs[ending]);
    return ending !== undefined;
  };
  return {
    env: { PATH: '/bin', ...env },
    isRoot,
    playwrightPath: '/cache/chrome',
    exists: (path) => present.has(path),
    run,
    commands,
  };
}

test('the setting comes first, then PATH, then Playwright’s own, and nothing is installed', () => {
  const files = ['/mine', '/bin/chromium', '/cache/chrome'];
  const hosts = [
    machine({ files, env: { CHROMIUM_PATH: '/mine' } }),
    machine({ files }),
    machine({ files: ['/cache/chrome'] }),
  ];
  expect(hosts.map((host) => findChromium(host))).toEqual(files);
  expect(hosts.flatMap(({ commands }) => commands)).toEqual([]);
});

test('a setting that names no file is an error', () => {
  expect(() => findChromium(machine({ env: { CHROMIUM_PATH: '/gone' } }))).toThrow(/CHROMIUM_PATH is \/gone/);
});

test('with none, Playwright downloads one', () => {
  expect(findChromium(machine({ installs: { '--no-shell chromium': '/cache/chrome' } }))).toBe('/cache/chrome');
});

test('where that fails, Debian’s package is installed', () => {
  const host = machine({
    files: ['/bin/apt-get'],
    isRoot: false,
    installs: { 'recommends chromium': '/bin/chromium' },
  });
  expect(findChromium(host)).toBe('/bin/chromium');
  expect(host.commands.at(-1)).toMatch(/^sudo -n apt-get install/);
});

test('where both fail, the message says what to do', () => {
  expect(() => findChromium(machine({ files: ['/bin/apt-get'] }))).toThrow(/set CHROMIUM_PATH/);
});
