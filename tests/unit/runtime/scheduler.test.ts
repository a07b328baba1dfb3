import { expect, test } from 'vitest';
import { Scheduler } from '../../../components/runtime/worker/scheduler.ts';
import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';

const SLICE_START_MS = 0.003;

/** A computer with a pretend clock, which emulates at `power` times the real machine's speed and has late timers. */
function simulate(speeds: string[], power = 100) {
  const world = { time: 0, next: undefined, longestTurn: 0 };
  const scheduler = new Scheduler({
    now: () => world.time,
    callLater: (callback, delay) => {
      world.next = { callback, at: world.time + delay * 1.4 };
    },
  });
  const machines = speeds.map((speed) => ({
    speed,
    busy: true,
    cycles: 0,
    report() {},
    advance(cycles: number) {
      const used = cycles + 700;
      this.cycles += used;
      world.time += (used * 1000) / power / CYCLES_PER_SECOND + SLICE_START_MS;
      return used;
    },
  }));
  for (const machine of machines) scheduler.wake(machine);

  /** Returns each machine's speed over that time, as a multiple of the real one's. */
  function pass(seconds: number) {
    const end = world.time + seconds * 1000;
    for (const machine of machines) machine.cycles = 0;
    while (world.next && world.time < end) {
      const { callback, at } = world.next;
      const started = Math.max(at, world.time);
      Object.assign(world, { time: started, next: undefined });
      callback();
      world.longestTurn = Math.max(world.longestTurn, world.time - started);
    }
    return machines.map(({ cycles }) => cycles / CYCLES_PER_SECOND / seconds);
  }
  return { world, machines, pass };
}

test('twenty machines keep 1 MHz beside two unlimited ones, which share the rest', () => {
  const { pass, world } = simulate(['unlimited', 'unlimited', ...Array(20).fill('normal')]);
  const [first, second, ...paced] = pass(10);
  for (const speed of paced) expect(speed).toBeCloseTo(1, 2);
  expect(first).toBe(second);
  expect(first).toBeGreaterThan(35);
  expect(world.longestTurn).toBeLessThan(12);
});

test('a quick program does not spend its time starting slices', () => {
  const { pass, world } = simulate(['unlimited'], 100_000);
  expect(pass(1)[0]).toBeGreaterThan(80_000);
  expect(world.longestTurn).toBeLessThan(12);
});

test('fast is ten times the pace, and a change of speed carries no debt or credit', () => {
  const { pass, machines } = simulate(['unlimited']);
  pass(1);
  machines[0].speed = 'fast';
  expect(pass(10)[0]).toBeCloseTo(10, 1);
  machines[0].speed = 'normal';
  expect(pass(10)[0]).toBeCloseTo(1, 2);
});

test('an hour asleep is not made up', () => {
  const { pass, world } = simulate(['normal']);
  pass(1);
  world.time += 3_600_000;
  expect(pass(1)[0]).toBeLessThan(1.6);
});

test('no timer is left once every machine waits', () => {
  const { pass, world, machines } = simulate(['normal', 'unlimited']);
  pass(0.1);
  for (const machine of machines) machine.busy = false;
  pass(0.1);
  expect(world.next).toBeUndefined();
});
