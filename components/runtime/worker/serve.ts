import type { FromWorker, ToWorker } from '../protocol.ts';
import { createClock } from './clock.ts';
import { MachineHost } from './machine-host.ts';
import type { PartStore } from './part-store.ts';

/** Makes this worker answer its page. */
export function serve(parts: PartStore): void {
  const host = new MachineHost(createClock(), parts, (message: FromWorker) => postMessage(message));
  addEventListener('message', ({ data }: MessageEvent<ToWorker>) => host.receive(data));
}
