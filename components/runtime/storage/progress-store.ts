// Answers to exercises, one record each. docs/exercises.md gives the format.

export const PROGRESS_VERSION = 1;
const PREFIX = 'applesoft:exercise:';
const CHANGE_EVENT = 'applesoft-progress';

const BLOCKED = 'This browser’s storage is blocked, so your answer lasts only until you leave the page.';
const FULL = 'This browser’s storage is full, so your answer lasts only until you leave the page.';
const UNREADABLE =
  'Your saved answer is damaged or from a newer version. It is left untouched, so this one is not saved.';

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

/** Stores an attempt, or with none forgets it. Returns what to tell the reader if that fails. */
export function saveAttempt(key: string, attempt: Attempt | undefined): string | undefined {
  try {
    if (localStorage.getItem(PREFIX + key) !== null && !loadAttempt(key)) return UNREADABLE;
    if (attempt) localStorage.setItem(PREFIX + key, JSON.stringify({ version: PROGRESS_VERSION, ...attempt }));
    else localStorage.removeItem(PREFIX + key);
    dispatchEvent(new Event(CHANGE_EVENT));
    return undefined;
  } catch (error) {
    return error instanceof Error && error.name === 'QuotaExceededError' ? FULL : BLOCKED;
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

export function forgetProgress(): void {
  for (const key of Object.keys(storedProgress())) saveAttempt(key, undefined);
}

/** Calls back when this page or another tab changes the progress, and when the Back button brings the page back. */
export function onProgress(listener: () => void, signal?: AbortSignal): void {
  for (const type of [CHANGE_EVENT, 'storage', 'pageshow']) addEventListener(type, listener, { signal });
}
