import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { build } from 'vite';
import { serve } from './built-site.ts';

/** The Node that started npm, which may be 20, and not the newer one that npm scripts are given. */
const PLAIN_NODE = process.env.npm_node_execpath ?? process.execPath;

test.describe.configure({ mode: 'default', timeout: 240_000 });

let folder: string;
let app: string;

const node = (args: string[], cwd = app) => execFileSync(PLAIN_NODE, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const npm = (args: string[], cwd = app) => node([process.env.npm_execpath, ...args], cwd);
const write = (name: string, text: string) => writeFileSync(join(app, name), text);

test.beforeAll(() => {
  test.setTimeout(240_000);
  folder = mkdtempSync(join(tmpdir(), 'applesoft-package-'));
  app = join(folder, 'app');
  // Packed from a copy with no scripts, since `prepare` would rebuild lib/ under the other tests.
  const copy = join(folder, 'copy');
  for (const name of ['lib', 'emulator', 'LICENSE']) cpSync(name, join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = npm(['pack', '--silent'], copy).trim();
  mkdirSync(app);
  write('package.json', '{"type":"module","private":true}');
  npm(['install', '--prefer-offline', '--no-audit', '--no-fund', join(copy, tarball)]);
});

test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('holds the library alone, and does not pull in Astro', () => {
  expect(existsSync(join(app, 'node_modules/applesoft-manual/lib'))).toBe(true);
  expect(existsSync(join(app, 'node_modules/applesoft-manual/emulator'))).toBe(false);
  expect(existsSync(join(app, 'node_modules/astro'))).toBe(false);
});

test('every entry loads in plain Node, the elements too', () => {
  write(
    'main.js',
    `import { ApplesoftListing } from 'applesoft-manual';
    import 'applesoft-manual/fences';
    import 'applesoft-manual/exercise';
    import { AppleIIe, Session } from 'applesoft-manual/emulator';
    import grammar from 'applesoft-manual/grammar';
    const session = new Session(new AppleIIe(), { source: '10 PRINT 7 ^ 2' });
    session.onOutput = (text) => process.stdout.write(text);
    session.run(1e6);
    console.log(grammar.name, typeof ApplesoftListing, typeof HTMLElement);`,
  );
  expect(node(['main.js'])).toBe('49.0000001\napplesoft function undefined\n');
});

test('installs the command', () => {
  write('hello.bas', '10 print "Hello"');
  expect(npm(['exec', '--offline', '--', 'applesoft', 'run', 'hello.bas'])).toBe('Hello\n');
});

test('has declarations that check', () => {
  write(
    'typed.ts',
    `import 'applesoft-manual';
    import { AppleIIe, lint } from 'applesoft-manual/emulator';
    import grammar from 'applesoft-manual/grammar';
    export const values: [number, number, string] = [new AppleIIe().cycles, lint('')[0].row, grammar.name];
    export const screen: string = document.createElement('applesoft-listing').screenText;
    document.addEventListener('applesoft-output', ({ detail }) => detail.text.trim());
    // @ts-expect-error
    document.body.addEventListener('applesoft-error', ({ detail }) => detail.text);
    // @ts-expect-error
    new AppleIIe().press('A');`,
  );
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  expect(node([resolve('node_modules/typescript/bin/tsc'), ...options, 'typed.ts'])).toBe('');
});

test('types its tags in React’s TSX', () => {
  for (const name of ['@types/react', 'csstype'])
    cpSync(`node_modules/${name}`, join(app, 'react/node_modules', name), { recursive: true });
  cpSync(join(app, 'node_modules/applesoft-manual'), join(app, 'react/node_modules/applesoft-manual'), {
    recursive: true,
  });
  write(
    'react/page.tsx',
    `import type { ApplesoftListing } from 'applesoft-manual';
    import { useRef } from 'react';
    export const Page = () => (
      <main>
        <applesoft-listing ref={useRef<ApplesoftListing>(null)} key="a" className="b" source="10 END" no-dos
          onapplesoft-output={({ detail }) => detail.text.trim()}><pre>10 END</pre></applesoft-listing>
        <applesoft-console speed="fast" />
        {/* @ts-expect-error */}
        <applesoft-console speed="warp" />
      </main>
    );`,
  );
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--jsx', 'react-jsx'];
  expect(node([resolve('node_modules/typescript/bin/tsc'), ...options, 'react/page.tsx'])).toBe('');
});

test('carries the notices of the libraries in its bundles, as the site does', () => {
  for (const folder of [join(app, 'node_modules/applesoft-manual/lib'), 'dist/embed']) {
    expect(readFileSync(join(folder, 'licences/lit.md'), 'utf8')).toMatch(/lit-html.*Copyright.*Google/s);
    expect(readFileSync(join(folder, 'licences/editor.md'), 'utf8')).toMatch(/@codemirror\/view.*Copyright/s);
  }
  expect(readFileSync('dist/licences.txt', 'utf8')).toMatch(/@codemirror\/view.*lit-html.*pagefind/s);
});

test('has a manifest of its elements', () => {
  const installed = join(app, 'node_modules/applesoft-manual');
  const { customElements } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const [{ declarations }] = JSON.parse(readFileSync(join(installed, customElements), 'utf8')).modules;
  const listing = declarations.find(({ tagName }) => tagName === 'applesoft-listing');
  const names = (list) => list.map(({ name }) => name);
  expect(declarations.map(({ tagName }) => tagName)).toContain('applesoft-console');
  expect(names(listing.attributes)).toEqual(expect.arrayContaining(['src', 'no-dos']));
  expect(names(listing.members)).toEqual(expect.arrayContaining(['run', 'stop', 'screenText']));
  expect(names(listing.events)).toContain('applesoft-end');
});

test('works in a page built by Vite, which under /embed/ is not taken for a manual', async ({ page }) => {
  write(
    'index.html',
    `<script type="module">import 'applesoft-manual';</script>
    <applesoft-listing><pre>10 PRINT 6 * 7</pre></applesoft-listing>`,
  );
  await build({ root: app, base: '/embed/', configFile: false, logLevel: 'error' });
  const site = await serve(join(app, 'dist'), '/embed/');
  try {
    await page.goto(site.url);
    await page.getByRole('button', { name: 'Edit' }).click();
    await page.getByRole('textbox', { name: 'Applesoft program' }).pressSequentially(' + 1');
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect
      .poll(() => page.locator('applesoft-listing').evaluate((element) => element.screenText))
      .toContain('43');
    await expect(page.locator('a[href*=playground]')).toHaveCount(0);
  } finally {
    site.stop();
  }
});
