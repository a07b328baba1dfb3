// The main flows and the faults that differ by engine, against the built site, in each engine that is installed.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { listingOf, startHost } from '../browser/support/host-server.ts';
import { deploy } from './deployment.ts';
import { ENGINES } from './drivers.ts';
import { Reader } from './reader.ts';

const MANUAL_PAGE = '2-variables-and-arithmetic/2-4-functions/';
const PIECE = /^\/embed\/(machine|editor)\.js$/;

for (const { name, start } of ENGINES) {
  if (!start && process.env.REQUIRE_ENGINES) throw new Error(`${name} is not installed, and REQUIRE_ENGINES is set.`);
  if (!start) console.warn(`${name} is not installed, so its tests are skipped. See docs/testing.md.`);
}

describe.for(ENGINES)('$name', ({ name, start }) => {
  if (!start) return test.skip('is not installed');
  let reader: Reader;
  let site: Awaited<ReturnType<typeof deploy>>;
  let host: Awaited<ReturnType<typeof startHost>>;
  const embed = (html: string, options?) => reader.driver.goto(host.page(html, options));

  beforeAll(async () => {
    reader = new Reader(await start());
  });
  afterAll(() => reader?.driver.close());
  // New ports are new origins, with nothing stored or cached.
  beforeEach(async () => {
    site = await deploy();
    host = await startHost(site.url);
  });
  afterEach(() => {
    host.close();
    site.close();
  });

  test('an embed under the strict policy runs, takes INPUT and is edited', async () => {
    await embed(listingOf('10 INPUT "N? ";N: PRINT N * 2'));
    await reader.press('Run');
    await reader.sees('N?');
    await reader.hasFocusIn('[aria-label^="Apple IIe keyboard"]');
    await reader.driver.type('21\n');
    await reader.sees('\n42\n');
    await reader.append('1');
    await reader.source().toBe('10 INPUT "N? ";N: PRINT N * 21');
  });

  test('an edit and a file on the disk last through a reload', async () => {
    const page = listingOf('10 D$ = CHR$(4): PRINT D$"CATALOG": PRINT D$"SAVE KEPT": PRINT 11', 'storage');
    await embed(page);
    await reader.append('1');
    await reader.press('Run');
    await reader.sees('111');
    const isStored = () =>
      new Promise((resolve) => {
        indexedDB.open('applesoft').onsuccess = ({ target: { result } }) => {
          const request = result.transaction('disks').objectStore('disks').count('shared');
          request.onsuccess = () => resolve(request.result > 0);
        };
      });
    await reader.soon(isStored).toBe(true);
    await embed(page);
    await reader.press('Run');
    await reader.sees(/A \d+ KEPT\s+111/);
  });

  test('search finds a keyword and words of the text', async () => {
    await reader.driver.goto(site.url + MANUAL_PAGE);
    await reader.press('Search');
    await reader.hasFocusIn('#search input');
    await reader.driver.type('nested loops');
    await reader
      .soon((all) =>
        all('#search a')
          .map((link) => link.href)
          .join(),
      )
      .toContain('3-3-loops');
  });

  test('a page of the manual runs and edits after a deployment has renamed its chunks', async () => {
    site.answer = (path) => (/^\/_astro\/(machine|editor)\./.test(path) ? 404 : undefined);
    await reader.driver.goto(site.url + MANUAL_PAGE);
    await reader.append('\n999 PRINT 6 * 111');
    await reader.press('Run');
    await reader.sees('666');
  });

  test('an open embed takes the pieces of a new deployment, unless their contract differs', async () => {
    site.answer = (path) => (PIECE.test(path) ? 503 : undefined);
    await embed(listingOf('10 PRINT 1 / 0'));
    await reader.source().toBe('10 PRINT 1 / 0');
    site.answer = (path) => {
      if (path === '/embed/editor.js') return 'export const CONTRACT = -1;';
      return PIECE.test(path) ? site.script(path).replaceAll('DIVISION BY ZERO', 'DIVISION BY NOUGHT') : 404;
    };
    await reader.press('Run');
    await reader.sees('DIVISION BY NOUGHT');
    await reader.press('Edit');
    await reader.isTold('from another release than this page. Reload the page.');
  });

  test('Retry works once the host is back', async () => {
    site.answer = (path) => (PIECE.test(path) ? 503 : undefined);
    await embed(listingOf('10 PRINT 6 * 7'));
    await reader.press('Run');
    await reader.isTold('The emulator could not be loaded. Check the connection.');
    site.answer = () => undefined;
    await reader.press('Retry');
    await reader.sees('42');
  });

  test('it works under a nonce and Trusted Types', async () => {
    const policy = `default-src 'none'; script-src 'nonce-abc'; worker-src blob:; require-trusted-types-for 'script'; trusted-types lit-html applesoft`;
    const script = `<script type="module" nonce="abc" src="${site.url}embed/applesoft.js"></script>`;
    await reader.driver.goto(host.barePage(script + listingOf('10 HGR: TEXT: PRINT 6 * 7'), { policy }));
    await reader.append('0');
    await reader.press('Run');
    await reader.sees('420');
  });

  test('a policy that stops it is named', async () => {
    const scripts = (...files) => `script-src ${files.map((file) => `${site.url}embed/${file}`).join(' ')}`;
    const policies = {
      'must allow worker-src blob:': scripts(''),
      'must allow script-src http://127.0.0.1': scripts('applesoft.js', 'lit.js'),
      'trusted-types list must include applesoft': `require-trusted-types-for 'script'; trusted-types lit-html`,
    };
    for (const [message, policy] of Object.entries(policies)) {
      await embed(listingOf('10 PRINT 6 * 7'), { policy });
      await reader.press('Run');
      const isEnforced = !policy.includes('trusted') || (await reader.ask(() => 'trustedTypes' in window));
      await (isEnforced ? reader.isTold(message) : reader.sees('42'));
    }
  });

  test('a click puts the caret where it fell, and changed lines stay in one column', async () => {
    await embed(listingOf('10 PRINT 11\n20 PRINT 22\n30 END\n40 END'));
    await reader.clickWhere((all) => {
      const box = all('.token-number')[1]?.getBoundingClientRect();
      return box && [box.x + box.width / 2, box.y + box.height / 2];
    });
    await reader.hasFocusIn('.cm-content');
    await reader.driver.type('3');
    await reader.source().toContain('20 PRINT 232\n');

    await embed(listingOf('10 PRINT 11\n20 PRINT 22\n30 END\n40 END'));
    const columns = (all) => all('.token-line-number').map((number) => number.getBoundingClientRect().x);
    await reader.soon(columns).toHaveLength(4);
    await reader.ask((all) => {
      all('applesoft-listing')[0].source += '\n50 END';
    });
    await reader.soon(columns).toHaveLength(5);
    expect(new Set(await reader.ask(columns)).size).toBe(1);
  });

  test('Run and Edit take the focus within the click, as iOS needs, and keep keys from the host', async () => {
    await embed(listingOf('10 INPUT A$: PRINT "GOT "; A$'));
    await reader.ask((all) => {
      window.fields = [];
      addEventListener('click', () => {
        const focused = all('textarea, [contenteditable]').filter((each) => each.getRootNode().activeElement === each);
        window.fields.push(focused.length);
      });
      addEventListener('keydown', (event) => event.key === '/' && event.preventDefault());
    });
    await reader.press('Run');
    await reader.sees('?');
    await reader.hasFocusIn('[aria-label^="Apple IIe keyboard"]');
    await reader.driver.type('1/2\n');
    await reader.sees('GOT 1/2');
    await reader.append(';4/2');
    await reader.source().toMatch(/A\$;4\/2$/);
    expect(await reader.ask(() => window.fields)).toEqual([1, 1]);
  });

  // With no sound device, Firefox never starts an AudioContext.
  test.skipIf(name === 'Firefox')('a first sound that comes seconds after Run is played', async () => {
    await embed(listingOf('10 FOR I = 1 TO 6000: NEXT: PRINT CHR$(7)'));
    await reader.ask(() => {
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function (...times) {
        this.addEventListener('ended', () => Object.assign(window, { played: true }));
        start.apply(this, times);
      };
    });
    await reader.press('Run');
    await reader.soon(() => window.played).toBe(true);
  });

  test('a fence becomes a listing', async () => {
    const script = `<script type="module" src="${site.url}embed/fences.js"></script>`;
    await reader.driver.goto(
      host.barePage(`${script}<pre><code class="language-applesoft">10 PRINT 2*3*4\n</code></pre>`),
    );
    await reader.press('Run');
    await reader.sees('24');
  });
});
