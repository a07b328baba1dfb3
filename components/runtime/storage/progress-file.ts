// Progress as a file, to export and import. docs/exercises.md gives the format.
import { type Attempt, asAttempt, loadAttempt, PROGRESS_VERSION, storedProgress } from './progress-store.ts';
import { saveAttempt } from './save-progress.ts';

const FORMAT = 'applesoft-progress';
export const LARGEST_PROGRESS_FILE = 4_000_000;

export function exportProgress(): string {
  return JSON.stringify({ format: FORMAT, version: PROGRESS_VERSION, exercises: storedProgress() }, null, 2);
}

function refuse(cause: string): never {
  throw new Error(`${cause} Nothing was changed.`);
}

function parsed(text: string): unknown {
  if (text.length > LARGEST_PROGRESS_FILE) refuse('This file is too large to be a progress file.');
  try {
    return JSON.parse(text);
  } catch {
    return refuse('This is not a progress file, or it has been cut short: it is not JSON.');
  }
}

function attemptsIn(text: string): [string, Attempt][] {
  const { format, version, exercises } = Object(parsed(text));
  if (format !== FORMAT) refuse('This is not a progress file. Choose one that Export progress made.');
  if (version > PROGRESS_VERSION) refuse('This progress file is from a newer version of the manual.');
  const isWhole = version === PROGRESS_VERSION && exercises?.constructor === Object;
  if (!isWhole) refuse('This progress file is damaged: it lacks its version or its exercises.');
  return Object.entries(exercises).map(([key, value]) => [
    key,
    asAttempt(value) ?? refuse(`This progress file is damaged at the exercise “${key.slice(0, 80)}”.`),
  ]);
}

/** A solved answer beats an unsolved one; otherwise the later one wins. */
function better(here: Attempt, given: Attempt): Attempt {
  if (here.solved !== given.solved) return here.solved ? here : given;
  return here.savedAt >= given.savedAt ? here : given;
}

/** Adds a file's progress to what is stored, all or nothing. Returns, or throws, a message for the reader. */
export function importProgress(text: string): string {
  const attempts = attemptsIn(text).map(([key, given]) => ({ key, given, here: loadAttempt(key) }));
  const taken = attempts.filter(({ given, here }) => !here || better(here, given) === given);
  for (const [index, { key, given }] of taken.entries()) {
    if (saveAttempt(key, given) === undefined) continue;
    for (const undone of taken.slice(0, index)) saveAttempt(undone.key, undone.here);
    refuse('This browser’s storage is blocked or full, or holds an answer that cannot be read.');
  }
  const kept = attempts.length - taken.length;
  return `Answers imported: ${taken.length}.${kept > 0 ? ` Left as they were, being as far on here: ${kept}.` : ''}`;
}
