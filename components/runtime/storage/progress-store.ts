// Reads the answers to exercises, one record each, for every page's contents. docs/exercises.md gives the format.

export const PROGRESS_VERSION = 1;
export const PREFIX = 'applesoft:exercise:';
export const CHANGE_EVENT = 'applesoft-progress';

export interface Attempt {
  readonly answer: string;
  /** It has passed a check, even if it was changed afterwards. */
  readonly solved: boolean;
  /** How many hints have been shown. */
  readonly hints: number;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
}

/** `path` is relative to the manual's root, so that progress can move between copies of the manual. */
export const pageKey = (path: string): string => path.replace(/(^|\/)(index\.html)?$/, '');

export function asAttempt(value: unknown): Attempt | undefined {
  const { answer, solved, hints, savedAt } = Object(value);
  const isWhole = typeof answer === 'string' && typeof solved === 'boolean' && [hints, savedAt].every(Number.isFinite);
  return isWhole ? { answer, solved, hints, savedAt } : undefined;
}

/** Nothing if there is no record, or it cannot be read. */
export function loadAttempt(key: string): Attempt | undefined {
  try {
    const record = JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null');
    return record?.version === PROGRESS_VERSION ? asAttempt(record) : undefined;
  } catch {
    return undefined;
  }
}

/** Every attempt that can be read, by its key. */
export function storedProgress(): Record<string, Attempt> {
  try {
    const names = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
    const keys = names.filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
    const attempts = keys.sort().map((key) => [key, loadAttempt(key)]);
    return Object.fromEntries(attempts.filter(([, attempt]) => attempt));
  } catch {
    return {};
  }
}

/** Calls back when this page or another tab changes the progress, and when the Back button brings the page back. */
export function onProgress(listener: () => void, signal?: AbortSignal): void {
  for (const type of [CHANGE_EVENT, 'storage', 'pageshow']) addEventListener(type, listener, { signal });
}
