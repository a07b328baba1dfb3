let hasAsked = false;

/**
 * Asks the browser not to clear this site's storage by itself. Call it on storing the reader's work, and not before:
 * Firefox puts the question to the reader. A refusal changes nothing, so the answer is not waited for.
 */
export function askToKeepStorage(): void {
  if (hasAsked) return;
  hasAsked = true;
  // There is no `storage` on a page served by plain HTTP, and a sandboxed frame's rejects.
  globalThis.navigator?.storage?.persist?.().catch(() => undefined);
}
