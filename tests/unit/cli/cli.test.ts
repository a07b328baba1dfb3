import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { inflateSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundleModule } from '../../../components/tooling/library/bundles.ts';
import { catalogOf, openDisk } from '../../../emulator/disks/index.ts';
import * as prodos from '../../../emulator/prodos/volume/index.ts';
import { readText, writeTokenized } from '../../../emulator/source/index.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { tracksOf, twoImg, woz } from '../disks/containers.ts';

const folder = mkdtempSync(join(tmpdir(), 'applesoft-cli-'));
const cli = join(folder, 'cli.js');

beforeAll(async () => {
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  await bundleModule(resolve('.'), folder, 'cli', resolve('emulator/cli/main.ts'));
});
afterAll(() => rmSync(folder, { recursive: true }));

function applesoft(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

const run = (text, input = '', ...options) => applesoft(['run', file('program.bas', text), ...options], input);

describe('run', () => {
  test('prints the output as on the screen, with replies from standard input', () => {
    expect(run('10 input "N? ";n\r\n20 print n^2,"ok"', '7\r\n')).toEqual({
      status: 0,
      stdout: 'N? 7\n49.0000001      ok\n',
      stderr: '',
    });
  });

  test('runs a program that follows NEW', () => expect(run('NEW\n10 PRINT 1').stdout).toBe('1\n'));

  test('feeds a program that polls', () => {
    expect(run('10 K = PEEK(-16384): IF K < 128 THEN 10\n20 PRINT K', 'A')).toMatchObject({
      status: 0,
      stdout: '193\n',
    });
  });

  test('does not wait for input that the program can do without', async () => {
    const child = spawn(
      process.execPath,
      [cli, 'run', file('poll.bas', '10 FOR I = 1 TO 9000: K = PEEK(-16384): NEXT')],
      { cwd: folder },
    );
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('ends quietly when its reader goes', async () => {
    const child = spawn(process.execPath, [cli, 'run', file('yes.bas', '10 PRINT "Y": GOTO 10')], { cwd: folder });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test.each([
    ['10 PRINT 1 / 0', [], 1, /DIVISION BY ZERO ERROR in line 10/],
    ['10 PRINT CHR$(4)"LOAD NOTHING"', [], 1, /FILE NOT FOUND/],
    ['10 PR#5: PRINT', [], 1, /Slot 5/],
    ['10 POKE 768,2: CALL 768', [], 1, /\$0300/],
    ['10 PRINT "É"', [], 2, /program.bas: Program line 10 .*É/],
    ['', [], 2, /no program/],
    ['10 END', ['--limit', 'soon'], 2, /--limit takes a number/],
    ['10 INPUT A', [], 3, /wants input in line 10/],
    ['10 IF PEEK(-16384) < 128 THEN 10', [], 3, /wants input/],
    ['10 GOTO 10', ['--limit', '2'], 4, /line 10 at the limit/],
  ])('%j %j exits with %i', (text, options, status, message) => {
    expect(run(text, '', ...options)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });

  test('an error that ONERR traps is not a failure', () =>
    expect(run('10 ONERR GOTO 20: X = 1 / 0\n20 END').status).toBe(0));

  test('saves the screen', () => {
    run('10 GR: COLOR= 15: PLOT 0,0', '', '--png', 'screen.png');
    const png = readFileSync(join(folder, 'screen.png'));
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 560, 384]);
    const pixels = inflateSync(png.subarray(41, -16));
    expect([pixels.toString('hex', 1, 5), pixels.toString('hex', 401, 405)]).toEqual(['ffffffff', '000000ff']);
  });

  test("saves the printer's paper", () => {
    run('10 PR#1: PRINT "ON PAPER": PR#0', '', '--printer', 'paper.txt', '--no-dos');
    expect(readFileSync(join(folder, 'paper.txt'), 'utf8')).toBe('ON PAPER\n');
  });

  test('keeps a disk, and runs and lists its programs', () => {
    run('10 PRINT "ONE"\nSAVE ONE\n10 PRINT "TWO"\nSAVE TWO', '', '--disk', 'work.dsk');
    expect(applesoft(['run', 'work.dsk', 'two']).stdout).toBe('TWO\n');
    expect(applesoft(['list', 'work.dsk', 'ONE']).stdout).toBe('10  PRINT "ONE"\n');
    expect(applesoft(['run', 'work.dsk'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('  ONE\n  TWO'),
    });
    expect(run('10 PRINT CHR$(4)"RUN ONE"', '', '--disk', 'work.dsk').stdout).toContain('ONE');
  });

  test('never writes over a file that is not a disk', () => {
    expect(run('10 END\nSAVE X', '', '--disk', file('notes.txt', 'mine')).status).toBe(2);
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('mine');
  });
});

test('tokenize and list undo each other', () => {
  expect(applesoft(['tokenize', '-', '-o', 'hi.tok'], '10 ?"HI":rem x').status).toBe(0);
  expect(readFileSync(join(folder, 'hi.tok')).toString('hex')).toBe('0f080a00ba224849223ab22078000000');
  expect(applesoft(['list', 'hi.tok']).stdout).toBe('10  PRINT "HI": REM  x\n');
  expect(applesoft(['run', 'hi.tok']).stdout).toBe('HI\n');
});

test('lint reports each file, and fails if it finds anything', () => {
  expect(applesoft(['lint', file('good.bas', '10 END')])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(applesoft(['lint', file('bad.bas', '10 END\n20 GOTO 5'), 'good.bas'])).toMatchObject({
    status: 1,
    stdout: "bad.bas:2:9: error in 20: There is no line 5: ?UNDEF'D STATEMENT ERROR. [missing-line]\n",
  });
});

test('help and version', () => {
  expect(applesoft(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('applesoft run FILE') });
  expect(applesoft(['--version']).stdout).toBe(`${manifest.version}\n`);
});

test.each([
  [['frob'], /not a command/],
  [['run'], /needs a file/],
  [['run', 'missing.bas'], /cannot read missing.bas: no such file/],
  [['run', '--fast', 'x'], /Unknown option '--fast'/],
  [['list', 'x', '--png', 'y'], /not an option of list/],
])('%j is refused', (args, message) =>
  expect(applesoft(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) }),
);

describe('disks and articles', () => {
  const sample = (name) => readFileSync(new URL(`../source/files/${name}`, import.meta.url));
  const opened = (name) => openDisk(readFileSync(join(folder, name)));
  const paths = (name) => catalogOf(opened(name)).files.map(({ path }) => path);
  const SAVES = '10 PRINT CHR$(4)"SAVE KEPT"';

  function volume() {
    const image = prodos.blankVolume('WORK', 1600);
    const program = (text) => writeTokenized(readText(text));
    prodos.makeFolder(image, 'GAMES');
    prodos.writeFile(image, 'GAMES/MENU', program('10 PRINT CHR$(4)"-SNAKE"'), prodos.FILE_TYPE.BAS, 0x801);
    prodos.writeFile(image, 'GAMES/SNAKE', program('10 PRINT "HISS"'), prodos.FILE_TYPE.BAS, 0x801);
    return file('work.2mg', twoImg(1, image));
  }

  test('a DOS disk in ProDOS order runs, and keeps its order', () => {
    expect(applesoft(['run', file('order.dsk', sample('prodos-order.po'))]).stdout).toBe('HI\n');
    run(SAVES, '', '--disk', 'order.dsk');
    expect([opened('order.dsk').order, paths('order.dsk').at(-1)]).toEqual(['prodos', 'KEPT']);
  });

  test('repeated line numbers both run', () => {
    expect(applesoft(['run', file('twice.dsk', sample('repeated-line.dsk'))]).stdout).toBe('1\n2\n');
  });

  test('a write-protected image is left alone, and its changes go to a copy', () => {
    const locked = woz(2, tracksOf(openDisk(sample('prodos-order.po'))), { writeProtected: true });
    expect(run(SAVES, '', '--disk', file('locked.woz', locked)).stderr).toMatch(/write-protected.*locked-copy\.dsk/);
    expect(readFileSync(join(folder, 'locked.woz')).equals(locked)).toBe(true);
    expect(paths('locked-copy.dsk')).toContain('KEPT');
  });

  test('catalog, list and lint reach into folders', () => {
    expect(applesoft(['catalog', volume(), 'games']).stdout).toBe(
      'ProDOS volume /WORK\n\n BAS 001 GAMES/MENU\n BAS 001 GAMES/SNAKE\n\n1590 blocks free\n',
    );
    expect(applesoft(['list', 'work.2mg', 'games/snake']).stdout).toBe('10  PRINT "HISS"\n');
    expect(applesoft(['lint', 'work.2mg'])).toMatchObject({ status: 0, stdout: '' });
  });

  test('a ProDOS disk chooses ProDOS, with the prefix at the folder, and is written in its container', () => {
    expect(applesoft(['run', volume(), 'GAMES/MENU'])).toEqual({ status: 0, stdout: '\nHISS\n', stderr: '' });
    run(SAVES, '', '--disk', 'work.2mg');
    expect(paths('work.2mg')).toContain('KEPT');
    expect(readFileSync(join(folder, 'work.2mg'), 'latin1')).toMatch(/^2IMG[\s\S]*A comment$/);
  });

  test('--prodos makes a new volume, and refuses a DOS disk', () => {
    run(SAVES, '', '--prodos', '--disk', 'new.po');
    expect([opened('new.po').system, paths('new.po')]).toEqual(['prodos', ['KEPT']]);
    const refused = run(SAVES, '', '--prodos', '--disk', file('dos.dsk', sample('repeated-line.dsk')));
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/is a DOS 3.3 disk/) });
  });

  test("one of an article's programs is chosen by number", () => {
    const article = file('two.md', '# One\n```\n10 PRINT 1\n```\n# Two\n```\n10 PRINT 2\n```\n');
    expect(applesoft(['run', article])).toMatchObject({ stdout: '1\n', stderr: expect.stringMatching(/2 {2}Two/) });
    expect(applesoft(['run', article, '2'])).toEqual({ status: 0, stdout: '2\n', stderr: '' });
    expect(applesoft(['catalog', article]).stdout).toBe('1  One\n2  Two\n');
  });

  test('a program for another machine gets a hint that names the option', () => {
    expect(run('10 PRINT CHR$(4)"PREFIX /A"').stderr).toMatch(/hint: .*Try --prodos/);
    expect(run('10 POKE 768,26: POKE 769,96: CALL 768').stderr).toMatch(/hint: .*Try --model enhanced/);
  });
});
