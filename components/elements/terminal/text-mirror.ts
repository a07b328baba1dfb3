/** How many rows the text has moved up: the first shift that leaves all but the last rows as they were. */
function rowsScrolled(before: readonly string[], after: readonly string[]): number {
  const kept = (shift: number): boolean => before.slice(shift, -1).every((line, row) => line === after[row]);
  for (let shift = 0; shift < before.length / 2; shift++) if (kept(shift)) return shift;
  return 0;
}

/** Gives `mirror` an element for each line. Rows that only scrolled are kept, so that only new text is announced. */
export function mirrorLines(mirror: Element, lines: readonly string[]): void {
  const before = Array.from(mirror.children, (row) => row.textContent?.slice(0, -1) ?? '');
  for (let count = rowsScrolled(before, lines); count > 0; count--) mirror.firstElementChild?.remove();
  for (const [index, line] of lines.entries()) {
    const row = (mirror.children[index] as HTMLElement) ?? mirror.appendChild(document.createElement('span'));
    // A row that moved by layout would count against its page as a layout shift.
    row.style.translate = `0 ${index}00%`;
    if (row.textContent !== `${line}\n`) row.textContent = `${line}\n`;
  }
}
