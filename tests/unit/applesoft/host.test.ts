import { describe, expect, test } from 'vitest';
import { AppleIIe } from '../../../emulator/apple-iie.ts';
import { tokenize } from '../../../emulator/applesoft/tokenizer.ts';
import { answerTo, given } from './machines.ts';

describe('stop', () => {
  test.each([
    ['a loop', ['10 A=7', '20 GOTO 20']],
    ['ONERR', ['10 A=7: ONERR GOTO 20', '20 GOTO 20']],
    ['WAIT', ['10 A=7', '20 WAIT 768,1']],
    ['INPUT', ['10 A=7', '20 INPUT B']],
    ['GET', ['10 A=7', '20 GET B$']],
    ['machine code', ['10 A=7: POKE 768,76: POKE 769,0: POKE 770,3', '20 CALL 768']],
    ['an unknown ROM address', ['10 A=7', '20 CALL 53249']],
    ['an empty tape', ['10 A=7', '20 SHLOAD']],
    ['the Monitor', ['10 A=7', '20 CALL -151']],
  ])('breaks out of %s', (_name, lines) => {
    const player = given(['@dos', ...lines, 'RUN']);
    player.apple.run(1e6);
    expect(player.apple.atPrompt).toBe(false);
    player.apple.stop();
    expect(player.printed).toContain('BREAK\x07 IN 20');
    expect(answerTo(player, 'CATALOG')).toBe('DISK VOLUME 254');
    expect(answerTo(player, 'PRINT A')).toBe('7');
  });

  test.each([
    ['an empty slot', ['10 A=7: PR#5: PRINT']],
    ['a program that Reset runs again', ['10 POKE 1010,102: POKE 1011,213: POKE 1012,112', '20 A=7: PR#5: PRINT']],
  ])('recovers from %s', (_name, lines) => {
    const player = given([...lines, 'RUN']);
    player.apple.run(1e6);
    player.apple.stop();
    expect(answerTo(player, 'PRINT A')).toBe('7');
  });

  test('leaves the picture, and CONT goes on inside the loop', () => {
    const player = given(['10 HGR: FOR I=1 TO 2000: N=I: NEXT: PRINT N', 'RUN']);
    player.apple.run(1e6);
    player.apple.stop();
    expect(player.apple.display).toMatchObject({ text: false, hires: true });
    expect(answerTo(player, 'CONT')).toBe('2000');
  });
});

test('a write straight into RAM changes a running program', () => {
  const player = given(['10 IF 1 THEN 10', '20 PRINT "OUT"', 'RUN']);
  player.apple.run(1e5);
  player.apple.ram[0x806] = '0'.charCodeAt(0);
  player.settle();
  expect(player.printed).toContain('OUT\n\n]');
});

test('the counter at 78 advances only while the machine waits', () => {
  const { apple } = given(['10 GOTO 10']);
  apple.run(1e6);
  const before = apple.ram[78];
  apple.idle(150);
  expect(apple.ram[78]).toBe((before + 10) % 256);
});

test('stored lines are laid out as typed ones are', () => {
  const typed = given(['20 PRINT A', '10 A=1', '30 END', '30']);
  typed.settle();
  const stored = given([]);
  stored.apple.loadProgram([{ number: 20, tokens: tokenize('PRINT A') }]);
  stored.apple.storeLine(10, tokenize('A=1'));
  expect(stored.apple.ram.subarray(0x800, 0x812)).toEqual(typed.apple.ram.subarray(0x800, 0x812));
  expect(stored.apple.ram.subarray(103, 117)).toEqual(typed.apple.ram.subarray(103, 117));
});

test('a program too big for memory is refused, and the old one kept', () => {
  const player = given(['10 PRINT "OLD"']);
  player.settle();
  const lines = Array.from({ length: 300 }, (_, number) => ({ number, tokens: tokenize(`REM${'X'.repeat(200)}`) }));
  expect(player.apple.loadProgram(lines)).toBe(false);
  expect(answerTo(player, 'RUN')).toBe('OLD');
});

test('errors are reported unless ONERR traps them', () => {
  const player = given(['10 ONERR GOTO 30', '20 X=1/0', '30 POKE 216,0: NEXT']);
  const reports = [];
  player.apple.onError = (report) => reports.push(report);
  answerTo(player, 'RUN');
  expect(reports).toEqual([{ source: 'applesoft', code: 0, name: 'NEXT WITHOUT FOR', line: 30 }]);
});

test('a disk image of the wrong size is refused', () => {
  expect(() => new AppleIIe({ disk: new Uint8Array(100) })).toThrow('143360 bytes, not 100');
});

describe('the debugger', () => {
  const lines = ['10 A=1: B=2', '20 FOR I=1 TO 2: PRINT I: NEXT', '30 END'];

  test('steps a statement at a time from a breakpoint', () => {
    const { apple } = given([...lines, 'RUN']);
    apple.debugger.breakpoints.add(10);
    const seen = [];
    for (apple.run(1e6); apple.debugger.paused; apple.run(1e6)) {
      const { line, start, end } = apple.debugger.position;
      seen.push(`${line}:${end - start}`);
      apple.debugger.step();
    }
    expect(seen).toEqual(['10:3', '10:3', '20:6', '20:2', '20:1', '20:2', '20:1', '30:1']);
  });

  test('changes neither the result nor the time taken', () => {
    const plain = given([...lines, 'RUN']);
    plain.settle();
    const held = given([...lines, 'RUN']);
    held.apple.debugger.breakpoints.add(20);
    held.apple.run(1e6);
    expect(held.apple.debugger.position.line).toBe(20);
    held.apple.debugger.resume();
    held.settle();
    expect([held.printed, held.apple.cycles]).toEqual([plain.printed, plain.apple.cycles]);
  });
});

test("a machine that stops in mid-statement is charged for its own work, and no other's", () => {
  const lines = ['10 FOR I = 1 TO 40: PRINT I / 7; "A" + STR$(I): NEXT', 'RUN'];
  const cyclesWith = (machines) => {
    const apples = Array.from(
      { length: machines },
      (_, index) => given(index ? [lines[0].replace('7', '1'), 'RUN'] : lines).apple,
    );
    while (!apples[0].waiting) for (const apple of apples) apple.run(500);
    return apples[0].cycles;
  };
  expect(cyclesWith(3)).toBe(cyclesWith(1));
});
