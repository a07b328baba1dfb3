import { describe, expect, test } from 'vitest';
import { DiskShare } from '../../../components/runtime/worker/disk-share.ts';
import { HostedMachine } from '../../../components/runtime/worker/hosted-machine.ts';
import { keysOf, variablesOf } from './support.ts';

/** One of the worker's machines, as the page sees it. Each command is followed by turns until it rests. */
function hosted(source: string, share = new DiskShare(() => {})) {
  let reports = [];
  let now = 0;
  let status = {};
  const machine = new HostedMachine(share, (_, sent) => {
    reports.push(...structuredClone(sent));
    status = sent.findLast(({ type }) => type === 'status')?.status ?? status;
  });
  const send = (command, turns = 4000) => {
    reports = [];
    machine.obey(command, now++);
    for (let turn = 0; turn === 0 || (machine.busy && turn < turns); turn++) {
      if (machine.busy) machine.advance(20_000);
      now += 20;
      machine.report(now);
    }
    return reports;
  };
  const snapshot = () => send({ type: 'snapshot', withDisk: true }, 0)[0].snapshot;
  send({ type: 'start', run: 1, paused: false, program: { source, dos: true, sharedDisk: true } });
  return {
    send,
    snapshot,
    status: () => status,
    variables: () => variablesOf({ ram: snapshot().memory }),
    travel: (request) => send({ type: 'history', request }),
    type: (text: string) => send({ type: 'keys', codes: keysOf(text) }),
  };
}

const kindsOf = (reports) => [...new Set(reports.map(({ type }) => type))].sort();
const START = { type: 'scrub', place: 0 };
const RESUME = { type: 'resume' };

describe('going on from the past', () => {
  const GAME = '10 PRINT CHR$(7)\n20 INPUT A\n30 R = RND(-PEEK(78) - 1): INPUT B\n40 PRINT "SUM "; A + B';

  test('replays the same keys and dice, and tells the page of nothing twice but the sound', () => {
    const page = hosted(GAME);
    page.type('1\n2\n');
    const first = page.variables();
    expect(kindsOf(page.travel(START))).toEqual(['picture', 'status']);
    expect(page.status()).toMatchObject({ phase: 'paused', inPast: true });
    expect(page.variables()).toEqual({});
    expect(kindsOf(page.send(RESUME))).toEqual(['picture', 'sound', 'status']);
    expect(page.status()).toMatchObject({ phase: 'prompt', inPast: false });
    expect(page.variables()).toEqual(first);
  });

  test('stops at breakpoints, and steps up to the present and past it', () => {
    const page = hosted(GAME);
    page.type('1\n');
    page.travel(START);
    page.send({ type: 'breakpoints', lines: [30] });
    page.send(RESUME);
    expect(page.snapshot().position.line).toBe(30);
    page.send({ type: 'step' });
    page.send({ type: 'step' });
    expect(page.status()).toMatchObject({ phase: 'input', inPast: false });
    page.type('2\n');
    expect(page.snapshot().position.line).toBe(40);
  });

  test.each([
    ['a key', (page) => [page.type('5\n6\n'), page.send(RESUME)].flat()],
    ['Take over', (page) => [page.travel({ type: 'takeOver' }), page.send(RESUME), page.type('5\n6\n')].flat()],
  ])('%s starts a new future, which can be gone back through in its turn', (_, answerAgain) => {
    const page = hosted(GAME);
    page.type('1\n2\n');
    page.travel(START);
    expect(
      answerAgain(page)
        .map(({ type, text }) => (type === 'output' ? text : ''))
        .join(''),
    ).toContain('SUM 11');
    page.travel(START);
    page.send(RESUME);
    page.travel({ type: 'back' });
    expect(page.variables()).toMatchObject({ A: '5', B: '6' });
  });

  test('a pointer that only crosses the screen is nothing new', () => {
    const page = hosted('10 P = PDL(0)');
    page.travel(START);
    page.send({ type: 'paddle', index: 0, position: 3 });
    page.send({ type: 'button', index: 0, down: true });
    page.send({ type: 'keyDown', down: false });
    expect(page.status().inPast).toBe(true);
  });

  test('closing the inspector returns to the present', () => {
    const page = hosted('10 A = 1: A = 2');
    page.travel(START);
    page.travel({ type: 'close' });
    expect([page.status().inPast, page.variables()]).toEqual([false, { A: '2' }]);
  });
});

describe('the stored disk', () => {
  const WRITER = `10 D$ = CHR$(4): INPUT N$
20 PRINT D$; "OPEN NOTE": PRINT D$; "WRITE NOTE": PRINT N$: PRINT D$; "CLOSE"`;
  const READER = `10 D$ = CHR$(4): INPUT W$
20 PRINT D$; "OPEN NOTE": PRINT D$; "READ NOTE": INPUT N$: PRINT D$; "CLOSE"
30 END`;

  test('is not changed by going back, by a replay, or by a new future that began before a write', () => {
    const changes = [];
    const share = new DiskShare((change) => changes.push(change));
    const page = hosted(WRITER, share);
    page.type('FIRST\n');
    const [stored, sent] = [Buffer.from(share.image), changes.length];
    page.travel(START);
    page.send(RESUME);
    page.travel(START);
    expect(page.type('SECOND\n').find(({ type }) => type === 'notice').text).toMatch(/goes on with a copy/);
    expect(stored.equals(page.snapshot().disk)).toBe(true);
    page.send(RESUME);
    expect([stored.equals(share.image), changes.length]).toEqual([true, sent]);

    page.type('SAVE KEPT\n');
    expect(changes.length).toBeGreaterThan(sent);
  });

  test('stays in the drive for a new future if it has not changed', () => {
    const share = new DiskShare(() => {});
    const page = hosted(WRITER, share);
    page.travel(START);
    page.type('LATE\n');
    page.send(RESUME);
    const reader = hosted(READER, share);
    reader.type('\n');
    expect(reader.variables().N$).toBe('LATE');
  });

  test('is replayed as the run saw it, whatever other machines wrote during the run and since', () => {
    const share = new DiskShare(() => {});
    const page = hosted(READER, share);
    hosted(WRITER, share).type('DURING\n');
    page.type('\n');
    hosted(WRITER, share).type('SINCE\n');
    page.travel({ type: 'back' });
    expect(page.variables().N$).toBe('DURING');
  });
});
