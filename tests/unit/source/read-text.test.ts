import { describe, expect, test } from 'vitest';
import { readText, SourceError } from '../../../emulator/source/index.ts';
import { CLEAN, listedOnScreen, stored, storedFrom } from './programs.ts';

const eachLine = (change) => CLEAN.trimEnd().split('\n').map(change).join('\n');
const kindsOf = (text) => readText(text).lines.map(({ kind, text }) => `${kind} ${text}`);

describe('gives the same program as the clean listing', () => {
  const variants = {
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'CR CR LF': CLEAN.replaceAll('\n', '\r\r\n'),
    'no final newline': CLEAN.trimEnd(),
    'a final Control-Z': `${CLEAN}\x1a`,
    'byte-order marks anywhere': eachLine((line) => `\ufeff${line.slice(0, 5)}\ufeff${line.slice(5)}`),
    'lower case': CLEAN.replace(/REM|DATA|FOR I|TO|READ A|PRINT|TAB|NEXT|IF I|THEN|GOTO|END/g, (word) =>
      word.toLowerCase(),
    ),
    'no-break spaces': CLEAN.replaceAll(' ', '\u00a0'),
    tabs: eachLine((line) => `\t${line.replace(' ', '\t')}\t`),
    'curly quotes and dashes': CLEAN.replace(/"([^"]*)"/g, '“$1”')
      .replace("'", '’')
      .replace('-I', '−I')
      .replace(' - ', ' – '),
    'blank lines and trailing spaces': eachLine((line) => `${line}  \n`),
    'ragged indentation': eachLine((line, at) => ' '.repeat(at * 3) + line),
    'a title': `Tiny © 1983\n===========\n\n${CLEAN}`,
    'a title that starts with a digit': `3D MAZE\n${CLEAN}`,
    'a title that would parse': `PRINT SHOP\n${CLEAN}`,
    "a terminal's colours": eachLine((line) => `\x1b[32m${line}\x1b[0m`),
    'a Markdown fence': `\`\`\`basic\n${CLEAN}\`\`\`\n`,
    prompts: `${eachLine((line) => `]${line}\n`)}]`,
    'lines out of order': CLEAN.split('\n').reverse().join('\n'),
    'repeated and deleted lines': `50 STOP\n55 STOP\n${CLEAN}55\n`,
    'a capture of LIST': `]LOAD TINY\n]LIST\n\n${listedOnScreen(CLEAN)}\n]`,
    'LIST, indented': listedOnScreen(CLEAN).replace(/^/gm, '   '),
    'LIST in a narrow window': listedOnScreen(CLEAN, ['POKE 33,33']),
    'LIST in 80 columns': listedOnScreen(CLEAN, ['PR#3']),
    'typed lines wrapped by the screen': eachLine((line) => `]${line}`.replace(/.{40}/g, '$&\n')),
    'lines wrapped by hand': CLEAN.replace(' with a', '\n   with a').replace(': NEXT', '\n   : NEXT'),
  };
  test.each(Object.entries(variants))('%s', (_, text) => {
    const listing = readText(text);
    expect(stored(listing)).toEqual(storedFrom(CLEAN));
    expect(listing.lines.filter(({ kind }) => kind !== 'numbered')).toEqual([]);
  });
});

describe('wrapped rows', () => {
  // Rows as the real machine lists them.
  test.each([
    [
      '20 A = 12345678901234567890123: COLOR=\n     15:B = 123456789012345678901\n     2345: INVERSE : END',
      '20 A=12345678901234567890123:COLOR=15:B=1234567890123456789012345:INVERSE:END',
    ],
    [
      '21 A = 123456789012345678901234: COLOR=\n15:B = 1234567890123456789012345:\n      INVERSE : END',
      '21 A=123456789012345678901234:COLOR=15:B=1234567890123456789012345:INVERSE:END',
    ],
    ['40 A = 1234567890123456789012345 +\n     2', '40 A=1234567890123456789012345+2'],
    [
      '10  PRINT "THE QUICK BROWN FOX\n\n                            JUMPS\n     "',
      `10 PRINT "THE QUICK BROWN FOX${' '.repeat(54)}JUMPS"`,
    ],
    [
      '20 A = 12345678901234567890123: COLOR= \n15:B = 123456789012345678901\n2345: INVERSE : END ',
      '20 A=12345678901234567890123:COLOR=15:B=1234567890123456789012345:INVERSE:END',
    ],
  ])('%s', (listed, typed) => {
    expect(storedFrom(`5  HOME\n${listed}\n90  END`)).toEqual(storedFrom(`5 HOME\n${typed}\n90 END`));
  });

  test('the enhanced IIe puts a space before the number', () => {
    expect(storedFrom(' 10  PRINT "ABCDEFGHIJKLMNOPQRSTU\n     VW"\n 20  END')).toEqual(
      storedFrom('10 PRINT "ABCDEFGHIJKLMNOPQRSTUVW"\n20 END'),
    );
  });

  test('an indented line after a long one is a line of its own', () => {
    expect(storedFrom('10 FOR I = 1 TO 100000 STEP 10000\n     20 PRINT I\n30 NEXT')).toHaveLength(3);
  });

  test('a guess is noted', () => {
    expect(readText('10 PRINT "A\nB"\n20 END').notes).toEqual([
      { row: 2, message: expect.stringContaining('the rest of line 10') },
    ]);
  });

  test('a line that LIST stretched past 239 characters', () => {
    const typed = `10 ${'?:'.repeat(100)}END`;
    expect(storedFrom(listedOnScreen(typed))).toEqual(storedFrom(typed));
    expect(storedFrom(`10 ${' PRINT :'.repeat(100)} END`)).toEqual(storedFrom(typed));
  });
});

describe('lines with no number', () => {
  test('commands, DOS commands and mistakes are typed', () => {
    expect(kindsOf('new\nbload remote,a768\n10 PRINT "X"\nsave data file\n20 END\nLSIT\nCATALOG')).toEqual([
      'command NEW',
      'command BLOAD REMOTE,A768',
      'numbered 10 PRINT "X"',
      'command SAVE DATA FILE',
      'numbered 20 END',
      'command LSIT',
      'command CATALOG',
    ]);
  });

  test("the Monitor's lines are not program lines", () => {
    expect(kindsOf('CALL -151\n*300:a9 c1\n:20 ED FD 60\n300.305\n3D0G\n10 CALL 768')).toEqual([
      'command CALL -151',
      'monitor 300:A9 C1',
      'monitor :20 ED FD 60',
      'monitor 300.305',
      'monitor 3D0G',
      'numbered 10 CALL 768',
    ]);
  });

  test('what the machine printed in a capture is left out, with a note', () => {
    const text = ']10 PRINT 5\n\n]RUN\n5\n\n]PRINT 10\n10\n]';
    expect(kindsOf(text)).toEqual(['numbered 10 PRINT 5', 'command RUN', 'command PRINT 10']);
    expect(readText(text).notes[0].row).toBe(4);
  });

  test('a faulty first line is not a title', () => {
    expect(kindsOf('10 PRNT A\n20 END')).toEqual(['numbered 10 PRNT A', 'numbered 20 END']);
  });

  test('a command in the middle of a program is noted', () => {
    expect(readText('10 A = 1\nPRINT A\n30 END').notes).toEqual([
      { row: 2, message: expect.stringContaining('command') },
    ]);
    expect(readText('10 A = 1\nLIST\n30 END\nRUN').notes).toEqual([]);
  });

  test('a colon after the program starts a command', () => {
    expect(kindsOf('10 DATA A\n:READ A$')).toEqual(['numbered 10 DATA A', 'command :READ A$']);
  });

  test('a title is noted', () => {
    expect(readText('LUNAR LANDER\n10 END').notes).toEqual([
      { row: 1, message: expect.stringContaining('LUNAR LANDER') },
    ]);
  });
});

describe('inside strings', () => {
  const stringIn = (text) => String.fromCharCode(...readText(text).lines[0].tokens.slice(1));
  test.each([
    ['10 PRINT "\x04CATALOG\x07\t"', '"\x04CATALOG\x07\t"'],
    ['10 PRINT "A\nB"\r20 END\r', '"A\nB"'],
    ['10 PRINT "A\rB"\n20 END\n', '"A\rB"'],
    ['10 PRINT "A␍B␄"', '"A\rB\x04"'],
    ['10 PRINT "NAME?  \n20 END', '"NAME?  '],
  ])('%j', (text, string) => expect(stringIn(text)).toBe(string));
});

describe('refuses, naming the cause and the line', () => {
  const big = Array.from({ length: 300 }, (_, at) => `${at + 1} REM${'X'.repeat(194)}`).join('\n');
  test.each([
    ['10 END\n20 PRINT "CAFÉ"', /line 20 \(line 2 of the text\) has "É" \(U\+00C9\)/, 2],
    ['10 PRINT "😀"', /"😀" \(U\+1F600\)/, 1],
    ['10 PRINT "SAY “HI” NOW"', /curly quotes/, 1],
    ['10 PRI\x02NT', /control character \(code 2\)/, 1],
    [`10 REM${'X'.repeat(250)}`, /too long/, 1],
    [big, /too big for memory.*line 236/, 236],
    [' '.repeat(1024 * 1024 + 1), /over 1 MB/, undefined],
  ])('case %#', (text, message, row) => {
    expect(() => readText(text)).toThrow(SourceError);
    expect(() => readText(text)).toThrow(expect.objectContaining({ message: expect.stringMatching(message), row }));
  });
});
