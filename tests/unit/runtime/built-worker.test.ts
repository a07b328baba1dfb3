import { setImmediate } from 'node:timers/promises';
import { createContext, runInContext } from 'node:vm';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { readPasted, readProgram } from '../../../components/runtime/reading.ts';
import { MachineHost } from '../../../components/runtime/worker/machine-host.ts';
import { PartStore } from '../../../components/runtime/worker/part-store.ts';
import { part as reader } from '../../../components/runtime/worker/reader.ts';
import { pageFiles, readPage } from '../../../components/site/book/read-pages.ts';
import { buildWorkerInParts } from '../../../components/tooling/library/worker-in-parts.ts';
import { workerOptions } from '../../../components/tooling/library/worker-options.ts';
import { ALL_PARTS } from '../../../emulator/parts/index.ts';
import { readCases } from '../../conformance/player.ts';

/** The build shortens names and drops code, so the built worker must send just what its source does. */

let whole: string;
let inParts: Awaited<ReturnType<typeof buildWorkerInParts>>;

beforeAll(async () => {
  const { plugins, rolldownOptions } = workerOptions;
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: plugins(),
    build: {
      write: false,
      rolldownOptions: {
        ...rolldownOptions,
        input: 'components/runtime/worker/main.ts',
        output: { ...rolldownOptions.output, format: 'iife' },
      },
    },
  });
  whole = output[0].code;
  inParts = await buildWorkerInParts(process.cwd());
}, 240_000);

/** Each of these starts a worker on `world`'s clock, and returns the function that sends it a message. */
function fromSource(world) {
  const host = new MachineHost(
    { now: world.now, callLater: world.later },
    new PartStore({ ...ALL_PARTS, reader }),
    world.post,
  );
  return (message) => host.receive(message);
}

const asBuilt = (code) => (world) => {
  let listener: (event) => void;
  const port1 = {};
  const context = createContext({
    URL,
    BASE: 'http://site/',
    importPart: async (url) => ({
      default: runInContext(inParts.parts.get(new URL(url).pathname.slice(1)).replace('export default', ''), context),
    }),
    performance: { now: world.now },
    postMessage: world.post,
    setTimeout: world.later,
    clearTimeout() {},
    addEventListener: (_, added) => (listener = added),
    MessageChannel: class {
      port1 = port1;
      port2 = { postMessage: () => world.later(() => port1.onmessage()) };
    },
  });
  runInContext(code.replace('import(', 'importPart('), context);
  return (data) => listener({ data });
};

/** All that a worker sends, given each message in turn and then some time. */
async function transcript(start, messages) {
  const sent = [];
  let [time, next] = [0, undefined];
  const digest = (_, value) =>
    ArrayBuffer.isView(value) ? value.reduce((sum, byte) => (sum * 31 + byte) | 0, 0) : value;
  const receive = start({
    now: () => time,
    later: (callback) => (next = callback),
    post: (message) => sent.push(JSON.stringify(message, digest)),
  });
  for (const message of messages) {
    receive(structuredClone(message));
    await setImmediate();
    const turns = message.machineId === 0 ? 30 : 6;
    // Time passes evenly from message to message, however many turns each takes.
    const end = time + 500 * turns;
    for (; next && time < end; time += 500) {
      const callback = next;
      next = undefined;
      callback();
      await setImmediate();
    }
    time = end;
  }
  return sent;
}

/** Waiting for a part changes when things are reported, so the worker is first made to load them all. */
const USING_EVERY_PART = 'CATALOG\nHGR\nCALL 183\nPR#1\nPOKE 768,0: CALL 768';

async function expectTheSame(commands) {
  const messages = commands.map((command) => (command.type ? { machineId: 1, command } : command));
  const expected = await transcript(fromSource, messages);
  expect(expected.length).toBeGreaterThan(0);
  expect(await transcript(asBuilt(whole), messages)).toEqual(expected);
  const loading = [{ type: 'speed', speed: 'fast' }, await start({ source: USING_EVERY_PART }), { type: 'close' }];
  const first = loading.map((command) => ({ machineId: 0, command }));
  const notLoading = (message) => !message.startsWith('{"machineId":0');
  const [fromParts, plain] = await Promise.all(
    [asBuilt(inParts.script), fromSource].map((worker) => transcript(worker, [...first, ...messages])),
  );
  expect(fromParts.filter(notLoading)).toEqual(plain.filter(notLoading));
  return expected.join();
}

const start = async (program, paused = false) => ({
  type: 'start',
  run: 1,
  paused,
  program: await readProgram({ dos: true, sharedDisk: false, ...program }, reader),
});
const keys = (text) => ({ type: 'keys', codes: Array.from(text, (key) => key.charCodeAt(0)) });

test("on the manual's listings", async () => {
  const listings = pageFiles().flatMap((file) => readPage(file).listings);
  await expectTheSame(
    await Promise.all(listings.map(({ source, options: { setup, replies } }) => start({ source, setup, replies }))),
  );
});

test.each(['monitor', 'columns80', 'system', 'dos'])('on the lines of the %s cases', async (name) => {
  const fresh = await start({});
  const typed = ({ lines }) => keys(`${lines.filter((line) => !line.startsWith('@')).join('\r')}\r`);
  await expectTheSame(
    readCases(`tests/conformance/${name}.cases`).flatMap((each) => [fresh, typed(each), { type: 'snapshot' }]),
  );
});

test('on every kind of message', async () => {
  const source = '10 PRINT PDL(1), PEEK(49249), PEEK(49168); CHR$(7)\n20 PR#1: PRINT 1: PR#0: GET A$\n30 PRINT 1 / 0';
  const sent = await expectTheSame([
    { type: 'breakpoints', lines: [20] },
    await start({ source, sharedDisk: true }, true),
    { type: 'paddle', index: 1, position: 33 },
    { type: 'button', index: 0, down: true },
    { type: 'keyDown', down: true },
    ...['step', 'snapshot', 'resume', 'resume'].map((type) => ({ type })),
    { type: 'speed', speed: 'fast' },
    { type: 'visible', visible: false },
    keys('Y'),
    await readPasted('TITLE PAGE\n40 END\nSAVE A\nINIT B', reader),
    await readPasted('é', reader),
    { readId: 1, request: { text: 'TITLE\n\n 10 PRINT “A”', pasted: false } },
    { readId: 2, request: { text: '10 END\n', pasted: true } },
    { storedDisk: new Uint8Array(143_360), changesSeen: 1 },
    keys('CATALOG\r'),
    { type: 'insertDisk', image: new Uint8Array(1) },
    ...['reset', 'stop', 'close'].map((type) => ({ type })),
  ]);
  for (const word of [
    'picture',
    'sound',
    'printer',
    'error',
    'end',
    'notice',
    'snapshot',
    'failure',
    'erased',
    'reading',
  ]) {
    expect(sent).toContain(`"${word}"`);
  }
});
