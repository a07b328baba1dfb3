/** Scrolls whatever scrolls `element`: a box of the page's, or the window. */
export function scrollAround(element: Element, top: number): void {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  const options = { top, behavior: 'instant' } as const;
  if (!parent || parent === document.documentElement) {
    scrollBy(options);
    return;
  }
  const before = parent.scrollTop;
  if (/auto|scroll/.test(getComputedStyle(parent).overflowY)) parent.scrollBy(options);
  if (parent.scrollTop === before) scrollAround(parent, top);
}
