// Turns every `applesoft` code block on a page into a listing, now and as more appear.
import './index.ts';

const LANGUAGE = [
  '.language-applesoft',
  '.lang-applesoft',
  '[data-lang="applesoft" i]',
  '[data-language="applesoft" i]',
  '[lang="applesoft" i]',
  'pre.applesoft',
].join();
/** What generators put around a block that they have coloured, with its line numbers and its Copy button. */
const WRAPPER = `.highlight, .highlight > div, ${LANGUAGE}`;
const LINE_NUMBERS = '.ln, .lnt, .lineno, .linenos, .rouge-gutter, .gutter';
/** Some generators keep each line in an element, with no line break after it. */
const LINE = 'code > .line, .ec-line, .token-line';

/** By the block that each stands in for. */
const converted = new Map<HTMLElement, { readonly listing: Element; readonly code: Element }>();

/** With line numbers in a table, the code is in the last block. */
function codeIn(marked: Element): Element | undefined {
  return [...marked.querySelectorAll('pre')].at(-1) ?? marked.closest('pre') ?? undefined;
}

/** A class as common as `highlight` may be on a whole section too. */
function holdsOnly(wrapper: Element, block: Element): boolean {
  return [...wrapper.querySelectorAll('pre, p')].every((part) => block.contains(part));
}

function blockOf(marked: Element): HTMLElement {
  let block = marked.closest('.highlight > div > table') ?? marked.closest('pre') ?? marked;
  while (block.parentElement?.matches(WRAPPER) && holdsOnly(block.parentElement, block)) block = block.parentElement;
  return block as HTMLElement;
}

function textOf(code: Element): string {
  const copy = code.cloneNode(true) as Element;
  const extras = `${LINE_NUMBERS}, button, [style*="user-select:none"], [style*="user-select: none"]`;
  for (const extra of copy.querySelectorAll(extras)) extra.remove();
  for (const lineBreak of copy.querySelectorAll('br')) lineBreak.replaceWith('\n');
  const lines = Array.from(copy.querySelectorAll(LINE), (line) => line.textContent.replace(/\n$/, ''));
  return (lines.length > 0 ? lines.join('\n') : copy.textContent).replace(/\n+$/, '');
}

/** The block is hidden rather than removed, since the page's own framework may still be tending it. */
function convert(marked: Element): void {
  const code = codeIn(marked);
  if (!code || marked.closest('applesoft-listing, applesoft-exercise')) return;
  const block = blockOf(marked);
  const text = textOf(code);
  const existing = converted.get(block)?.listing;
  if (existing?.isConnected && existing.firstChild?.textContent === text) return;
  existing?.remove();
  const listing = document.createElement('applesoft-listing');
  listing.toggleAttribute('keep-seed');
  listing.append(Object.assign(document.createElement('pre'), { textContent: text }));
  converted.set(block, { listing, code });
  block.style.setProperty('display', 'none', 'important');
  block.after(listing);
}

function convertWithin(scope: Element): void {
  const outer = scope.closest(LANGUAGE);
  for (const marked of outer ? [outer] : scope.querySelectorAll(LANGUAGE)) convert(marked);
}

function dropDeparted(): void {
  for (const [block, { listing, code }] of converted) {
    if (code.isConnected) continue;
    listing.remove();
    block.style.removeProperty('display');
    converted.delete(block);
  }
}

function follow(changes: readonly MutationRecord[]): void {
  dropDeparted();
  for (const { target, addedNodes } of changes) {
    for (const node of addedNodes) if (node instanceof Element) convertWithin(node);
    if (target instanceof Element && target.closest(LANGUAGE)) convertWithin(target);
  }
}

if (globalThis.document) {
  convertWithin(document.documentElement);
  new MutationObserver(follow).observe(document, { childList: true, subtree: true });
}
