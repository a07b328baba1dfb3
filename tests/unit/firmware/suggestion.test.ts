import { expect, test } from 'vitest';
import { AppleIIe } from '../../../emulator/index.ts';
import { Player } from '../../conformance/player.ts';

function after(lines, options) {
  const player = new Player(new AppleIIe(options));
  for (const line of lines) player.give(line);
  player.apple.run(5e6);
  return player;
}

const CALL_INC = 'POKE 768,26: POKE 769,96: CALL 768';

test('a 65C02 opcode halts the original, which suggests the enhanced IIe until Reset', () => {
  const { apple } = after([CALL_INC]);
  expect(apple.halt).toMatch(/\$1A at address \$0300.*65C02/);
  expect(apple.suggestion).toEqual({ switchTo: 'enhanced', message: expect.stringContaining('INC') });
  apple.reset();
  expect(apple.suggestion).toBeUndefined();
});

test('the enhanced IIe runs it', () => {
  const { apple } = after([CALL_INC], { model: 'enhanced' });
  expect([apple.model, apple.atPrompt, apple.suggestion]).toEqual(['enhanced', true, undefined]);
});

test.each(['POKE 768,3: CALL 768', 'CALL -100', 'CALL 41000'])('%s halts with no suggestion', (line) => {
  const { apple } = after([line]);
  expect([typeof apple.halt, apple.suggestion]).toEqual(['string', undefined]);
});

test('an unknown model is refused', () => {
  expect(() => new AppleIIe({ model: 'gs' })).toThrow("not 'gs'");
});

test.each([
  'CAT',
  'PREFIX /RAM',
  'CREATE D',
  'FLUSH',
  'FRE',
  'STORE V',
  'RESTORE V',
  'BYE',
  '-GAME',
  'OPEN /RAM/F',
  'BLOAD F,A768,L9',
  'OPEN F,TDIR',
  'RUN F,@20',
  'PR#A768',
])('%s under DOS 3.3 suggests ProDOS, and the screen shows only the error', (command) => {
  const { apple, printed } = after([`10 PRINT CHR$(4)"${command}"`, 'RUN']);
  expect(apple.suggestion).toEqual({ switchTo: 'prodos', message: expect.stringContaining('ProDOS') });
  expect(printed).toContain(']RUN\n\n\x07\nSYNTAX ERROR\n\nBREAK\x07 IN 10\n]');
});

test('so does a typed command, until the next line', () => {
  expect(after(['CAT']).apple.suggestion?.switchTo).toBe('prodos');
  expect(after(['CAT', 'PRINT']).apple.suggestion).toBeUndefined();
});

test.each(['CATALOG', 'CATALOG,X', 'PREFIX = 3', 'RESTORE', 'STORE A', 'PRINT CHR$(4)"LAOD X"', 'BSAVE F,A1'])(
  '%s does not',
  (line) => expect(after([line]).apple.suggestion).toBeUndefined(),
);

test.each(['original', 'enhanced'])(
  "a call to ProDOS's entry halts the %s IIe under DOS 3.3, and suggests ProDOS",
  (model) => {
    const { apple } = after(['CALL 48896'], { model });
    expect([typeof apple.halt, apple.suggestion?.switchTo]).toEqual(['string', 'prodos']);
  },
);
