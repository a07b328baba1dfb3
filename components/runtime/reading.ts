import type { ScriptedReply } from '../../emulator/session/notation.ts';
import type { Listing } from '../../emulator/source/listing.ts';
import { readTidyText } from '../../emulator/source/read-tidy.ts';
import { notLoaded } from './not-loaded.ts';
import type { Command, Program, ReadProgram } from './protocol.ts';

const NOT_LOADED = notLoaded('The reader');
const refuse = (): Promise<never> => Promise.reject(NOT_LOADED);

/** The whole reader brings the parser with it, so it loads only for a text that needs it. */
async function readListing(text: string): Promise<Listing> {
  return readTidyText(text) ?? (await import('./whole-reader.ts').catch(refuse)).readText(text);
}

async function readReplies(lines: readonly string[]): Promise<ScriptedReply[]> {
  return (await import('../../emulator/session/notation.ts').catch(refuse)).readReplies(lines);
}

/** Rejects, with a message for the reader, if a text cannot be read. */
export async function readProgram({ source, setup = [], replies, ...rest }: Program): Promise<ReadProgram> {
  return {
    ...rest,
    source: typeof source === 'string' ? await readListing(source) : source,
    setup: await readListing(setup.join('\n')),
    replies: replies && (await readReplies(replies)),
  };
}

export function readPasted(text: string): Promise<Command> {
  return import('./whole-reader.ts').then(
    ({ pasteCommand }) => pasteCommand(text),
    () => ({ type: 'paste', atEmptyPrompt: NOT_LOADED, elsewhere: NOT_LOADED }),
  );
}
