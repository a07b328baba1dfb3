import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AppleIIe, Session } from '../../../emulator/index.ts';
import { keysOf, recording, stateOf } from './support.ts';

const SEED = Number(process.env.HISTORY_SEED ?? 14);
const RUNS = Number(process.env.HISTORY_RUNS ?? 12);

const D = 'PRINT: PRINT CHR$(4)';
/** Each is a line of an endless loop, which an ONERR keeps going. */
const LINES = [
  'A = A + RND(1): B% = A / 7: C(B% - INT(B% / 11) * 11) = A',
  'FOR I = 1 TO 30: S = S + I * I: NEXT',
  'FOR J = 3 TO 1 STEP -1: GOSUB 900: NEXT J',
  'A$ = RIGHT$(A$ + STR$(RND(1)), 40): T$(RND(1) * 10) = A$',
  'F = FRE(0)',
  'PRINT A; TAB(20); A$',
  'INPUT "NAME"; N$',
  'INPUT N',
  'GET K$: R = PEEK(78) + 256 * PEEK(79)',
  'K = PEEK(-16384): IF K > 127 THEN POKE -16368,0: KS = KS + K',
  'P = PDL(0) + PEEK(-16287) + PEEK(49177)',
  'GR: COLOR= RND(1) * 16: HLIN 0,39 AT RND(1) * 40',
  'HGR: HCOLOR= 3: HPLOT 0,0 TO RND(1) * 279,RND(1) * 191: TEXT',
  'PRINT CHR$(7);',
  'Z = 1 / INT(RND(1) * 2)',
  'READ Q: DATA 1,2,3',
  'POKE 768,169: POKE 769,90: POKE 770,76: POKE 771,168: POKE 772,252: CALL 768',
  `${D}"PR#3": PRINT "WIDE"`,
  `${D}"OPEN LOG": ${D}"WRITE LOG": PRINT RND(1): ${D}"CLOSE"`,
  `${D}"OPEN LOG": ${D}"READ LOG": INPUT L$: ${D}"CLOSE"`,
  `${D}"BSAVE /RAM/B,A768,L9": ${D}"BLOAD /RAM/B,A780"`,
  'IF RND(1) < .1 THEN STOP',
];

const program = fc
  .array(fc.constantFrom(...LINES), { minLength: 3, maxLength: 8 })
  .map((lines) =>
    [
      '1 ONERR GOTO 950',
      ...lines.map((line, index) => `${10 * index + 10} ${line}`),
      '800 GOTO 10',
      '900 G = G + 1: RETURN',
      '950 E = PEEK(222): CALL -3288: RESTORE: GOTO 10',
    ].join('\n'),
  );

const typing = (text: string) => (_, session) => session.type(keysOf(text));
const ACTS = {
  nothing: () => {},
  number: typing('12\n'),
  word: typing('HELLO\n'),
  cont: typing('\nCONT\n'),
  run: typing('\nRUN\n'),
  controlC: typing('\x03'),
  controlS: typing('\x13'),
  stop: (_, session) => session.stop(),
  reset: (_, session) => session.reset(),
  idle: (apple) => apple.idle(123_456),
  paddle: (apple) => apple.setPaddle(0, apple.cycles % 256),
  button: (apple) => apple.setButton(0, apple.cycles % 2 === 0),
};
const script = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTS)), fc.integer({ min: 1, max: 1_200_000 })), {
  minLength: 12,
  maxLength: 20,
});
const machine = fc.constantFrom({}, {}, { dos: false }, { model: 'enhanced' }, { dos: 'prodos' });

function play(steps, apple, session, afterTurn = () => {}) {
  for (const [act, cycles] of steps) {
    session.run(cycles);
    if (apple.debugger.paused) return;
    afterTurn();
    ACTS[act](apple, session);
  }
}

/** A plain machine that knows nothing of history, paused before the last statement that began by `cycle`. */
function freshRun(source, options, steps, cycle) {
  const [first, second] = [new AppleIIe(options), new AppleIIe(options)];
  let last: number | undefined;
  let beforeLast: number | undefined;
  const session = new Session(first, { source });
  first.debugger.watchers.add({
    reach() {
      if (first.cycles <= cycle) [beforeLast, last] = [last, first.cycles];
    },
  });
  play(steps, first, session);
  second.debugger.watchers.add({ reach: () => second.cycles === last && second.debugger.pause() });
  play(steps, second, new Session(second, { source }));
  return { state: stateOf(second), beforeLast };
}

describe('whatever the program, the machine and the inputs', { timeout: 600_000 }, () => {
  const fraction = fc.integer({ min: 0, max: 999 }).map((thousandths) => thousandths / 1000);

  function check(claim) {
    const property = fc.property(program, machine, script, fraction, (source, options, steps, share) => {
      const { apple, session, rewinder } = recording(source, options);
      play(steps, apple, session, () => rewinder.history.tend());
      const { earliest } = rewinder.history;
      fc.pre(earliest !== undefined);
      const cycle = Math.floor(earliest + share * (apple.cycles - earliest));
      claim({ apple, rewinder, cycle, fresh: () => freshRun(source, options, steps, cycle) });
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  }

  test('the state after going back is that of a fresh run stopped there, and the present is untouched', () =>
    check(({ apple, rewinder, cycle, fresh }) => {
      const present = stateOf(apple);
      const { state, beforeLast } = fresh();
      rewinder.seek(cycle);
      expect(stateOf(rewinder.shown)).toEqual(state);
      rewinder.back();
      expect(rewinder.shown.cycles).toBe(beforeLast ?? state.cycles);
      expect(stateOf(apple)).toEqual(present);
    }));

  const replaySome = (rewinder) => rewinder.replay(1 + (rewinder.shown.cycles % 49_999));

  test('going on from the past, in slices of any size, leads to the present', () =>
    check(({ apple, rewinder, cycle }) => {
      // At the prompt, the replay and the machine come to rest at the same place.
      apple.stop();
      rewinder.seek(cycle);
      const twin = rewinder.shown;
      expect(twin).not.toBe(apple);
      twin.debugger.resume();
      while (rewinder.inPast) replaySome(rewinder);
      expect(stateOf(twin)).toEqual(stateOf(apple));
    }));

  test('taking over in the middle of a replay gives the machine the state on show', () =>
    check(({ apple, rewinder, cycle }) => {
      rewinder.seek(cycle);
      rewinder.shown.debugger.resume();
      for (let slice = 0; slice < 5; slice++) replaySome(rewinder);
      fc.pre(rewinder.inPast);
      const shown = stateOf(rewinder.shown);
      rewinder.takeOver();
      expect(stateOf(apple)).toEqual(shown);
    }));
});
