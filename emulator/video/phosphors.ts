export type Monitor = 'color' | 'green' | 'amber' | 'white';

/** The word that a little-endian host stores as the bytes red, green, blue and 255. */
export function toPixel(rgb: number): number {
  return (0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16)) >>> 0;
}

export const BLACK = toPixel(0);

/** The pixel of a lit dot that carries no colour. */
export const PHOSPHORS: Readonly<Record<Monitor, number>> = {
  color: toPixel(0xffffff),
  green: toPixel(0x41ff66),
  amber: toPixel(0xffb428),
  white: toPixel(0xf0f0f0),
};
