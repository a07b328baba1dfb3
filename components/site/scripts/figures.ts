// A figure is a still until the reader turns to it, since most bring the whole emulator with them.
for (const button of document.querySelectorAll<HTMLElement>('.figure-start')) {
  const start = ({ type, pointerType }: PointerEvent): void => {
    // A finger also passes over it in scrolling.
    if (type !== 'click' && pointerType !== 'mouse') return;
    import('./start-figure.ts')
      .then(({ startFigure }) => startFigure(button))
      .catch(() => button.firstElementChild?.replaceChildren('This figure could not be loaded. Reload the page.'));
  };
  button.onclick = button.onpointerenter = start;
}
