import type { ScriptedReply } from '../../emulator/session/notation.ts';
import type { Listing } from '../../emulator/source/listing.ts';
import { readTidyText } from '../../emulator/source/read-tidy.ts';
import { notLoaded } from './not-loaded.ts';
import type { Command, Program, Reading, ReadProgram, ReadRequest } from './protocol.ts';

/** Asks the whole reader, which is in the worker. */
export type Ask = (request: ReadRequest) => Promise<Reading>;

async function readListing(text: string, ask: Ask): Promise<Listing> {
  const reading = readTidyText(text) ?? (await ask({ text, pasted: false }));
  if (typeof reading === 'string') throw new Error(reading);
  return reading as Listing;
}

async function readReplies(lines: readonly string[]): Promise<ScriptedReply[]> {
  const refuse = (): Promise<never> => Promise.reject(notLoaded('The replies'));
  return (await import('../../emulator/session/notation.ts').catch(refuse)).readReplies(lines);
}

/** Rejects, with a message for the reader, if a text cannot be read. */
export async function readProgram({ source, setup = [], replies, ...rest }: Program, ask: Ask): Promise<ReadProgram> {
  return {
    ...rest,
    source: typeof source === 'string' ? await readListing(source, ask) : source,
    setup: await readListing(setup.join('\n'), ask),
    replies: replies && (await readReplies(replies)),
  };
}

export async function readPasted(text: string, ask: Ask): Promise<Command> {
  const reading = await ask({ text, pasted: true });
  return typeof reading === 'string'
    ? { type: 'paste', atEmptyPrompt: reading, elsewhere: reading }
    : (reading as Command);
}
