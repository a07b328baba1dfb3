import type { MachineController } from '../../runtime/controller.ts';
import { paddlePosition } from './pointer-paddles.ts';

const PADDLES = 4;
const BUTTONS = 3;

function firstGamepad(): Gamepad | undefined {
  try {
    return navigator.getGamepads().find((gamepad) => gamepad?.connected) ?? undefined;
  } catch {
    // A permissions policy, or a page without TLS, may withhold gamepads.
    return undefined;
  }
}

/**
 * The sticks of the first gamepad are paddles 0 to 3, and its first buttons are buttons 0 to 2. It is read only
 * while a program runs, and only its changes count, so the pointer still works. Returns the function that ends this.
 */
export function followGamepad(controller: MachineController): () => void {
  const positions: number[] = [];
  const pressed = Array<boolean>(BUTTONS).fill(false);
  let frame = 0;

  const poll = (): void => {
    cancelAnimationFrame(frame);
    const gamepad = firstGamepad();
    if (!gamepad || controller.status?.phase !== 'running') return;
    for (const [index, axis] of gamepad.axes.slice(0, PADDLES).entries()) {
      const position = paddlePosition((axis + 1) / 2);
      if (position !== positions[index]) controller.input({ type: 'paddle', index, position });
      positions[index] = position;
    }
    for (const [index, { pressed: down }] of gamepad.buttons.slice(0, BUTTONS).entries()) {
      if (down !== pressed[index]) controller.input({ type: 'button', index, down });
      pressed[index] = down;
    }
    frame = requestAnimationFrame(poll);
  };

  const unsubscribe = controller.subscribe(({ type }) => type === 'status' && poll());
  addEventListener('gamepadconnected', poll);
  poll();
  return () => {
    unsubscribe();
    removeEventListener('gamepadconnected', poll);
    cancelAnimationFrame(frame);
  };
}
