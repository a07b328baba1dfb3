import { wakeAudio } from './audio-context.ts';
import type { SoundSpan } from './protocol.ts';
import { Waveform } from './waveform.ts';

/** Sound starts this many seconds late, so that the next span arrives before the last has played. */
const LEAD = 0.1;
/** Spans that would start more than this many seconds from now are dropped, as at higher speeds. */
const LONGEST_QUEUE = 0.75;

/** Plays one machine's sound, each span starting on the sample where the last ended. */
export class Speaker {
  private readonly waveform = new Waveform(wakeAudio().sampleRate);
  private readonly queued = new Set<AudioBufferSourceNode>();
  /** Where the last span ended, in the machine's samples and in the context's. */
  private machineEnd = 0;
  private contextEnd = 0;

  play(span: SoundSpan): void {
    const context = wakeAudio();
    const { sampleRate } = context;
    const now = context.currentTime * sampleRate;
    const first = this.waveform.sampleAt(span.from);
    const samples = this.waveform.render(span);
    const rest = first - this.machineEnd;
    this.machineEnd = first + samples.length;

    const onTime = this.contextEnd + rest;
    const keepsTime = rest >= 0 && onTime >= now && onTime <= now + LONGEST_QUEUE * sampleRate;
    const start = keepsTime ? onTime : Math.max(this.contextEnd, Math.ceil(now + LEAD * sampleRate));
    if (samples.length === 0 || start > now + LONGEST_QUEUE * sampleRate) return;
    this.contextEnd = start + samples.length;

    const buffer = new AudioBuffer({ length: samples.length, sampleRate });
    buffer.copyToChannel(samples, 0);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.onended = () => this.queued.delete(source);
    source.connect(context.destination);
    source.start(start / sampleRate);
    this.queued.add(source);
  }

  silence(): void {
    for (const source of this.queued) source.stop();
    this.queued.clear();
    this.contextEnd = 0;
  }
}
