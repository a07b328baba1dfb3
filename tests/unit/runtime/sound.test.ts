import { expect, test } from 'vitest';
import { Waveform } from '../../../components/runtime/waveform.ts';
import { SoundRecorder } from '../../../components/runtime/worker/sound-recorder.ts';
import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';

/** A second of a tone, handed over every `interval` cycles. */
function play(hertz: number, interval: number, seconds = 1) {
  const recorder = new SoundRecorder();
  const waveform = new Waveform(48_000);
  const samples: number[] = [];
  let toggle = 0;
  for (let now = interval; now <= seconds * CYCLES_PER_SECOND; now += interval) {
    for (; toggle < Math.min(now, CYCLES_PER_SECOND); toggle += CYCLES_PER_SECOND / hertz / 2) recorder.toggle(toggle);
    const span = recorder.take(now);
    if (span) samples.push(...waveform.render(span));
  }
  return samples;
}

test('a tone has its pitch', () => {
  const samples = play(440, CYCLES_PER_SECOND / 4);
  expect(samples.filter((sample, at) => sample > 0 && samples[at - 1] <= 0).length).toBeCloseTo(440, -0.5);
});

test('the samples do not depend on where the spans are cut', () => {
  const [often, seldom] = [play(440, 8191), play(440, 100_003)];
  const differences = seldom.slice(0, 40_000).map((sample, at) => Math.abs(sample - often[at]));
  expect(Math.max(...differences)).toBeLessThan(1e-6);
});

test('sound dies away, and then nothing more is sent', () => {
  const samples = play(440, 8191, 3);
  expect(samples.length).toBeLessThan(1.06 * 48_000);
  expect(Math.abs(samples.at(-1))).toBeLessThan(1e-4);
});

test('a span is bounded however fast the machine runs', () => {
  const recorder = new SoundRecorder();
  for (let cycle = 0; cycle < 50e6; cycle += 100) recorder.toggle(cycle);
  const { from, to, toggles } = recorder.take(50e6);
  expect(to - from).toBeLessThanOrEqual(CYCLES_PER_SECOND / 2);
  expect(toggles.length).toBeLessThan(5200);
});
