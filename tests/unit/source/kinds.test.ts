import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasAsides } from '../../../emulator/source/asides.ts';
import {
  lint,
  readFile,
  readText,
  renumber,
  writeList,
  writeText,
  writeTokenized,
} from '../../../emulator/source/index.ts';
import { appleSingle, binaryII, join, macBinary } from '../disks/containers.ts';
import { listedOnScreen, runText, SEEDED, stored, storedFrom } from './programs.ts';

const sample = (name) => new Uint8Array(readFileSync(new URL(`files/${name}`, import.meta.url)));
const texts = (source) => readText(source).lines.map((line) => line.text);
const stringIn = (text) => String.fromCharCode(...readText(`10 PRINT "${text}"`).lines[0].tokens.slice(2, -1));

function tokenized(lines, ending = [0, 0]) {
  let address = 0x801;
  const parts = lines.map(([number, tokens]) => {
    address += tokens.length + 5;
    return join([address & 255, address >> 8, number & 255, number >> 8], tokens, [0]);
  });
  return join(...parts, ending);
}

test.each([
  ['code-after-end.tok', 'X', 1],
  ['junk-at-end.tok', '1', 1],
  ['applesingle.as', '1', 0],
  ['comment-row.bas', '1', 0],
  ['hash-comment.bas', '1', 0],
  ['comment-after-call.bas', 'OK', 0],
  ['continued.bas', '9', 0],
  ['article.md', '4', 0],
  ['hex-escape.bas', '1', 1],
  ['ctrl-escape.bas', '1', 1],
  ['accent-in-rem.bas', 'OK', 1],
])('%s prints %s, and so does its text', (name, output, notes) => {
  const { listing, text } = readFile(sample(name));
  expect([listing, text].map((source) => runText(source).output.trim())).toEqual([output, output]);
  expect(listing.notes).toHaveLength(notes);
});

describe('comment rows', () => {
  const comments = [
    "' say so",
    "'",
    '# say so',
    '#20 END',
    '// say so',
    '; say so',
    ';;;;',
    '; note',
    ';comment',
    '-- say so',
  ];
  test.each([...comments, '* Say so', '/* say so */', '/*\n20 END\n*/', "  ' “café”", '<!-- a -->'])(
    '%s',
    (comment) => {
      const lines = ['10 PRINT A', '20 REM NOTE', '30 A = 1:', '40 PRINT "OPEN', '50 DATA 1,2', '60 END'];
      const { notes } = readText(['', ...lines, ''].join(`\n${comment}\n`));
      expect([texts(['', ...lines, ''].join(`\n${comment}\n`)), notes]).toEqual([lines, []]);
    },
  );

  test('may be a REM with no number', () => expect(runText('10 A = 1\nREM SAY SO\n20 PRINT A').output).toBe('1\n'));

  test("are told from LIST's later rows", () => {
    const lines = ['10  HOME', '20  DATA 1,2', `30  DATA ${'1,'.repeat(15)}2`, '40  END'];
    expect(texts(`${lines[0]}\n${lines[1]}\n     ' why\n${lines[2]}\n# why\n${lines[3]}`)).toEqual(lines);
    const source = `10 TEXT\n20 PRINT "${"# '".repeat(40)}": REM ${"'#".repeat(40)}`;
    expect(storedFrom(listedOnScreen(source))).toEqual(storedFrom(source));
  });

  test('are not the rest of a string, or of a PRINT', () => {
    expect(texts('10 PRINT "YOU ARE\n#1 NOW"\n20 PRINT A\n   ;B')).toEqual([
      '10 PRINT "YOU ARE #1 NOW"',
      '20 PRINT A ;B',
    ]);
  });
});

describe('a backslash at the end of a row', () => {
  test.each([
    ['10 A = 1:\\\nPRINT A', '10 A = 1:PRINT A'],
    ['10 A = 1: \\  \r\n\t# why\r\n\tPRINT A', '10 A = 1: PRINT A'],
    ['10 ON A GOTO 10,\\\n  20,30', '10 ON A GOTO 10,20,30'],
    ['10 GOTO \\\n  100', '10 GOTO 100'],
    ['10 DATA 1,2,\\\n3,4,\\\n5', '10 DATA 1,2,3,4,5'],
    ['10 PRINT "ONE \\\n   TWO"', '10 PRINT "ONE TWO"'],
  ])('continues %j', (source, line) => expect(texts(`${source}\n90 END`)).toEqual([line, '90 END']));

  test.each(['10 PRINT "/\\\n20 END', '10 REM /\\\n20REM \\/', '10 DATA A\\\nRUN', '10 PRINT "\\\nRUN', '10 REM \\'])(
    'stays in %j',
    (source) => expect(texts(source)).toEqual(source.split('\n')),
  );
});

test.each([
  ["10 END\n' why", true],
  ['10 HOME: \\\n END', true],
  ['```\n10 END\n```\n```\n10 STOP\n```', true],
  [']10 PRINT "\\\n]20 END', false],
  ['10 PRINT "YOU ARE\n#1 NOW"', false],
])('tidying %j would lose something: %s', (source, loses) => expect(hasAsides(source, readText(source))).toBe(loses));

test('ProDOS commands above a program are not its title', () => {
  const commands = ['PREFIX /RAM', 'CREATE GAMES,TDIR', 'CAT', 'BLOAD /RAM/CODE,A$300', '-SETUP'];
  expect(texts(['Create a maze', ...commands, '10 END', 'RUN'].join('\n'))).toEqual([...commands, '10 END', 'RUN']);
});

test('prose is not the rest of a CALL', () => expect(texts('10 CALL 768\nnow say so\n20 END')[0]).toBe('10 CALL 768'));

describe('escapes', () => {
  test.each([
    ['\\x04CATALOG\\x0D\\x0a', '\x04CATALOG\r\n'],
    ['\\xff\\x8d\\xa0', '\xff\x8d\xa0'],
    ['\\x5cx07', '\\x07'],
    ['<CTRL-D>OPEN A', '\x04OPEN A'],
    ['WRONG <CTRL-G><CTRL-G>', 'WRONG \x07\x07'],
    ['<CTRL-[>E<CTRL-C>', '\x1bE\x03'],
  ])('%s', (written, meant) => expect(stringIn(written)).toBe(meant));

  test.each([
    'A\\nB\\t\\\\',
    '\\x41\\x3A',
    '\\X07',
    '\\x0',
    '\\x00',
    '^G',
    'PRESS <CTRL-C> TO STOP',
    '<CTRL-D> = DELETE',
  ])('%s is none', (written) => expect(stringIn(written)).toBe(written));

  test('do not move what renumbering changes', () => {
    expect(storedFrom(renumber('1 PRINT "\\x07\\xff": GOTO 1'))).toEqual(storedFrom('10 PRINT "\\x07\\xff": GOTO 10'));
  });
});

test.each([writeText, writeList])('any stored program reads back the same through %o', (write) => {
  const scrap = fc.constantFrom(..."\\x07 5c\r\x04\xba\xa0\x85'#;a<", '\\x07', '\\x5c', '<CTRL-G>', 'PRESS ', '```');
  const literal = fc.array(scrap, { maxLength: 10 }).map((scraps) => scraps.join(''));
  const statement = fc.tuple(fc.constantFrom('\xba"', '\xb2', '\x83', 'A\xd01:\xb2', 'A$\xd0"'), literal);
  const line = fc.tuple(
    fc.oneof(fc.nat(30), fc.nat(65535)),
    statement.map((parts) => parts.join('')),
  );
  const trailer = fc.option(
    fc.uint8Array({ maxLength: 40 }).map((bytes) => join([0xa9, 1, 0x60], bytes)),
    { nil: [] },
  );
  const readsBack = (lines, after) => {
    const bytes = tokenized([[0, 'A\xd01'], [1, 'B\xd02'], ...lines], join([0, 0], after));
    expect(writeTokenized(readText(write(readFile(bytes).listing)))).toEqual(bytes);
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 5 }), trailer, readsBack), { ...SEEDED, numRuns: 600 });
});

describe('tokenized programs', () => {
  const lines = [
    [10, '\xba1'],
    [20, '\xba2'],
  ];
  const whole = tokenized(lines);

  test('run in their stored order', () => {
    const { listing, text } = readFile(
      tokenized([
        [20, '\xba1'],
        [10, '\xba2'],
        [10, '\xba3'],
        [65535, '\xba4'],
      ]),
    );
    expect([listing, text].map((source) => runText(source).output)).toEqual(Array(2).fill('1\n2\n3\n4\n'));
  });

  test('keep their variables clear of the code after them', () => {
    const source = readFile(tokenized([[10, 'A\xd01:\xba\xe2(2071)']], [0, 0, 1, 2, 3, 4, 5])).listing;
    expect(runText(source).output).toBe('4\n');
  });

  test.each([
    [[0x55]],
    [[0x1a, 0x1a, 0x1a]],
    [[0x55, 0x12, 1, 0, 7, 0, 9]],
    [[0xff, 0xff, 0xff, 0xff, 0, 0, 0]],
    ['\r\n'],
  ])('may end in %j', (ending) => {
    const { listing } = readFile(tokenized(lines, ending));
    expect([writeTokenized(listing), listing.notes[0].message]).toEqual([whole, expect.stringMatching(/stray/)]);
  });

  const backwards = (value, size) => Array.from({ length: size }, (_, at) => (value >>> (8 * at)) & 0xff);
  test.each([appleSingle, (data) => appleSingle(data, backwards), binaryII, macBinary])('and text, in %o', (wrap) => {
    for (const data of [whole, join('10 PRINT 1\r20 PRINT 2\r')]) {
      expect(writeTokenized(readFile(wrap(data)).listing)).toEqual(whole);
    }
  });

  test('in an AppleSingle file that is cut short are refused', () => {
    expect(() => readFile(appleSingle(whole).slice(0, -3))).toThrow(/AppleSingle file is cut short/);
  });
});

describe('articles', () => {
  const program = '10 IF 1 < 2 THEN PRINT "A"\n20 END';
  const each = (margin) => program.replace(/^/gm, margin);
  test.each([
    `\`\`\`\n${program}\n\`\`\``,
    `~~~ {.applesoft}\n${program}\n~~~`,
    `\`\`\`sh\nls\n\`\`\`\n\`\`\`vb\n${program}\n\`\`\`\nIt prints:\n\`\`\`\n1\n2 apples\n\`\`\``,
    `1. Type this:\n\n   \`\`\`basic\n${each('   ')}\n   \`\`\`\n2. Run it.`,
    `> \`\`\`basic\n${each('> ')}\n> \`\`\``,
    each('    '),
    `<pre><code>${program.replace('<', '&lt;')}</code></pre>`,
    `{% highlight basic %}\n${program}\n{% endhighlight %}`,
    `\`\`\`basic\n${program.replace('\n', '\n```\nAnd then this one:\n```basic\n')}\n\`\`\``,
  ])('%j', (body) => {
    const article = `---\ntitle: Café\n---\n# Demo\n\nPrint it — and then see.\n\n${body}\n\nNew users may stop here.\n`;
    expect(texts(article)).toEqual(program.split('\n'));
    expect(lint(article).filter(({ rule }) => rule !== 'reading')).toEqual([]);
  });

  const two = join('## Sum\n```\n10 PRINT 1\n20 PRINT 2\n```\n## Other\n```\n10 PRINT 3\n```\n');
  test('give their first program, with a note, unless one is chosen', () => {
    expect(readFile(two)).toMatchObject({ text: '10 PRINT 1\n20 PRINT 2\n', programs: ['Sum', 'Other'] });
    expect(readFile(two).listing.notes[0].message).toMatch(/Line 3 .* first of the article's 2 programs/);
    for (const choice of [2, '2', 'other'])
      expect(stored(readFile(two, choice).listing)).toEqual(storedFrom('10 PRINT 3'));
    expect(() => readFile(two, 3)).toThrow(/no program 3[\s\S]*2 {2}Other/);
  });
});

test('characters that the IIe lacks are replaced in remarks alone', () => {
  expect(texts('10 END: REM Über © 😀')).toEqual(['10 END: REM Uber ? ?']);
  expect(() => readText('10 PRINT "É": REM É')).toThrow(/"É"/);
});

describe('labels', () => {
  test('are refused, naming the dialect', () => {
    expect(() => readFile(sample('labels.bas'))).toThrow(/Line 2 .*\(@again\).*Virtual BASIC/);
  });

  test.each([
    'top:\nPRINT 1\nGOTO top',
    'GOSUB draw_box: END\ndraw_box: PRINT 1: RETURN',
    ':top\nGOTO top',
    '[top]\nIF A THEN [top]',
    '10 ON A GOTO #one, #two\n#two\n20 END',
  ])('%j', (source) => expect(() => readText(source)).toThrow(/labels in place of line numbers/));

  test.each(['10 IF A THEN HOME\nHOME: RUN', '10 IF A THEN PRINT X\n#X\n20 END', '10 IF A THEN END\n#end'])(
    'are not seen in %j',
    (source) => expect(readText(source).lines[0].number).toBe(10),
  );
});
