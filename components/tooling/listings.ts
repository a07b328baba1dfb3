import { CYCLES_PER_SECOND } from '../../emulator/hardware/clock.ts';
import { AppleIIe } from '../../emulator/index.ts';
import { Session, type SessionOptions, toCaseLines } from '../../emulator/session/index.ts';
import type { VideoState } from '../../emulator/video/index.ts';
import type { Page, Program } from '../site/book/page.ts';

/** As long as the conformance player waits. */
const TIME_LIMIT = 600 * CYCLES_PER_SECOND;
const ENDLESS_SAMPLE = 20 * CYCLES_PER_SECOND;

export interface ListingResult {
  readonly printed: string;
  readonly video: VideoState;
  readonly errors: readonly string[];
  readonly state: 'finished' | 'needs input' | 'running' | `halted: ${string}`;
  readonly unusedReplies: number;
}

const machineFor = ({ options }: Program): AppleIIe =>
  new AppleIIe({ dos: !options.nodos && (options.dos ?? true), model: options.model });
const scriptOf = ({ source, options: { setup, replies } }: Program): SessionOptions => ({ source, setup, replies });

/** Runs a listing as its page does, on a fresh machine with an empty disk. */
export function runListing(
  listing: Program,
  cycles = listing.options.endless ? ENDLESS_SAMPLE : TIME_LIMIT,
): ListingResult {
  const apple = machineFor(listing);
  const errors: string[] = [];
  let printed = '';
  apple.onError = ({ name }) => errors.push(name);
  const session = new Session(apple, scriptOf(listing));
  session.onOutput = (text) => {
    printed += text;
  };
  session.run(cycles);
  session.flush();

  const unfinished = session.needsInput ? 'needs input' : 'running';
  const state = apple.halt ? (`halted: ${apple.halt}` as const) : session.finished ? 'finished' : unfinished;
  return { printed, video: apple, errors, state, unusedReplies: session.unusedReplies };
}

/** A page's listings as conformance cases, less those that never rest, need the printer, or hang on a key's timing. */
export function casesOf({ file, listings }: Page): string[] {
  return listings.flatMap((listing, index) => {
    if (listing.options.printer || listing.options.timing) return [];
    const lines = toCaseLines(machineFor(listing), scriptOf(listing));
    const name = `${file.replace(/\.mdx$/, '').replaceAll('/', '-')}-${index + 1}`;
    return lines ? [[`## ${name}`, `# content/${file}, line ${listing.line}`, ...lines, ''].join('\n')] : [];
  });
}
