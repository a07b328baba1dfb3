import type { MachineController } from '../../runtime/controller.ts';
import { notLoaded } from '../../runtime/not-loaded.ts';
import type { Keyboard } from './keyboard.ts';

/**
 * Loads the keyboard and the pointer's paddles once the reader comes to a screen, and hands over, in order, whatever
 * was pressed or pasted meanwhile. Returns the function that gives the keyboard a job.
 */
export function inputOnDemand(
  field: HTMLTextAreaElement,
  picture: HTMLElement,
  controller: MachineController,
): (job?: (keyboard: Keyboard) => void) => void {
  const early = new AbortController();
  let loading: Promise<Keyboard> | undefined;

  const use = (job?: (keyboard: Keyboard) => void): void => {
    loading ??= import('./input.ts').then(({ attachInput }) => {
      early.abort();
      return attachInput(field, picture, controller, pointer);
    });
    loading.then(job, () => {
      loading = undefined;
      controller.tell(notLoaded('The keyboard'));
    });
  };

  const keepKey = (event: KeyboardEvent): void => {
    const { key, metaKey, ctrlKey } = event;
    // Leaving, pasting and a phone's text are the browser's to do.
    if (metaKey || (ctrlKey ? /^v$/i : /^(Tab|Unidentified|Process|Dead|F\d+)$/).test(key)) return;
    event.preventDefault();
    event.stopPropagation();
    use((keyboard) => keyboard.handleEvent(event));
  };
  const keepText = (event: Event): void => {
    const { value } = field;
    if ((event as InputEvent).isComposing) return;
    field.value = '';
    use((keyboard) => keyboard.insert(value));
  };
  let pointer: PointerEvent | undefined;
  const keepPointer = (event: PointerEvent): void => {
    pointer = event;
    use();
  };

  field.addEventListener('focus', () => use(), early);
  field.addEventListener('keydown', keepKey, early);
  field.addEventListener('keyup', keepKey, early);
  field.addEventListener('input', keepText, early);
  field.addEventListener('compositionend', keepText, early);
  field.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    event.preventDefault();
    use(() => controller.paste(text));
  });
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
    picture.addEventListener(type, keepPointer, early);
  return use;
}
