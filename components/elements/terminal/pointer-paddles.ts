import type { MachineController } from '../../runtime/controller.ts';

/** A tap can be over between two of a game's looks at the button, so the button is held at least this long. */
const SHORTEST_PRESS_MS = 100;

/** A fraction of the paddle's travel, as the position that PDL gives. */
export function paddlePosition(fraction: number): number {
  return Math.max(0, Math.min(255, Math.floor(fraction * 256)));
}

/** Across `picture` is paddle 0 and down is paddle 1. The main button, or a touch, is button 0; the other is 1. */
export function followPointer(picture: HTMLElement, controller: MachineController): void {
  const follow = ({ clientX, clientY, buttons, type }: PointerEvent): void => {
    const { left, top, width, height } = picture.getBoundingClientRect();
    const leaving = type === 'pointerleave';
    for (const [index, fraction] of [(clientX - left) / width, (clientY - top) / height].entries()) {
      if (!leaving) controller.input({ type: 'paddle', index, position: paddlePosition(fraction) });
      const down = !leaving && (buttons & (1 << index)) !== 0;
      if (down !== pressed[index]) push(index, down);
      pressed[index] = down;
    }
  };
  const push = (index: number, down: boolean): void => {
    const send = (): void => controller.input({ type: 'button', index, down });
    const early = down ? 0 : pressedAt[index] + SHORTEST_PRESS_MS - performance.now();
    clearTimeout(releases[index]);
    if (down) pressedAt[index] = performance.now();
    if (early > 0) releases[index] = setTimeout(send, early);
    else send();
  };
  const pressed = [false, false];
  const pressedAt = [0, 0];
  const releases: ReturnType<typeof setTimeout>[] = [];
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointerleave'] as const) {
    picture.addEventListener(type, follow);
  }
  picture.addEventListener('contextmenu', (event) => {
    if (picture.classList.contains('paddles')) event.preventDefault();
  });
}
