import type { AppleIIe } from '../apple-iie.ts';
import type { Listing, SourceNote } from '../source/listing.ts';
import { readText } from '../source/read-text.ts';
import { readTidyText } from '../source/read-tidy.ts';
import { caseLog } from './case-log.ts';
import { readReplies } from './notation.ts';
import { readPaste } from './paste.ts';
import { SessionBase } from './session.ts';

export interface SessionOptions {
  /** Program text, or what `readFile` made of a file. With none, the machine just sits at its prompt. */
  readonly source?: string | Listing;
  /** Lines given before the listing, unseen. */
  readonly setup?: readonly string[];
  /** Typed when a program wants keys, in the notation of the conformance cases. */
  readonly replies?: readonly string[];
  /** Hears each line and reply as it is given, written as a line of a conformance case. */
  readonly onCaseLine?: (line: string) => void;
}

const read = (text: string): Listing => readTidyText(text) ?? readText(text);

/** A session that reads its own text. The page's worker, which is sent its text already read, uses the base alone. */
export class Session extends SessionBase {
  /** Throws a `SourceError` if the source cannot be read or does not fit in memory. */
  constructor(apple: AppleIIe, { source = '', setup = [], replies = [], onCaseLine }: SessionOptions = {}) {
    super(apple, {
      log: onCaseLine && caseLog(onCaseLine),
      replies: readReplies(replies),
      source: typeof source === 'string' ? read(source) : source,
      setup: read(setup.join('\n')),
    });
  }

  /**
   * At an empty `]` prompt, reads the text as a listing, with no NEW or RUN; elsewhere types it. Throws a
   * `SourceError`, having given nothing, if it cannot be read.
   */
  paste(text: string): readonly SourceNote[] {
    const pasted = readPaste(text, this.atEmptyPrompt);
    this.give(pasted);
    return pasted.notes;
  }
}
