// What hosts see of the firmware, and the reference machine's recordings cannot hold.
import { describe, expect, test } from 'vitest';
import { AppleIIe, screenLines } from '../../../emulator/index.ts';
import { Player } from '../../conformance/player.ts';

function after(lines, options = { dos: false }) {
  const apple = new AppleIIe(options);
  const seen = { apple, paper: '', clicks: [] };
  const player = new Player(apple, { limit: 5e6 });
  apple.onPrinter = (code) => {
    seen.paper += code === 13 ? '\n' : String.fromCharCode(code);
  };
  apple.onSpeaker = (cycle) => seen.clicks.push(cycle);
  for (const line of lines) player.give(line);
  apple.run(2e6);
  return seen;
}

describe('the printer', () => {
  test('prints and echoes, with tabs as spaces', () => {
    const { apple, paper } = after(['10 PR#1: PRINT "A","B": PR#0: PRINT "C"', 'RUN']);
    expect(paper).toBe(`${'A'.padEnd(16)}B\n`);
    expect(screenLines(apple).join('\n')).toContain(`${'A'.padEnd(16)}B`);
  });

  test('Control-I 80N stops the echo', () => {
    const { apple, paper } = after(['10 HOME: PR#1: PRINT CHR$(9)"80N";"WIDE";TAB(60)"X": PR#0', 'RUN']);
    expect(paper).toBe(`${'WIDE'.padEnd(59)}X\n`);
    expect(screenLines(apple).join('')).not.toContain('WIDE');
  });

  test('works through DOS', () => {
    const lines = ['10 D$=CHR$(4): PRINT D$"PR#1": PRINT "A": PRINT "B": PRINT D$"PR#0": PRINT "C"', 'RUN'];
    expect(after(lines, { dos: true }).paper).toBe('A\nB\n');
  });
});

test.each([
  ['PR#5', /Slot 5 is empty/],
  ['IN#2', /Slot 2 is empty/],
  ['IN#1', /printer/],
  ['LOAD', /tape/],
])('%s hangs with a hint, and Reset recovers', (line, hint) => {
  const { apple } = after([line]);
  expect([apple.waiting, apple.hint]).toEqual([false, expect.stringMatching(hint)]);
  apple.reset();
  apple.run(2e6);
  expect([apple.atPrompt, apple.hint]).toEqual([true, undefined]);
});

test.each([
  ['CALL -1000', /ROM address \$FC18/],
  ['POKE 768,3: CALL 768', /opcode \$03 at address \$0300/],
])('%s stops with a message that names the place', (line, message) => {
  expect(after([line]).apple.halt).toMatch(message);
});

test('the bell is 192 even clicks', () => {
  const { clicks } = after(['PRINT CHR$(7)']);
  expect(clicks.slice(1).map((cycle, index) => cycle - clicks[index])).toEqual(Array(191).fill(546));
});

test.each([
  [['@keys AB'], { row: 1, column: 3, style: 'checkerboard' }],
  [['POKE 33,20: POKE 32,10: HOME'], { row: 1, column: 11, style: 'checkerboard' }],
  [['PR#3', '1 HOME: PRINT SPC(60);: GET A$', 'RUN'], { row: 0, column: 60, style: 'block' }],
  [['PR#3', 'HOME', '@keys {ESC}KK'], { row: 1, column: 3, style: 'escape' }],
])('after %j the cursor is %j', (lines, cursor) => {
  expect(after(lines).apple.cursor).toEqual(cursor);
});

test('the Monitor and the length of the line are reported', () => {
  const { apple } = after(['CALL -151', '@keys 300']);
  expect([apple.inMonitor, apple.atPrompt, apple.lineLength]).toEqual([true, false, 3]);
});
