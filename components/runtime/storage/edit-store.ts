import { askToKeepStorage } from './persist.ts';

const VERSION = 1;

const BLOCKED = 'This browser’s storage is blocked, so your edit lasts only until you leave the page.';
const FULL = 'This browser’s storage is full, so your edit lasts only until you leave the page.';
const UNREADABLE =
  'Your saved edit is damaged or from a newer version. It is left untouched, so new edits here are not saved.';

/** FNV-1a. Stored keys depend on it, so it must never change. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return (value >>> 0).toString(36);
}

const prefixOf = (path: string): string => `applesoft:edit:${path.replace(/\/(index\.html)?$/, '')}:`;

/** `identity` is what marks a listing out on its page; `twin` counts earlier listings with the same identity. */
export function editKey(path: string, identity: string, twin: number): string {
  return `${prefixOf(path)}${hash(identity)}:${twin}`;
}

/** The keys of all the edits made on a page. */
export function editKeysOf(path: string): string[] {
  const prefix = prefixOf(path);
  try {
    return Object.keys(localStorage).filter(
      (key) => key.startsWith(prefix) && /^\w+:-?\d+$/.test(key.slice(prefix.length)),
    );
  } catch {
    return [];
  }
}

export interface StoredEdit {
  readonly text?: string;
  /** Why edits cannot be kept under this key, in words for the reader. */
  readonly problem?: string;
}

export function loadEdit(key: string): StoredEdit {
  try {
    const stored = localStorage.getItem(key);
    if (stored === null) return {};
    const record: { version?: unknown; text?: unknown } | null = JSON.parse(stored);
    return record?.version === VERSION && typeof record.text === 'string'
      ? { text: record.text }
      : { problem: UNREADABLE };
  } catch (error) {
    // Blocked storage is worth a word only once there is an edit to lose.
    return error instanceof SyntaxError ? { problem: UNREADABLE } : {};
  }
}

/** Stores the edit, or with no text forgets it. Returns what to tell the reader if that fails. */
export function saveEdit(key: string, text: string | undefined): string | undefined {
  const { problem } = loadEdit(key);
  if (problem) return problem;
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ version: VERSION, text }));
    if (text !== undefined) askToKeepStorage();
    return undefined;
  } catch (error) {
    return error instanceof Error && error.name === 'QuotaExceededError' ? FULL : BLOCKED;
  }
}
