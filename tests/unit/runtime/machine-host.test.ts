import { expect, test } from 'vitest';
import { MachineHost } from '../../../components/runtime/worker/machine-host.ts';
import { blankDisk } from '../../../emulator/dos/disk/blank.ts';

/** Returns the function that sends a worker a message, lets some time pass, and gives what it sent back. */
function startWorker() {
  let [time, next, sent] = [0, undefined, []];
  const clock = { now: () => time, callLater: (callback) => (next = callback) };
  const host = new MachineHost(clock, (message) => sent.push(structuredClone(message)));
  return (message) => {
    sent = [];
    host.receive(message);
    for (const end = time + 3000; next && time < end; time += 100) {
      const callback = next;
      next = undefined;
      callback();
    }
    return sent;
  };
}

function reportsOf(send, program) {
  const command = { type: 'start', run: 1, paused: false, program: { dos: true, sharedDisk: false, ...program } };
  return send({ machineId: 1, command }).flatMap(({ reports = [] }) => reports);
}

const outputOf = (send, program) =>
  reportsOf(send, program)
    .map(({ type, text }) => (type === 'output' ? text : ''))
    .join('');

test('a run begins with a start report, unless its text cannot be read', () => {
  const send = startWorker();
  expect(reportsOf(send, { source: '10 END' })[0]).toEqual({ type: 'start' });
  expect(reportsOf(send, { source: '10 PRINT "é"' })).toEqual([
    { type: 'failure', message: expect.stringContaining('é') },
  ]);
});

test('keepSeed goes on with the dice of the last run, as a machine left switched on does', () => {
  const [first, second] = outputOf(startWorker(), { source: '10 PRINT RND(1): PRINT RND(1)' }).split(/(?<=\n)/);
  const send = startWorker();
  const throwOnce = (keepSeed) => outputOf(send, { source: '10 PRINT RND(1)', keepSeed });
  expect(second).not.toBe(first);
  expect([throwOnce(true), throwOnce(true), throwOnce(false)]).toEqual([first, second, first]);
});

test('a file is opened, or refused with the cause', () => {
  const send = startWorker();
  const open = (text) => send({ fileId: 7, bytes: new TextEncoder().encode(text) });
  expect(open('10 PRINT “A”')).toMatchObject([{ fileId: 7, file: { kind: 'text', text: '10 PRINT “A”' } }]);
  expect(open('%PDF-1.4')).toEqual([{ fileId: 7, refusal: expect.stringContaining('PDF') }]);
});

test('each disk system keeps a disk of its own, and ProDOS never gets the shared one', () => {
  const send = startWorker();
  const command = (text, program) => outputOf(send, { source: `10 PRINT CHR$(4)"${text}"`, ...program });
  const [prodos, shared] = [{ dos: 'prodos', sharedDisk: true }, { sharedDisk: true }];
  command('SAVE OLDER', shared);
  command('SAVE NEWER', prodos);
  expect(command('CATALOG', shared).match(/OLDER|NEWER/g)).toEqual(['OLDER']);
  expect(command('CAT', prodos).match(/OLDER|NEWER/g)).toEqual(['NEWER']);

  send({ machineId: 1, command: { type: 'insertDisk', image: blankDisk() } });
  expect(command('CAT', prodos)).toContain('NEWER');
  expect(command('CATALOG', shared)).toMatch(/^\s*DISK VOLUME 254\s*$/);
});
