import { decodeShareLink } from '../../runtime/share-link-reader.ts';
import { ApplesoftPlay } from './applesoft-play.ts';

const UNNAMED = 'An Applesoft program';
const NO_PROGRAM = 'This address holds no program. Press Share in the playground to make one that does.';

/** The page at /play/: shows the program in the address's fragment, or why it cannot. */
export function playLinkedProgram(heading: Element, stage: Element): void {
  const siteName = document.title.split(' · ').at(-1);
  let isShowing = false;

  async function show(): Promise<void> {
    try {
      const program = await decodeShareLink(location.hash);
      // A jump within the page, such as its skip link's, leaves the game alone.
      if (!program && isShowing) return;
      if (!program) throw new Error(NO_PROGRAM);
      heading.textContent = program.name?.trim().replace(/^Untitled( \d+)?$/, '') || UNNAMED;
      stage.replaceChildren(Object.assign(new ApplesoftPlay(), { program }));
      isShowing = true;
    } catch (error) {
      const textContent = (error as Error).message;
      heading.textContent = UNNAMED;
      stage.replaceChildren(Object.assign(document.createElement('p'), { role: 'alert', textContent }));
      isShowing = false;
    }
    document.title = `${heading.textContent} · ${siteName}`;
  }

  addEventListener('hashchange', show);
  show();
}
