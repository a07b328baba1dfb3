/** Removes blank lines at either end, and the indentation that all other lines share. */
export function dedent(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  const isFilled = (line: string): boolean => /[^ \t]/.test(line);
  const indent = lines.filter(isFilled).reduce((least, line) => Math.min(least, line.search(/[^ \t]/)), text.length);
  return lines
    .slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1)
    .map((line) => line.slice(indent))
    .join('\n');
}

/** The program written inside a listing: in a script, in a `<pre>`, or as bare text. */
export function inlineProgram(listing: Element): string {
  const holder = listing.querySelector('script[type="text/applesoft"]') ?? listing.querySelector('pre') ?? listing;
  const copy = holder.cloneNode(true) as Element;
  // Blog editors turn line ends into <br>.
  for (const lineBreak of copy.querySelectorAll('br'))
    lineBreak.replaceWith(lineBreak.nextSibling?.textContent?.[0] === '\n' ? '' : '\n');
  return dedent(copy.textContent ?? '');
}

/** A `<pre>` that Shiki has coloured already, which the listing shows as it is. */
export function highlightedPre(listing: Element): Element | null {
  return listing.querySelector('pre.shiki,pre.astro-code');
}
