export interface NamedColor {
  readonly name: string;
  /** As 0xRRGGBB. */
  readonly rgb: number;
}

/** By COLOR= number. */
export const LORES_COLORS: readonly NamedColor[] = [
  { name: 'black', rgb: 0x000000 },
  { name: 'magenta', rgb: 0xb01846 },
  { name: 'dark blue', rgb: 0x3428d0 },
  { name: 'violet', rgb: 0xe040ff },
  { name: 'dark green', rgb: 0x007a40 },
  { name: 'grey 1', rgb: 0x808080 },
  { name: 'medium blue', rgb: 0x20a0ff },
  { name: 'light blue', rgb: 0xbcb4ff },
  { name: 'brown', rgb: 0x6a5400 },
  { name: 'orange', rgb: 0xff6a10 },
  { name: 'grey 2', rgb: 0x909090 },
  { name: 'pink', rgb: 0xff94c4 },
  { name: 'green', rgb: 0x24d410 },
  { name: 'yellow', rgb: 0xd8dc38 },
  { name: 'aqua', rgb: 0x60f4b8 },
  { name: 'white', rgb: 0xffffff },
];

/** By HCOLOR= number. Each is the same signal as one of the low-res colours. */
export const HIRES_COLORS: readonly NamedColor[] = [
  { name: 'black 1', rgb: LORES_COLORS[0].rgb },
  LORES_COLORS[12],
  LORES_COLORS[3],
  { name: 'white 1', rgb: LORES_COLORS[15].rgb },
  { name: 'black 2', rgb: LORES_COLORS[0].rgb },
  LORES_COLORS[9],
  { name: 'blue', rgb: LORES_COLORS[6].rgb },
  { name: 'white 2', rgb: LORES_COLORS[15].rgb },
];
