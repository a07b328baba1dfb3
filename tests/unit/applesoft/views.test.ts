import { describe, expect, test } from 'vitest';
import { Inspector } from '../../../emulator/applesoft/inspect.ts';
import { evaluateInSteps } from '../../../emulator/applesoft/steps.ts';
import { checkSyntax } from '../../../emulator/applesoft/syntax.ts';
import { tokenize } from '../../../emulator/applesoft/tokenizer.ts';
import { given } from './machines.ts';

describe('the inspector', () => {
  const player = given([
    '10 DIM M%(2,1): M%(1,1)=-4: A$="HI": DEF FN F(X)=X',
    '20 FOR I=9 TO 1 STEP -.5: GOSUB 30',
    '30 STOP',
    'RUN',
  ]);
  player.settle();
  const inspector = new Inspector(player.apple.ram);

  test('lists the variables', () => {
    expect(inspector.variables().map(({ name, value }) => `${name}=${value}`)).toEqual([
      'A$=HI',
      'FN F=',
      'X=0',
      'I=9',
    ]);
  });

  test('finds an element of an array', () => {
    const [array] = inspector.arrays();
    expect(array).toMatchObject({ name: 'M%', bounds: [2, 1], length: 6 });
    expect(array.element(4)).toEqual({ subscripts: [1, 1], value: '-4' });
  });

  test('reads the loops and calls from the stack', () => {
    expect(inspector.frames(player.apple.stackPointer)).toEqual([
      { kind: 'GOSUB', line: 20 },
      { kind: 'FOR', line: 20, variable: 'I', value: '9', limit: '1', step: '-.5' },
    ]);
  });
});

describe('evaluation in steps', () => {
  const stepsOf = (text) =>
    evaluateInSteps(text).steps.map(({ start, end, value }) => `${text.slice(start, end)} is ${value}`);

  test('follows precedence', () => {
    expect(stepsOf('1 + 2*-3^2')).toEqual(['-3 is -3', '-3^2 is 9', '2*-3^2 is 18', '1 + 2*-3^2 is 19']);
    expect(stepsOf('LEN("A"+"B")')).toEqual(['"A"+"B" is AB', 'LEN("A"+"B") is 2']);
  });

  test('keeps the steps before an error', () => {
    expect(evaluateInSteps('1/(2-2)')).toMatchObject({ steps: [{ value: '0' }], error: 'DIVISION BY ZERO' });
  });
});

test.each([
  ['PRINT "A";B: IF X THEN 10', undefined],
  ['GOTO 10 NEVER READ: )', undefined],
  ['CALL 768,1,2: & ANYTHING', undefined],
  ['A=1: B=*2', { error: 'SYNTAX', offset: 6 }],
  ['A=5)', { error: 'SYNTAX', offset: 3 }],
  ['A$=1', { error: 'TYPE MISMATCH', offset: 4 }],
  ['DEF FN A(X)=X+', { error: 'SYNTAX', offset: 9 }],
])('the syntax check of %s', (text, fault) => {
  expect(checkSyntax(tokenize(text))).toEqual(fault);
});
