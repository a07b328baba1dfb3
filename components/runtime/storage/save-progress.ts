import { type Attempt, CHANGE_EVENT, loadAttempt, PREFIX, PROGRESS_VERSION, storedProgress } from './progress-store.ts';

const BLOCKED = 'This browser’s storage is blocked, so your answer lasts only until you leave the page.';
const FULL = 'This browser’s storage is full, so your answer lasts only until you leave the page.';
const UNREADABLE =
  'Your saved answer is damaged or from a newer version. It is left untouched, so this one is not saved.';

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

export function forgetProgress(): void {
  for (const key of Object.keys(storedProgress())) saveAttempt(key, undefined);
}
