import type { Listing } from '../../components/site/book/page.ts';
import { runListing } from '../../components/tooling/listings.ts';
import { screenLines } from '../../emulator/video/index.ts';

const trimmed = (text: string) => text.replace(/ +$/gm, '').replace(/^\n+|\n+$/g, '');
const withoutPrompts = (screen: string) =>
  trimmed(
    trimmed(screen)
      .replace(/^\]RUN$\n?/m, '')
      .replace(/(^|\n)\]$/, ''),
  );
const errorNames = (names: readonly string[]) => [...new Set(names.map((name) => name.replace(/ ERROR$/, '')))].sort();

/** What the page says of a listing and what the machine does with it, in one shape. */
export function compare(listing: Listing) {
  const { options, outputs } = listing;
  const result = runListing(listing);
  const keepsGoing = result.state === 'running' || result.state === 'needs input';
  return {
    said: {
      state: options.endless ? 'endless' : 'finished',
      errors: errorNames(options.error),
      unusedReplies: 0,
      outputs: outputs.map(({ text }) => trimmed(text)),
    },
    done: {
      state: options.endless && keepsGoing ? 'endless' : result.state,
      errors: errorNames(result.errors),
      unusedReplies: result.unusedReplies,
      outputs: outputs.map(({ of }) =>
        of === 'screen' ? withoutPrompts(screenLines(result.video).join('\n')) : trimmed(result.printed),
      ),
    },
  };
}
