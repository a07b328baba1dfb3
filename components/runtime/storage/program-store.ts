import type { SharedProgram } from '../share-link.ts';
import { programIn } from '../share-link-reader.ts';
import { askToKeepStorage } from './persist.ts';

const VERSION = 1;
const PREFIX = 'applesoft:program:';

/** One of the reader's programs in the playground. See docs/storage.md. */
export interface SavedProgram extends SharedProgram {
  readonly id: string;
  readonly name: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
}

function parse(id: string, json: string): SavedProgram | 'unreadable' {
  try {
    const { version, name, savedAt }: Record<string, unknown> = JSON.parse(json);
    const isKnown = version === VERSION && typeof name === 'string' && typeof savedAt === 'number';
    return isKnown ? { ...programIn(json), id, name, savedAt } : 'unreadable';
  } catch {
    return 'unreadable';
  }
}

/** Blocked storage holds nothing: it is worth a word only once there is something to lose. */
function unlessBlocked<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** An unreadable record is damaged, or was written by a later release. */
export function loadProgram(id: string): SavedProgram | 'unreadable' | undefined {
  const json = unlessBlocked((storage) => storage.getItem(PREFIX + id));
  return typeof json === 'string' ? parse(id, json) : undefined;
}

export function loadPrograms(): (SavedProgram | 'unreadable')[] {
  const keys = unlessBlocked((storage) => Object.keys(storage)) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX)).flatMap((key) => loadProgram(key.slice(PREFIX.length)) ?? []);
}

/** Returns what to tell the reader if it fails. */
export function saveProgram({ id, ...record }: SavedProgram): string | undefined {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, ...record }));
    askToKeepStorage();
    return undefined;
  } catch (error) {
    const cause = error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    return `This browser’s storage is ${cause}, so your changes last only until you leave the page. Download or share the program to keep it.`;
  }
}

export function deleteProgram(id: string): void {
  unlessBlocked((storage) => storage.removeItem(PREFIX + id));
}
