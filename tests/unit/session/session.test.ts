import { describe, expect, test } from 'vitest';
import { AppleIIe } from '../../../emulator/apple-iie.ts';
import { RUB_OUT, Session, toCaseLines } from '../../../emulator/session/index.ts';
import { runText, screenOf } from '../source/programs.ts';

const codesOf = (text) => Array.from(text, (character) => character.charCodeAt(0));

function started(source, options = {}) {
  const apple = new AppleIIe({ dos: false });
  const session = new Session(apple, { source, ...options });
  const run = { apple, session, output: '' };
  session.onOutput = (text) => {
    run.output += text;
  };
  session.run(200_000);
  return run;
}

describe('the output reads as on the screen', () => {
  test.each([
    ['10 PRINT "HI"', 'HI\n'],
    ['10 PRINT "HI";', 'HI\n'],
    ['10 PRINT: PRINT "A": PRINT', '\nA\n\n'],
    ['10 PRINT 1,2,3,4', `${'1'.padEnd(16)}${'2'.padEnd(16)}3\n4\n`],
    ['10 FOR I = 1 TO 45: PRINT "X";: NEXT', `${'X'.repeat(40)}\nXXXXX\n`],
    ['10 PRINT SPC(39)"X": PRINT "Y"', `${'X'.padStart(40)}\n\nY\n`],
    ['10 PRINT "ABC";: HTAB 2: PRINT "-"', 'A-C\n'],
    ['10 PRINT "A";: VTAB 9: PRINT "B"', 'A\n B\n'],
    ['10 FLASH: PRINT "A 1": NORMAL', 'A 1\n'],
    ['10 PRINT 1 / 0', '\n?DIVISION BY ZERO ERROR IN 10\n'],
    ['PRINT 1\n10 PRINT 2\nRUN\nPRINT 3', '1\n2\n3\n'],
    ['CALL -151\n300:12 34\n300.301\nE003G\nPRINT PEEK(768)', '\n0300- 12 34\n18\n'],
    ['PR#3\nPRINT SPC(50)"X"', `${'X'.padStart(51)}\n`],
  ])('%j', (source, output) => expect(runText(source).output).toBe(output));

  test('however the run is sliced', () => {
    const source = '10 INPUT "N? ";N: FOR I = 1 TO N: PRINT I,: HTAB 1: PRINT "-": NEXT';
    const run = started(source, { replies: ['30'] });
    while (!run.session.finished) run.session.run(97);
    expect(run.output).toBe(runText(source, { replies: ['30'] }).output);
  });
});

test('set-up lines and numbered lines are not seen', () => {
  const { apple, output } = runText('10 PRINT PEEK(768)', { setup: ['POKE 768,7: PRINT "UNSEEN"'] });
  expect(output).toBe('7\n');
  expect(screenOf(apple)).toBe(']RUN\n7\n\n]');
});

test('a program too big for the machine is refused', () => {
  const source = Array.from({ length: 200 }, (_, at) => `${at + 1} REM${'X'.repeat(194)}`).join('\n');
  expect(() => new Session(new AppleIIe(), { source })).toThrow(/too big for memory.*line 182/);
});

describe('replies', () => {
  test('are typed when a program waits, and never at the prompt', () => {
    const { output, session } = runText('10 INPUT A: GET B$: PRINT A * 2;B$', {
      replies: ['21', '@keys Y', 'PRINT 5'],
    });
    expect(output).toBe('?21\n42Y\n');
    expect(session).toMatchObject({ finished: true, idle: true, unusedReplies: 1 });
  });

  test('can come by the clock', () => {
    expect(runText('10 GOTO 10', { replies: ['@press {^C}'] }).output).toContain('BREAK IN 10');
    expect(runText('10 IF PDL(1) < 200 THEN 10\n20 PRINT "UP"', { replies: ['@paddle 1 255'] }).output).toBe('UP\n');
  });

  test('do not spoil the next command when a program leaves one in the latch', () => {
    const source = '10 IF PEEK(-16384) < 128 THEN 10\nRUN\nPRINT 5';
    expect(runText(source, { replies: ['@press A'] }).output).toBe('5\n');
  });

  test('can run out', () => {
    const { output, session } = runText('10 INPUT "NAME? ";A$');
    expect(output).toBe('NAME? ');
    expect(session).toMatchObject({ finished: false, needsInput: true, wantsKeys: true, idle: true });
  });
});

describe('typed keys', () => {
  const TEXT = 'THE QUICK BROWN FOX.';
  test.each([
    ['GET', '10 GET K$: FOR I = 1 TO 50: NEXT: PRINT K$;: IF K$ <> "." THEN 10'],
    ['a poll', '10 K = PEEK(-16384): IF K < 128 THEN 10\n20 POKE -16368,0: PRINT CHR$(K - 128);: IF K <> 174 THEN 10'],
    [
      'a poll that always clears',
      '10 K = PEEK(-16384): POKE -16368,0: IF K < 128 THEN 10\n20 PRINT CHR$(K - 128);: IF K <> 174 THEN 10',
    ],
    [
      'a poll that never clears',
      '10 K = PEEK(-16384): IF K = L OR K < 128 THEN 10\n20 L = K: PRINT CHR$(K - 128);: IF K <> 174 THEN 10',
    ],
    ['a poll and then GET', '10 IF PEEK(-16384) < 128 THEN 10\n20 GET K$: PRINT K$;: IF K$ <> "." THEN 10'],
    ['WAIT', '10 WAIT -16384,128: K = PEEK(-16384): POKE -16368,0: PRINT CHR$(K - 128);: IF K <> 174 THEN 10'],
  ])('all reach %s', (_, source) => {
    const run = started(source);
    expect(run.session.wantsKeys).toBe(true);
    run.session.type(codesOf(TEXT));
    run.session.run(20e6);
    expect(run.output).toBe(`${TEXT}\n`);
  });

  test('wait for a busy program, and for the rest of the listing', () => {
    const run = started('FOR I = 1 TO 2000: NEXT\nPRINT 1');
    expect(run.session.wantsKeys).toBe(false);
    run.session.type(codesOf('PRINT 2\r'));
    run.session.run(20e6);
    expect(run.output).toBe('1\n2\n');
  });

  test('Control-C overtakes keys that nothing reads', () => {
    const run = started('10 GOTO 10');
    run.session.type(codesOf('UNREAD\x03PRINT 5\r'));
    run.session.run(2e6);
    expect(run.output).toBe('\nBREAK IN 10\n5\n');
  });

  test('Control-S holds output until the next key', () => {
    const run = started('10 PRINT "X": GOTO 10');
    run.session.type([19]);
    run.session.run(1e6);
    const held = run.output;
    run.session.run(1e6);
    expect(run.output).toBe(held);
    run.session.type([32]);
    run.session.run(1e6);
    expect(run.output.length).toBeGreaterThan(held.length);
  });

  test('rubbing out stops at the prompt', () => {
    const run = started('');
    run.session.type([RUB_OUT, ...codesOf('?123'), RUB_OUT, RUB_OUT, 13]);
    run.session.run(1e6);
    expect(screenOf(run.apple)).toBe(']?1\n1\n\n]');
  });
});

test('a paste at the prompt goes through the reader, and does not run', () => {
  const run = started('');
  run.session.paste(Array.from({ length: 100 }, (_, at) => `]${at + 1} n = n + 1`).join('\r\n'));
  expect(run.session).toMatchObject({ loading: true, idle: false });
  run.session.type(codesOf('RUN\rPRINT N\r'));
  run.session.run(20e6);
  expect(run.output).toBe('100\n');
});

test('stopping drops the rest of the listing', () => {
  const run = started('10 GOTO 10\nRUN\nPRINT "MORE"');
  run.session.stop();
  run.session.run(1e6);
  expect(run.output).toBe('\nBREAK IN 10\n');
  expect(run.session.finished).toBe(true);
});

test('case lines put each reply where it is used', () => {
  const options = { source: '10 INPUT A$: PRINT "\x07"\nRUN\nRUN', setup: ['POKE 768,1'], replies: ['A', ''] };
  expect(toCaseLines(new AppleIIe(), options)).toEqual([
    '@dos',
    'NEW',
    'POKE 768,1',
    'HOME',
    '10 INPUT A$: PRINT "{^G}"',
    'RUN',
    'A',
    'RUN',
    '@keys {RETURN}',
  ]);
  expect(toCaseLines(new AppleIIe({ dos: false }), { source: '10 GOTO 10' })).toBeUndefined();
});
