export { HIRES_COLORS, LORES_COLORS, type NamedColor } from './colors.ts';
export { type RenderOptions, renderFrame } from './frame.ts';
export type { Monitor } from './phosphors.ts';
export { type Cursor, type Display, SCREEN_HEIGHT, SCREEN_WIDTH, type VideoState } from './state.ts';
export { hasFlashing, screenLines } from './text.ts';
