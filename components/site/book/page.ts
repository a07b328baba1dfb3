import type { Exercise } from '../../../emulator/exercise/format.ts';
import type { ListingOptions } from '../../grammar/fence-options.ts';
import type { HeadingName } from './anchors.ts';

/** Running text with its few kinds of mark-up, for reuse on other pages. */
export type Phrase = readonly { readonly style: 'plain' | 'code' | 'emphasis'; readonly text: string }[];

export interface Place {
  /** Relative to the site's root, with any anchor. */
  readonly url: string;
  /** How an index cites the place: the section's number, or else the page's title. */
  readonly citation: string;
  readonly title: string;
}

export interface Heading extends HeadingName {
  readonly depth: number;
}

export interface KeywordEntry extends Place {
  readonly keyword: string;
  readonly also: readonly string[];
  readonly syntax: string;
  readonly summary: Phrase;
}

export interface ErrorEntry extends Place {
  readonly name: string;
  readonly code: number | undefined;
  /** The paragraph that follows it. */
  readonly summary: Phrase;
}

export interface AddressEntry extends Place {
  readonly value: number;
  readonly name: string;
  readonly use: string;
  readonly summary: Phrase;
}

export interface Definition extends Place {
  readonly term: string;
  readonly summary: Phrase;
}

export interface Mention extends Place {
  readonly term: string;
}

export type ReferenceKind = 'K' | 'Ref' | 'Err' | 'Term';

export interface Reference {
  readonly kind: ReferenceKind;
  readonly target: string;
  readonly line: number;
}

export interface OutputBlock {
  readonly of: 'printed' | 'screen';
  readonly text: string;
  readonly line: number;
}

export interface Program {
  readonly source: string;
  readonly options: ListingOptions;
}

export interface Listing extends Program {
  readonly outputs: OutputBlock[];
  readonly line: number;
}

export interface PageExercise {
  readonly id: string;
  readonly kind: string;
  readonly exercise: Exercise;
  readonly line: number;
}

/** What a page defines, mentions and runs, in the order in which it does so. */
export interface Outline {
  readonly headings: Heading[];
  readonly keywords: KeywordEntry[];
  readonly errors: ErrorEntry[];
  readonly addresses: AddressEntry[];
  readonly definitions: Definition[];
  readonly mentions: Mention[];
  readonly references: Reference[];
  readonly listings: Listing[];
  readonly exercises: PageExercise[];
  readonly figures: string[];
}

export interface Page extends Place, Outline {
  /** Relative to content/. */
  readonly file: string;
  readonly folder: string;
  readonly description: string;
  readonly section: string | undefined;
  /** Its number in the course, which its file's name starts with. */
  readonly lesson: string | undefined;
}
