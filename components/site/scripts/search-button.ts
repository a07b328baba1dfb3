const TAKES_KEYS = /^(input|textarea|select|applesoft-)/;

/** Keys belong to whatever the reader is typing in; on a IIe's screen, Control-K is the up arrow. */
function isTyping(event: KeyboardEvent): boolean {
  return event
    .composedPath()
    .some((node) => node instanceof HTMLElement && (node.isContentEditable || TAKES_KEYS.test(node.localName)));
}

async function openSearch(): Promise<void> {
  const dialog = document.getElementById('search') as HTMLDialogElement;
  if (!dialog.open) dialog.showModal();
  dialog.querySelector('input')?.select();
  try {
    await import('../search/dialog.ts');
  } catch {
    dialog.querySelector('[role=status]')?.replaceChildren('Search could not be loaded. Reload the page to try again.');
  }
}

export function offerSearch(): void {
  document.getElementById('search-button')?.addEventListener('click', openSearch);
  addEventListener('keydown', (event) => {
    const isShortcut = event.key === (event.ctrlKey || event.metaKey ? 'k' : '/');
    if (!isShortcut || event.defaultPrevented || isTyping(event)) return;
    event.preventDefault();
    openSearch();
  });
}
