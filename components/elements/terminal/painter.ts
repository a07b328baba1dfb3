import { renderFrame } from '../../../emulator/video/frame.ts';
import type { Monitor } from '../../../emulator/video/phosphors.ts';
import { SCREEN_HEIGHT, SCREEN_WIDTH, type VideoState } from '../../../emulator/video/state.ts';
import { hasFlashing } from '../../../emulator/video/text.ts';

let scratch: { readonly context: CanvasRenderingContext2D | null; readonly image: ImageData } | undefined;

/**
 * Draws at a whole multiple of the machine's dots, no smaller than the canvas is on the device. What little
 * shrinking is left to the browser keeps the dots sharp and even at any size or pixel ratio.
 */
function paint(canvas: HTMLCanvasElement, width: number, draw: (pixels: Uint32Array) => void): void {
  if (!scratch) {
    const dots = Object.assign(document.createElement('canvas'), { width: SCREEN_WIDTH, height: SCREEN_HEIGHT });
    scratch = { context: dots.getContext('2d'), image: new ImageData(SCREEN_WIDTH, SCREEN_HEIGHT) };
  }
  const scale = Math.max(1, Math.ceil(width / SCREEN_WIDTH - 0.01));
  if (canvas.width !== SCREEN_WIDTH * scale) {
    canvas.width = SCREEN_WIDTH * scale;
    canvas.height = SCREEN_HEIGHT * 2 * scale;
  }
  const context = canvas.getContext('2d');
  if (!context || !scratch.context) return;
  draw(new Uint32Array(scratch.image.data.buffer));
  scratch.context.putImageData(scratch.image, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(scratch.context.canvas, 0, 0, canvas.width, canvas.height);
}

/**
 * Draws both halves of the blink, one to a canvas, for a screen `width` device pixels wide. A CSS animation
 * alternates them, so a waiting machine is never drawn again.
 */
export function paintScreen(
  [steady, flashing]: Iterable<HTMLCanvasElement>,
  state: VideoState,
  monitor: Monitor,
  width: number,
): void {
  paint(steady, width, (pixels) => renderFrame(state, { monitor, flashOn: false }, pixels));
  flashing.hidden = !hasFlashing(state);
  if (!flashing.hidden) paint(flashing, width, (pixels) => renderFrame(state, { monitor, flashOn: true }, pixels));
}
