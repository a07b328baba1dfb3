// The emulated machine may hang or crash, as the real one would. The emulator may not.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AppleIIe } from '../../../emulator/apple-iie.ts';
import { Inspector } from '../../../emulator/applesoft/inspect.ts';
import { KEYWORDS } from '../../../emulator/applesoft/keywords.ts';
import { ENTRY_POINTS } from '../../../emulator/entry-points.ts';
import { playOn, readCases } from '../../conformance/player.ts';
import { answerTo, given } from './machines.ts';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1982), numRuns: Number(process.env.FUZZ_RUNS ?? 40) };
const SLICE = 200_000;
const byte = fc.integer({ min: 0, max: 255 });

const PROGRAM = [
  '@dos',
  '10 DIM A(5),S$(5),M%(2,2): DEF FN F(X)=X*A(1)+1: ONERR GOTO 70',
  '20 FOR I=0 TO 5: A(I)=FN F(I): S$(I)=STR$(I)+"X": GOSUB 50: NEXT',
  '30 RESTORE: READ D,D$: M%(1,2)=FRE(0)/9: HPLOT I,D TO 9,9: PRINT D$,TAB(9);VAL(D$)',
  '40 ON I/6 GOTO 20: LIST 50: PRINT CHR$(4)"CATALOG": RUN',
  '50 IF I THEN T$=MID$(S$(I)+T$,2,9): PLOT I,I: DRAW 1 AT 9,9',
  '60 RETURN: DATA 1,"TWO"',
  '70 RESUME',
  'HGR: POKE 232,0: POKE 233,8: SCALE=1: RUN',
];

/** Runs on, typing the keys whether or not they are wanted, and then checks that a restart brings BASIC back. */
function survives(player, keys = []) {
  const { apple } = player;
  for (const key of [...keys, 13, ...Buffer.from('RUN\rLIST\r1 X\r')]) {
    apple.run(SLICE);
    apple.press(key);
  }
  const inspector = new Inspector(apple.ram);
  inspector.variables();
  inspector.frames(apple.stackPointer);
  for (const array of inspector.arrays().filter(({ length }) => length > 0)) array.element(array.length - 1);
  apple.stop();
  apple.setButton(0, true);
  apple.reset();
  apple.run(5e6);
  apple.setButton(0, false);
  expect(answerTo(player, 'POKE 216,0: POKE 243,0: PRINT 6*7')).toContain('42');
}

function afterPokes(pokes) {
  const player = given(PROGRAM);
  player.apple.run(500_000);
  for (const [address, value] of pokes) player.apple.poke(address, value);
  survives(player);
}

const pokesInto = (min, max) => fc.array(fc.tuple(fc.integer({ min, max }), byte), { minLength: 1, maxLength: 24 });

test.each([
  ['the zero page', 0, 0xff],
  ["Applesoft's pointers", 0x50, 0x86],
  ['the stack', 0x1c0, 0x1ff],
  ['the program and its variables', 0x800, 0x9a0],
  ['the soft switches', 0xc000, 0xc08f],
])('random POKEs into %s', (_name, min, max) => {
  fc.assert(fc.property(pokesInto(min, max), afterPokes), settings);
});

test('random keys', () => {
  const word = fc
    .constantFrom(...KEYWORDS, ...'AB$%(),:;"19.\r\r\r\r\x1b\x08\x15\x03')
    .map((text) => [...Buffer.from(text)]);
  const keys = fc.array(fc.oneof({ arbitrary: word, weight: 6 }, fc.tuple(fc.nat(127))), {
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(keys, (words) => survives(given(['@dos']), words.flat())),
    settings,
  );
});

test('random machine code, and calls to any address', () => {
  const call = fc.constantFrom(...ENTRY_POINTS).map(({ address }) => [0x20, address & 255, address >> 8]);
  const load = fc.tuple(fc.constantFrom(0xa9, 0xa2, 0xa0), byte);
  const code = fc.array(fc.oneof(call, load, fc.tuple(byte)), { maxLength: 30, size: 'max' });
  const run = (pieces) => {
    const player = given([...PROGRAM.slice(0, -1), 'CALL 768,A(1)+2,"X"']);
    player.apple.ram.set([...pieces.flat(), 0x60], 768);
    survives(player);
  };
  fc.assert(fc.property(code, run), settings);
});

test('the result does not depend on how run is sliced', () => {
  const cases = ['control', 'errors', 'strings', 'input', 'system', 'shapes', 'dos', 'columns80']
    .flatMap((file) => readCases(join(import.meta.dirname, `../../conformance/${file}.cases`)))
    .filter(({ lines }) => !lines.some((line) => /^@(press|reset|paddle|button)/.test(line)));
  const outcome = ({ lines }, slices) => {
    const apple = new AppleIIe({ dos: lines.includes('@dos') });
    let turn = 0;
    const run = () => {
      while (!apple.waiting) apple.run(slices[turn++ % slices.length]);
    };
    return { ...playOn(apple, lines, { run }), total: apple.cycles };
  };
  const slices = fc.array(fc.oneof(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 50_000 })), {
    minLength: 1,
  });
  const same = (testCase, sizes) => expect(outcome(testCase, sizes)).toEqual(outcome(testCase, [1e9]));
  fc.assert(
    fc.property(fc.constantFrom(...cases), slices, (testCase, sizes) => void same(testCase, sizes)),
    settings,
  );
});
