// Times going back in five emulated minutes of several kinds of program: `node tests/bench/history.ts`.
import { readFileSync } from 'node:fs';
import { recording, SECOND } from '../unit/history/support.ts';

const K = 75;
const benchmark = (name) => readFileSync(new URL(`programs/${name}.bas`, import.meta.url), 'utf8');
const PROGRAMS = {
  loop: '10 FOR I = 1 TO 1E9: NEXT',
  sort: benchmark('sort'),
  strings: benchmark('strings'),
  printing: '10 PRINT RND(1): GOTO 10',
  drawing: '7 HGR2\n10 HCOLOR= RND(1) * 8: HPLOT RND(1) * 279,0 TO RND(1) * 279,191: GOTO 10',
  files: '7 D$ = CHR$(4)\n10 PRINT D$"OPEN X": PRINT D$"WRITE X": PRINT RND(1): PRINT D$"CLOSE": GOTO 10',
  machineCode: '7 FOR A = 768 TO 774: READ B: POKE A,B: NEXT: DATA 232,208,253,200,208,250,96\n10 CALL 768: GOTO 10',
};

/** This thread's processor time, in milliseconds. */
function timeOf(work) {
  const start = process.threadCpuUsage();
  work();
  const { user, system } = process.threadCpuUsage(start);
  return Math.round((user + system) / 1000);
}

const results = Object.entries(PROGRAMS).map(([name, source]) => {
  const { rewinder, run } = recording(`5 K = 1\n${source}`);
  run(300 * SECOND);
  const places = Array.from({ length: 20 }, (_, at) => at / 20 + 0.02);
  const worst = (work) => Math.max(...places.map((place) => [rewinder.scrub(place), timeOf(work)][1]));
  return {
    name,
    slider: Math.max(...places.map((place) => timeOf(() => rewinder.scrub(place)))),
    back: worst(() => rewinder.back()),
    lastChange: worst(() => rewinder.findChange({ name: K })),
    trace: worst(() => rewinder.trace(50)),
    timeByLine: timeOf(() => rewinder.profileSince(0)),
    kB: Math.round(rewinder.history.bytes / 1000),
  };
});
console.table(results);
