const ROOM_BELOW = 48;

export function tendContents(): void {
  const contents = document.getElementById('contents') as HTMLElement;
  const current = contents.querySelector('[aria-current]')?.parentElement;

  function showCurrentPage(): void {
    if (current) contents.scrollTop = current.offsetTop + current.offsetHeight + ROOM_BELOW - contents.clientHeight;
  }

  showCurrentPage();
  contents.addEventListener('toggle', showCurrentPage);
  // A link to one of this page's headings loads nothing, so the open popover would stay in the way.
  contents.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a')) contents.togglePopover(false);
  });
}
