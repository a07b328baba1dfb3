const FIELDS = 'textarea, input, [contenteditable]';

export const isField = (target: unknown): boolean => target instanceof Element && target.matches(FIELDS);

/** Tab, Escape and combinations such as Control-K are the page's, unless the field has acted on them. */
function isTyping({ key, ctrlKey, metaKey, altKey, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented) return true;
  // Windows reports AltGr as Control and Alt.
  if (metaKey || (ctrlKey && !altKey)) return /^[acvxyz]$/i.test(key);
  return key !== 'Tab' && key !== 'Escape';
}

/** A page cannot see that a key in a shadow root was typed in a field, and would take `/` for its own shortcut. */
export function keepTypedKeys(root: EventTarget): void {
  for (const type of ['keydown', 'keypress', 'keyup']) {
    root.addEventListener(type, (event) => {
      if (isField(event.composedPath()[0]) && isTyping(event as KeyboardEvent)) event.stopPropagation();
    });
  }
}

/** The element that has the focus, inside any shadow roots. */
export function focusedIn(root: DocumentOrShadowRoot | null): Element | undefined {
  const active = root?.activeElement ?? undefined;
  return (active && focusedIn(active.shadowRoot)) ?? active;
}
