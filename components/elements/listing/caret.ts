/** How far into the text of `pre` a click fell. */
export function caretAt({ clientX, clientY }: MouseEvent, pre: Element, root: ShadowRoot): number | undefined {
  const position = document.caretPositionFromPoint?.(clientX, clientY, { shadowRoots: [root] });
  const older = position ? undefined : document.caretRangeFromPoint?.(clientX, clientY);
  const node = position?.offsetNode ?? older?.startContainer;
  if (!node || !pre.contains(node)) return undefined;
  const before = new Range();
  before.setStart(pre, 0);
  before.setEnd(node, position?.offset ?? older?.startOffset ?? 0);
  return before.toString().length;
}

/** Collects what is typed while the editor loads. The function returned ends this, and gives the keys' names. */
export function collectKeys(): () => string[] {
  const keys: string[] = [];
  const collect = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (metaKey || (ctrlKey && !altKey) || !/^(.|Enter|Backspace)$/u.test(key)) return;
    if ((event.composedPath()[0] as Element).matches('input,textarea,[contenteditable]')) return;
    keys.push(key);
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('keydown', collect, true);
  return () => {
    removeEventListener('keydown', collect, true);
    return keys;
  };
}

/** The text and the caret after those keys. */
export function applyKeys(text: string, caret: number, keys: readonly string[]): { text: string; caret: number } {
  let before = text.slice(0, caret);
  for (const key of keys) before = key === 'Backspace' ? before.slice(0, -1) : before + (key === 'Enter' ? '\n' : key);
  return { text: before + text.slice(caret), caret: before.length };
}
