import { CYCLES_PER_SECOND } from '../../emulator/hardware/clock.ts';
import type { SoundSpan } from './protocol.ts';

const VOLUME = 0.2;
/** The cone drifts back to rest with this time constant, in seconds, so that silence is zero. */
const RELAXATION = 0.005;

/** Turns speaker toggles into samples. Spans that follow one another give samples that do. */
export class Waveform {
  private readonly samplesPerCycle: number;
  private readonly decay: number;
  private level = 1;
  private lastMean = 1;
  private output = 0;
  /** Toggles in the sample that the last span only began. */
  private leftOver: readonly number[] = [];

  constructor(sampleRate: number) {
    this.samplesPerCycle = sampleRate / CYCLES_PER_SECOND;
    this.decay = Math.exp(-1 / (RELAXATION * sampleRate));
  }

  /** The number of the sample in which a cycle falls. */
  sampleAt(cycle: number): number {
    return Math.floor(cycle * this.samplesPerCycle);
  }

  render(span: SoundSpan): Float32Array<ArrayBuffer> {
    const { from, to } = span;
    const toggles = [...this.leftOver.filter((cycle) => cycle <= from), ...span.toggles];
    const first = this.sampleAt(from);
    const samples = new Float32Array(this.sampleAt(to) - first);
    let next = 0;
    for (let index = 0; index < samples.length; index++) {
      const end = first + index + 1;
      // The mean level over the sample keeps the pitch true when a toggle falls between samples.
      let mean = this.level;
      for (; next < toggles.length && toggles[next] * this.samplesPerCycle < end; next++) {
        this.level = -this.level;
        mean += 2 * this.level * Math.min(1, end - toggles[next] * this.samplesPerCycle);
      }
      this.output = this.output * this.decay + (mean - this.lastMean) / 2;
      this.lastMean = mean;
      samples[index] = this.output * VOLUME;
    }
    this.leftOver = toggles.slice(next);
    return samples;
  }
}
