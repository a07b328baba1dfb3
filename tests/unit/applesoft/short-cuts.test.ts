import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { AppleIIe } from '../../../emulator/apple-iie.ts';
import { Player } from '../../conformance/player.ts';

const fastLoop = vi.hoisted(() => ({ on: true, turns: 0 }));
vi.mock(import('../../../emulator/applesoft/short-cuts/loop.ts'), async (original) => {
  const { takeShortCuts } = await original();
  return {
    takeShortCuts(basic, first) {
      if (!fastLoop.on) return first;
      fastLoop.turns++;
      return takeShortCuts(basic, first);
    },
  };
});

const { FUZZ_SEED = 1982, FUZZ_RUNS = 250 } = process.env;
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS) });

/** Everything that can be seen of a machine, at intervals as it runs. */
function history(lines, on) {
  Object.assign(fastLoop, { on, turns: 0 });
  const apple = new AppleIIe({ dos: false });
  const player = new Player(apple);
  for (const line of [...lines, 'RUN']) player.give(line);
  const seen = [];
  for (let look = 0; look < 12 && !apple.waiting; look++) {
    apple.run(170_000);
    seen.push([apple.cycles, apple.stackPointer, Buffer.from(apple.ram.subarray(0, 0x1400)).toString('hex')]);
  }
  expect(fastLoop.turns > 0).toBe(on);
  return [player.printed, seen];
}

function expectTheSame(statements, loop) {
  const lines = [
    '1 HIMEM: 4400: A=1/3: B=7: C=0: I=0: A$="PEAR": B$="": C$=A$+"S": DIM R(9),N%(9),S$(9): ONERR GOTO 99',
    `2 FOR I=${loop}`,
    ...statements.map((text, index) => `${10 + index} ${text}`),
    '90 NEXT I: END',
    '95 B=B+1: RETURN',
    '96 FOR C=1 TO 2: RETURN',
    '99 CALL -3288: GOTO 90',
  ];
  expect(history(lines, true)).toEqual(history(lines, false));
}

const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const oneOf = fc.constantFrom;

const constant = fc.oneof(
  fc.integer({ min: -9, max: 300 }).map(String),
  oneOf('0', '1', '2', '.5', '1.7014118345E38', '3E-39'),
  joined(
    oneOf('', '-'),
    fc.tuple(fc.nat(32), fc.integer({ min: -1, max: 1 })).map(([bits, off]) => 2 ** bits + off),
  ),
  joined(fc.integer({ min: -999999999, max: 999999999 }), 'E', fc.integer({ min: -45, max: 25 })),
);
const leaf = fc.oneof(constant, oneOf('A', 'B', 'C', 'I', 'I', 'R(I)', 'N%(I/2)', 'R(N%(I))', 'NOT C', 'Z'));
const operator = oneOf('+', '-', '*', '+', '-', '*', '/', '<', '>=', '=', ' AND ', ' OR ');
const call = joined(oneOf('SIN', 'COS', 'ATN', 'INT', 'ABS', 'SGN', 'LOG', 'SQR', 'EXP', '-'), '(', leaf, ')');
const expression = fc.oneof(
  leaf,
  call,
  joined(leaf, '/', leaf),
  joined(leaf, operator, leaf),
  joined(leaf, operator, leaf, operator, leaf),
);
const arithmetic = fc.oneof(
  joined(oneOf('A=', 'B=', 'C=', 'R(I)=', 'N%(I)=', 'W%='), expression),
  joined('IF ', expression, oneOf(' THEN 90', ' THEN C=I', ' THEN GOSUB 95')),
  joined('FOR C=', leaf, ' TO C+', oneOf('2', '-2 STEP -1', '3 STEP 1.5', '0 STEP 0', '9 STEP 4'), ': B=C: NEXT'),
  oneOf('GOSUB 95', 'GOSUB 96', 'REM', 'PRINT PEEK(131) PEEK(133) PEEK(121);', 'B=USR(B)'),
);
const loop = oneOf('0 TO 9', '0 TO 9 STEP 2', '0 TO 9 STEP .7', '9 TO 0 STEP -1', '9.5 TO 0 STEP -3', '-2 TO 8.5');

test('short cuts in arithmetic and control change neither memory nor time', () => {
  holds(fc.array(arithmetic, { minLength: 3 }), loop, expectTheSame);
});

const count = oneOf('I', 'I+1', '1', '2', '0', '255', '256', 'I/2', 'LEN(B$)');
const { text } = fc.letrec((tie) => ({
  text: fc.oneof(
    { maxDepth: 3 },
    oneOf('A$', 'B$', 'C$', 'S$(I)', 'Z$', '""', '"P"', '"PEARS AND PLUMS"', 'STR$(I)'),
    joined(tie('text'), '+', tie('text')),
    joined(tie('text'), '+(', tie('text'), ')'),
    joined('MID$(', tie('text'), ',', count, fc.oneof(oneOf(''), joined(',', count)), ')'),
    joined('LEFT$(', tie('text'), ',', count, ')'),
    joined('CHR$(', fc.oneof(count, joined('ASC(', tie('text'), ')')), ')'),
  ),
}));
const stringWork = fc.oneof(
  joined(oneOf('A$=', 'B$=', 'C$=', 'S$(I)='), text),
  joined('B$=B$+', text),
  joined('IF ', text, oneOf('=', '<', '<>', '>='), text, ' THEN B=B+1'),
  joined('IF ', text, ' THEN C=C+1'),
  joined('A=', oneOf('LEN(', 'ASC(', 'VAL('), text, ')'),
);

test('short cuts on strings change neither memory nor time', () => {
  holds(fc.array(stringWork, { minLength: 3 }), loop, expectTheSame);
});

test('nor do they once the pointers to strings have been overwritten', () => {
  const poke = joined(
    'IF I=4 THEN POKE ',
    oneOf(82, 83, 106, 110, 111, 112),
    ',',
    oneOf(0, 1, 2, 8, 82, 88, 90, 94, 110),
  );
  holds(fc.array(stringWork, { minLength: 3 }), poke, (statements, overwrite) =>
    expectTheSame([overwrite, ...statements], '0 TO 9'),
  );
});
