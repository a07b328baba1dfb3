import type { Clock } from './scheduler.ts';

/** Timers are held to 4 ms or more, so a message to ourselves stands in for a delay of 0. */
export function createClock(): Clock {
  const { port1, port2 } = new MessageChannel();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let messageUnderWay = false;
  return {
    now: () => performance.now(),
    callLater(callback, delayMs) {
      clearTimeout(timer);
      if (messageUnderWay) return;
      if (delayMs > 0) {
        timer = setTimeout(callback, delayMs);
        return;
      }
      messageUnderWay = true;
      port1.onmessage = () => {
        messageUnderWay = false;
        callback();
      };
      port2.postMessage(0);
    },
  };
}
