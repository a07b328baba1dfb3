import { describe, expect, test } from 'vitest';
import { traceTable } from '../../../components/elements/inspector/trace.ts';
import { Inspector } from '../../../emulator/applesoft/inspect.ts';
import { MOST_BYTES, MOST_CHECKPOINTS, SPACING } from '../../../emulator/history/history.ts';
import { RecordableIIe } from '../../../emulator/history/recordable-iie.ts';
import { AppleIIe } from '../../../emulator/index.ts';
import { keysOf, recording, SECOND, variablesOf } from './support.ts';

const lineOf = ({ shown }) => shown.debugger.position?.line;

function idOf({ shown }, name: string, index?: number) {
  const memory = new Inspector(shown.ram);
  const found = (index === undefined ? memory.variables() : memory.arrays()).find((entry) => entry.name === name);
  return { name: found.storedName, index };
}

/** The cycles that machines of this kind run during `work`, which stand for the time that it takes. */
function cyclesReplayed(work: () => void) {
  let total = 0;
  RecordableIIe.prototype.run = function (cycles) {
    const before = this.cycles;
    AppleIIe.prototype.run.call(this, cycles);
    total += this.cycles - before;
  };
  work();
  delete RecordableIIe.prototype.run;
  return total;
}

describe('Back', () => {
  test.each(['PRINT 1 / 0', 'STOP', 'END', 'PRINT CHR$(4); "LOAD NOTHING"', 'CALL 65535', 'INPUT A'])(
    'goes from %s to just before it, with the stack as it was',
    (statement) => {
      const { rewinder, run } = recording(`10 FOR I = 1 TO 2: GOSUB 30\n30 ${statement}`);
      run();
      rewinder.back();
      const { ram, stackPointer } = rewinder.shown;
      expect(lineOf(rewinder)).toBe(30);
      expect(new Inspector(ram).frames(stackPointer).map(({ kind }) => kind)).toEqual(['GOSUB', 'FOR']);
    },
  );

  test('stays at the first statement, and does nothing before there is one', () => {
    const { rewinder, run } = recording('10 A = 1\n20 A = 2');
    rewinder.back();
    expect(rewinder.inPast).toBe(false);
    run();
    const lines = [1, 2, 3].map(() => [rewinder.back(), lineOf(rewinder)][1]);
    expect(lines).toEqual([20, 10, 10]);
  });

  test('the slider ends at the first statement and the present, however long the last beep', () => {
    const { rewinder, run } = recording('10 A = 1\n20 A = 2\n30 A = 3\n40 A = 1 / 0');
    run();
    const lines = [0, 0.4, 0.7, 0.99, 1].map((place) => [rewinder.scrub(place), lineOf(rewinder)][1]);
    expect(lines).toEqual([10, 20, 30, 40, undefined]);
  });
});

describe('a long run', () => {
  test('replays little to reach any moment of five minutes, or the last change of a variable', () => {
    const { apple, rewinder, run } = recording('10 K = 7: L = 1\n20 N = N + 1: IF N = 9000 THEN L = 2\n30 GOTO 20');
    run(300 * SECOND, 8000);
    expect(rewinder.history.earliest).toBe(rewinder.history.origin);
    for (const second of [1, 77, 150, 299]) {
      expect(cyclesReplayed(() => rewinder.seek(second * SECOND))).toBeLessThan(3 * SPACING);
    }
    for (const [name, line] of Object.entries({ K: 10, L: 20 })) {
      rewinder.seek(apple.cycles);
      expect(cyclesReplayed(() => rewinder.findChange(idOf(rewinder, name)))).toBeLessThan(12 * SPACING);
      expect(lineOf(rewinder)).toBe(line);
    }
  }, 60_000);

  test('a statement that takes minutes is not replayed to get before it', () => {
    const { rewinder, run } = recording('10 A = 1: WAIT -16384,128');
    run(100 * SECOND);
    expect(cyclesReplayed(() => rewinder.back())).toBeLessThan(4 * SPACING);
    expect(variablesOf(rewinder.shown)).toEqual({ A: '1' });
  });

  test('forgets its start, and reaches more than five minutes back', () => {
    const { apple, rewinder, run } = recording('10 K = 1\n20 N = SQR(N + 1): GOTO 20');
    run(700 * SECOND);
    const { history } = rewinder;
    expect(history.checkpoints).toHaveLength(MOST_CHECKPOINTS);
    expect(apple.cycles - history.earliest).toBeGreaterThan(480 * SECOND);
    expect(rewinder.findChange(idOf(rewinder, 'K'))).toBe(false);
    rewinder.seek(0);
    expect(rewinder.shown.cycles).toBe(history.earliest);
  });

  test('endless input with no statement between does not fill memory', () => {
    const { apple, session, rewinder, run } = recording('10 GET A$: PRINT "ON"');
    run();
    for (let move = 0; move < 400_000; move++) apple.setPaddle(0, move & 255);
    rewinder.history.tend();
    expect(rewinder.history.bytes).toBeLessThanOrEqual(MOST_BYTES);
    session.type(keysOf('X'));
    run();
    rewinder.back();
    expect(variablesOf(rewinder.shown)).toEqual({ A$: 'X' });
  });
});

describe("a variable's last change", () => {
  const SOURCE = `10 DIM T(3), N$(2): F = 0: A$ = "A" + "B": K% = 4: N$(1) = A$ + "C"
20 T(2) = 5
30 F = 1
40 F = 0
50 F = 0: T(1) = 9: X = FRE(0): A$ = "AB"
60 POKE PEEK(105) + 256 * PEEK(106) + 17,5
70 FOR I = 1 TO 9000: NEXT: Z = 0`;

  test.each([
    ['one that changed and changed back', 'F', undefined, 40],
    ['a string, though it was moved and assigned again', 'A$', undefined, 10],
    ['an element, though its array moved', 'T', 2, 20],
    ['an element of strings', 'N$', 1, 10],
    ['one that was poked', 'K%', undefined, 60],
    ['one that was made with the value 0', 'Z', undefined, 70],
  ])('is found for %s', (_, name, index, line) => {
    const { rewinder, run } = recording(SOURCE);
    run();
    expect(rewinder.findChange(idOf(rewinder, name, index))).toBe(true);
    expect(lineOf(rewinder)).toBe(line);
  });

  test('asking again finds the change before', () => {
    const { rewinder, run } = recording(SOURCE);
    run();
    const id = idOf(rewinder, 'F');
    expect([1, 2, 3].map(() => rewinder.findChange(id) && lineOf(rewinder))).toEqual([40, 30, 10]);
  });
});

test.each([true, 'prodos'])('a file that is open stays open when the reader takes over, with dos: %s', (dos) => {
  const { apple, session, rewinder, run } = recording(
    `10 D$ = CHR$(4): PRINT D$; "OPEN F": PRINT D$; "WRITE F": PRINT "ONE": PRINT "TWO": PRINT D$; "CLOSE"
20 PRINT D$; "OPEN F": PRINT D$; "READ F": INPUT A$: INPUT B$: STOP`,
    { dos },
  );
  const { disk } = apple;
  run();
  rewinder.back();
  rewinder.back();
  expect(rewinder.takeOver()).toBeUndefined();
  expect(apple.disk).toBe(disk);
  session.startOver();
  apple.debugger.resume();
  run();
  expect(variablesOf(apple)).toMatchObject({ A$: 'ONE', B$: 'TWO' });
});

test('the trace table has a row for each statement, and a column for each variable and changed element', () => {
  const { apple, rewinder, run } = recording('10 FOR I = 1 TO 2: A(I) = I * 3: NEXT\n20 B$ = "X"');
  run();
  const { columns, rows } = traceTable(rewinder.trace(4), apple.ram);
  const cellsOf = (row) => row.cells.map(({ value, changed }) => `${value ?? ''}${changed ? '!' : ''}`);
  expect(columns).toEqual(['I', 'B$', 'A(2)']);
  expect(rows.map((row) => [row.line, row.statement, ...cellsOf(row)])).toEqual([
    [10, 'NEXT', '2!', '', '0'],
    [10, 'A(I) = I * 3', '2', '', '6!'],
    [10, 'NEXT', '3!', '', '6'],
    [20, 'B$ = "X"', '3', '"X"!', '6'],
  ]);
});

test('every method by which a host changes a machine is recorded', () => {
  const methodsOf = ({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, { value }]) => (value ? name : []));
  const unrecorded = methodsOf(AppleIIe).filter((name) => !methodsOf(RecordableIIe).includes(name));
  // All but `run` are private.
  expect(unrecorded.sort()).toEqual(['breakStatement', 'run', 'runMachine', 'unhook']);
});
