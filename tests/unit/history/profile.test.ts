import { expect, test } from 'vitest';
import { Profile, totalCycles } from '../../../emulator/history/profile.ts';
import { keysOf, recording, SECOND } from './support.ts';

const SOURCE = `10 DIM A$(60): FOR I = 1 TO 60
20 A$(I) = STR$(I): GOSUB 100
30 NEXT: X = FRE(0)
40 INPUT N: PRINT 1 / N
50 PRINT "NEVER"
100 RETURN`;

function profiled(source: string, typed: string) {
  const machine = recording(source);
  const profile = new Profile(machine.apple);
  machine.apple.debugger.watchers.add(profile);
  machine.session.type(keysOf(typed));
  machine.run();
  return { ...machine, profile };
}

const countsOf = ({ lines }) => Object.fromEntries([...lines].map(([line, { count }]) => [line, count]));

test('counts how often each line began, with garbage collection apart and the error message left out', () => {
  const { times } = profiled(SOURCE, '0\n').profile;
  expect(countsOf(times)).toEqual({ 10: 1, 20: 60, 30: 60, 40: 1, 100: 60 });
  expect(times.collection.count).toBe(1);
  expect(times.collection.cycles).toBeGreaterThan(3 * times.lines.get(30).cycles);
  // The message's beep alone takes a tenth of a second.
  expect(times.lines.get(40).cycles).toBeLessThan(SECOND / 50);
});

test('all of a run is in some line, and counting changes nothing', () => {
  const source = '10 FOR I = 1 TO 99: A$ = A$ + "X": B = FRE(0): NEXT\n20 GET K$';
  const { apple, profile, rewinder } = profiled(source, '');
  const plain = recording(source);
  plain.run();
  expect(totalCycles(profile.times)).toBe(apple.cycles - rewinder.history.origin);
  expect(apple.cycles).toBe(plain.apple.cycles);
});

test('a profile that is asked for after the run is the same as one kept all along', () => {
  const { profile, rewinder } = profiled(SOURCE, '0\n');
  expect(rewinder.profileSince(0).times).toEqual(profile.times);
});

test('it starts again with RUN, goes on after CONT, and leaves typed commands out', () => {
  const { times } = profiled('10 A = 1\n20 STOP\n30 B = 2', 'RUN\nFOR I = 1 TO 999: NEXT\nCONT\n').profile;
  expect(countsOf(times)).toEqual({ 10: 1, 20: 1, 30: 1 });
  expect(totalCycles(times)).toBeLessThan(SECOND / 100);
});
