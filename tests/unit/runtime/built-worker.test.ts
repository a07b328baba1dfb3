import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { readProgram } from '../../../components/runtime/reading.ts';
import { pasteCommand } from '../../../components/runtime/whole-reader.ts';
import { MachineHost } from '../../../components/runtime/worker/machine-host.ts';
import { pageFiles, readPage } from '../../../components/site/book/read-pages.ts';
import { workerOptions } from '../../../components/tooling/library/worker-options.ts';
import { readCases } from '../../conformance/player.ts';

/** The build shortens names and drops code, so the built worker must send just what its source does. */

let code: string;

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
  code = output[0].code;
}, 240_000);

/** Each of these starts a worker on `world`'s clock, and returns the function that sends it a message. */
function fromSource(world) {
  const host = new MachineHost({ now: world.now, callLater: world.later }, world.post);
  return (message) => host.receive(message);
}

function asBuilt(world) {
  let listener: (event) => void;
  const port1 = {};
  runInNewContext(code, {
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
  return (data) => listener({ data });
}

/** All that a worker sends, given each message in turn and then some time. */
function transcript(start, messages) {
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
    for (let turn = 0; next && turn < 6; turn++, time += 500) {
      const callback = next;
      next = undefined;
      callback();
    }
  }
  return sent;
}

function expectTheSame(commands) {
  const messages = commands.map((command) => (command.type ? { machineId: 1, command } : command));
  const expected = transcript(fromSource, messages);
  expect(expected.length).toBeGreaterThan(0);
  expect(transcript(asBuilt, messages)).toEqual(expected);
  return expected.join();
}

const start = async (program, paused = false) => ({
  type: 'start',
  run: 1,
  paused,
  program: await readProgram({ dos: true, sharedDisk: false, ...program }),
});
const keys = (text) => ({ type: 'keys', codes: Array.from(text, (key) => key.charCodeAt(0)) });

test("on the manual's listings", async () => {
  const listings = pageFiles().flatMap((file) => readPage(file).listings);
  expectTheSame(
    await Promise.all(listings.map(({ source, options: { setup, replies } }) => start({ source, setup, replies }))),
  );
});

test.each(['monitor', 'columns80', 'system', 'dos'])('on the lines of the %s cases', async (name) => {
  const fresh = await start({});
  const typed = ({ lines }) => keys(`${lines.filter((line) => !line.startsWith('@')).join('\r')}\r`);
  expectTheSame(
    readCases(`tests/conformance/${name}.cases`).flatMap((each) => [fresh, typed(each), { type: 'snapshot' }]),
  );
});

test('on every kind of message', async () => {
  const source = '10 PRINT PDL(1), PEEK(49249), PEEK(49168); CHR$(7)\n20 PR#1: PRINT 1: PR#0: GET A$\n30 PRINT 1 / 0';
  const sent = expectTheSame([
    { type: 'breakpoints', lines: [20] },
    await start({ source, sharedDisk: true }, true),
    { type: 'paddle', index: 1, position: 33 },
    { type: 'button', index: 0, down: true },
    { type: 'keyDown', down: true },
    ...['step', 'snapshot', 'resume', 'resume'].map((type) => ({ type })),
    { type: 'speed', speed: 'fast' },
    { type: 'visible', visible: false },
    keys('Y'),
    pasteCommand('TITLE PAGE\n40 END\nSAVE A\nINIT B'),
    pasteCommand('é'),
    { storedDisk: new Uint8Array(143_360), changesSeen: 1 },
    keys('CATALOG\r'),
    { type: 'insertDisk', image: new Uint8Array(1) },
    ...['reset', 'stop', 'close'].map((type) => ({ type })),
  ]);
  for (const word of ['picture', 'sound', 'printer', 'error', 'end', 'notice', 'snapshot', 'failure', 'erased']) {
    expect(sent).toContain(`"${word}"`);
  }
});
