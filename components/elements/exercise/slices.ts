import type { Work } from '../../../emulator/exercise/index.ts';

/** Half a frame. */
const SLICE_MS = 8;

/** A message, unlike a timer, is not delayed when it is nested or its tab is hidden. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
  });
}

/** Does the work between the page's other tasks. */
export async function inSlices<Result>(work: Work<Result>): Promise<Result> {
  for (;;) {
    await nextTask();
    for (const end = performance.now() + SLICE_MS; performance.now() < end; ) {
      const { done, value } = work.next();
      if (done) return value;
    }
  }
}
