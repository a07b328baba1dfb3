const ROOM_BELOW = 48;

/** How far down the window a heading must come up to, for its subsection to be the one in view. */
const READING_LINE = 1 / 3;

/** Marks the subsection in view, and keeps its entry in sight. */
function followHeadings(contents: HTMLElement): void {
  const links = [...contents.querySelectorAll<HTMLAnchorElement>('a[href^="#"]')];
  const topOf = ({ hash }: HTMLAnchorElement): number =>
    document.getElementById(decodeURIComponent(hash.slice(1)))?.getBoundingClientRect().top ?? Infinity;
  let marked: HTMLAnchorElement | undefined;

  function follow(): void {
    // The last subsections may be too short ever to reach the line.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const line = innerHeight * (isAtEnd ? 1 : READING_LINE);
    const target = links.find((link) => link.hash === location.hash && topOf(link) >= 0 && topOf(link) < line);
    const link = target ?? links.findLast((each) => topOf(each) < line);
    if (link === marked) return;
    marked?.removeAttribute('aria-current');
    marked = link;
    if (!link) return;
    link.setAttribute('aria-current', 'location');
    const [entry, box] = [link.getBoundingClientRect(), contents.getBoundingClientRect()];
    contents.scrollTop += Math.min(0, entry.top - box.top) + Math.max(0, entry.bottom + ROOM_BELOW - box.bottom);
  }

  follow();
  for (const type of ['scroll', 'resize', 'hashchange']) addEventListener(type, follow, { passive: true });
}

export function tendContents(): void {
  const contents = document.getElementById('contents') as HTMLElement;
  const current = contents.querySelector('[aria-current]')?.parentElement;

  function showCurrentPage(): void {
    if (current) contents.scrollTop = current.offsetTop + current.offsetHeight + ROOM_BELOW - contents.clientHeight;
  }

  showCurrentPage();
  followHeadings(contents);
  contents.addEventListener('toggle', showCurrentPage);
  // A link to one of this page's headings loads nothing, so the open popover would stay in the way.
  contents.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a')) contents.togglePopover(false);
  });
}
