const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** For a group of buttons that is one stop for Tab: the arrow keys move within it. Returns the one moved to. */
export function moveFocus(event: KeyboardEvent): HTMLElement | undefined {
  const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
  const step = STEPS[event.key];
  const from = buttons.indexOf(event.target as HTMLButtonElement);
  if (!step || from < 0) return undefined;
  event.preventDefault();
  const next = buttons.at((from + step) % buttons.length);
  next?.focus();
  return next;
}
