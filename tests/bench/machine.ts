// The benchmark's figures for the emulator alone, measured on the built library.

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { runInThisContext } from 'node:vm';
import { CYCLES_PER_SECOND } from '../../emulator/hardware/clock.ts';
import { AppleIIe, Session } from '../../lib/emulator.js';

const ROUNDS = 7;
const PROGRAMS = join(import.meta.dirname, 'programs');

/** The best time of each job in milliseconds, taking turns so that a busy moment hurts all alike. */
function bestTimes(...jobs) {
  const best = jobs.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < ROUNDS; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      best[index] = Math.min(best[index], performance.now() - start);
    });
  }
  return best;
}

function runListing(source, keys) {
  const apple = new AppleIIe({ dos: false });
  const session = new Session(apple, { source });
  let output = '';
  session.onOutput = (text) => {
    output += text;
  };
  if (keys) session.type(keys);
  do session.run(1e9);
  while (!apple.waiting);
  return { output, cycles: apple.cycles };
}

function loadJsbasic(path) {
  const holder = {};
  runInThisContext(`(function (require) {${readFileSync(resolve(path), 'utf8')}\n})`).call(
    holder,
    createRequire(import.meta.url),
  );
  const { basic } = holder;
  const tty = {
    writeString() {},
    writeChar() {},
    getScreenSize: () => ({ width: 40, height: 24 }),
    getCursorPosition: () => ({ x: 0, y: 0 }),
  };
  return (source) => {
    const program = basic.compile(source);
    program.init({ tty });
    while (program.step() === basic.STATE_RUNNING);
  };
}

export function basicSpeed(jsbasicPath) {
  const jsbasic = jsbasicPath ? loadJsbasic(jsbasicPath) : undefined;
  const figures = {};
  const ratios = [];
  for (const name of readdirSync(PROGRAMS)) {
    const source = readFileSync(join(PROGRAMS, name), 'utf8');
    const minutes = runListing(source).cycles / CYCLES_PER_SECOND / 60;
    const [ours, theirs] = bestTimes(() => runListing(source), ...(jsbasic ? [() => jsbasic(source)] : []));
    figures[name] = `${ours.toFixed(1)} ms (${minutes.toFixed(0)} emulated minutes)`;
    if (!jsbasic) continue;
    figures[name] += `; jsbasic ${theirs.toFixed(1)} ms; ${(theirs / ours).toFixed(2)}x`;
    ratios.push(theirs / ours);
  }
  const mean = ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length);
  figures['geometric mean beside jsbasic'] = jsbasic
    ? `${mean.toFixed(2)}x`
    : 'set JSBASIC to the path of its basic.js';
  return figures;
}

export function machineCodeSpeed() {
  // For ever: sums a page into another, calling a subroutine that shifts and counts for each byte.
  const code = [
    0xa0, 0, 0xb9, 0, 0x20, 0x18, 0x71, 6, 0x99, 0, 0x21, 0x20, 0x14, 3, 0xc8, 0xd0, 0xf1, 0x4c, 0, 3, 0x0a, 0xe6, 8,
    0x60,
  ];
  const apple = new AppleIIe({ dos: false });
  apple.ram.set(code, 768);
  new Session(apple, { source: 'CALL 768' }).run(1e6);
  const cycles = 100e6;
  const [milliseconds] = bestTimes(() => apple.run(cycles));
  return { '6502 code': `${((cycles / CYCLES_PER_SECOND / milliseconds) * 1000).toFixed(0)} times the real machine` };
}

export function growth() {
  const lines = (count) => Array.from({ length: count }, (_, index) => `${index + 1} A=A+1`).join('\n');
  const jobs = {
    'program of 300 and 3,000 lines': (size) => runListing(lines(300 * size)),
    'output of 2,000 and 20,000 lines': (size) => runListing(`10 FOR I=1 TO ${2000 * size}: PRINT I: NEXT`),
    'typing 200 and 2,000 commands': (size) =>
      runListing(
        '',
        [...'A=A+1\r'.repeat(200 * size)].map((key) => key.charCodeAt(0)),
      ),
  };
  return Object.fromEntries(
    Object.entries(jobs).map(([name, job]) => {
      const [small, large] = bestTimes(
        () => job(1),
        () => job(10),
      );
      return [name, `${small.toFixed(1)} and ${large.toFixed(1)} ms; ${(large / small).toFixed(1)}x`];
    }),
  );
}
