export const isFullScreen = (element: Element): boolean => element.matches(':fullscreen, :popover-open');

/** An iPhone, or an iframe without leave, has no full screen to give; there the element fills the window. */
export async function toggleFullScreen(element: HTMLElement): Promise<void> {
  if (element.popover) element.popover = null;
  else if (isFullScreen(element)) await document.exitFullscreen();
  else {
    try {
      await element.requestFullscreen();
    } catch {
      element.popover = 'manual';
      element.showPopover();
    }
  }
}
