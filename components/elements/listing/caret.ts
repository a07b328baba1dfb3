/** Each character of `pre`, by its place in the whole text, as a function that gives its box. */
function characterBoxes(pre: Element): (offset: number) => DOMRect {
  const nodes: Text[] = [];
  const walker = document.createTreeWalker(pre, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return (offset) => {
    const range = new Range();
    let rest = offset;
    for (const node of nodes) {
      if (rest < node.length) {
        range.setStart(node, rest);
        range.setEnd(node, rest + 1);
        break;
      }
      rest -= node.length;
    }
    // After a line break, WebKit first gives an empty box at the end of the row above.
    const boxes = [...range.getClientRects()];
    return boxes.find(({ width }) => width > 0) ?? boxes[0] ?? new DOMRect();
  };
}

/** How far into the text of `pre` a click fell. Found by measuring, since WebKit will not say inside a shadow root. */
export function caretAt({ clientX, clientY }: MouseEvent, pre: Element): number {
  const text = pre.textContent ?? '';
  const boxOf = characterBoxes(pre);
  const { top, height } = pre.getBoundingClientRect();
  const rowHeight = Number.parseFloat(getComputedStyle(pre).lineHeight);
  const rowAt = (y: number): number => Math.floor((Math.max(top, Math.min(y, top + height - 1)) - top) / rowHeight);
  const row = rowAt(clientY);
  const isBeforeClick = (offset: number): boolean => {
    // A line break has no box to trust: it is on the row of the last character before it, or as far below as it has fellows.
    const last = text.slice(0, offset + 1).replace(/\n+$/, '').length - 1;
    const box = last < 0 ? undefined : boxOf(last);
    const own = (box ? rowAt(box.y + box.height / 2) : 0) + Math.max(0, offset - last - 1);
    return own === row ? box !== undefined && last === offset && box.x + box.width / 2 < clientX : own < row;
  };
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBeforeClick(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
