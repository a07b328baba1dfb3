const GAP = 4;
const EDGE = 8;

/** Puts an open popover under its anchor, or over it where there is no room, and inside the window. */
export function placeBeside(popover: HTMLElement, anchor: Element, align: 'left' | 'right'): void {
  const box = anchor.getClientRects()[0];
  if (!box) return;
  const { offsetWidth: width, offsetHeight: height } = popover;
  const within = (at: number, size: number, room: number): string =>
    `${Math.max(EDGE, Math.min(at, room - size - EDGE))}px`;
  const fitsBelow = box.bottom + GAP + height <= innerHeight - EDGE;
  const top = fitsBelow || box.top < height + GAP ? box.bottom + GAP : box.top - GAP - height;
  popover.style.top = within(top, height, innerHeight);
  popover.style.left = within(
    align === 'left' ? box.left : box.right - width,
    width,
    document.documentElement.clientWidth,
  );
}
