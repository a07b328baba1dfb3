import { hiresLineAddress } from '../../../emulator/video/state.ts';

/** Each dot that is on in high-resolution page 1, as "x,y". */
export function litDots({ ram }) {
  const dots = new Set();
  for (let y = 0; y < 192; y++) {
    const line = hiresLineAddress(y, false);
    for (let x = 0; x < 280; x++) if ((ram[line + Math.floor(x / 7)] >> (x % 7)) & 1) dots.add(`${x},${y}`);
  }
  return dots;
}
