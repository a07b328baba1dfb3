import type { FromWorker, ToWorker } from '../protocol.ts';
import { createClock } from './clock.ts';
import { MachineHost } from './machine-host.ts';

const host = new MachineHost(createClock(), (message: FromWorker) => postMessage(message));
addEventListener('message', ({ data }: MessageEvent<ToWorker>) => host.receive(data));
