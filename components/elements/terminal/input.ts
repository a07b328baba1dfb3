import type { MachineController } from '../../runtime/controller.ts';
import { Keyboard } from './keyboard.ts';
import { followPointer } from './pointer-paddles.ts';

/** `pointer` is the last that the pointer did over the picture before this loaded. */
export function attachInput(
  field: HTMLTextAreaElement,
  picture: HTMLElement,
  controller: MachineController,
  pointer: PointerEvent | undefined,
): Keyboard {
  followPointer(picture, controller, pointer);
  return new Keyboard(field, controller);
}
