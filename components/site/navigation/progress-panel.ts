import { download } from '../../elements/download.ts';
import { exportProgress, importProgress, LARGEST_PROGRESS_FILE } from '../../runtime/storage/progress-file.ts';
import { onProgress, storedProgress } from '../../runtime/storage/progress-store.ts';
import { forgetProgress } from '../../runtime/storage/save-progress.ts';

const FILE_NAME = 'applesoft-progress.json';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const chooser = byId('progress-file') as HTMLInputElement;
const undoButton = byId('undo-reset');
/** What the last reset removed, as an export. */
let beforeReset = '';

/** Shows what `action` returns, or why it failed. */
async function report(action: () => string | Promise<string>): Promise<void> {
  const news = byId('progress-news');
  try {
    news.textContent = await action();
  } catch (error) {
    news.textContent = (error as Error).message;
  }
}

function summarize(): void {
  const attempts = Object.values(storedProgress());
  const solved = attempts.filter((attempt) => attempt.solved).length;
  byId('progress-summary').textContent =
    `Exercises solved: ${solved}. Begun and not yet solved: ${attempts.length - solved}.`;
}

function saveFile(): string {
  download(FILE_NAME, exportProgress(), 'application/json');
  return `Your progress is in ${FILE_NAME}, among your downloads.`;
}

async function upload(): Promise<string> {
  const [file] = chooser.files ?? [];
  if (!file) return '';
  // A file that is too large is read only far enough to be refused.
  const text = await file.slice(0, LARGEST_PROGRESS_FILE + 1).text();
  chooser.value = '';
  return importProgress(text);
}

function reset(): string {
  if (Object.keys(storedProgress()).length === 0) return 'There is no progress to reset.';
  beforeReset = exportProgress();
  forgetProgress();
  undoButton.hidden = false;
  return 'Your progress and answers are gone. You can undo this until you leave the page.';
}

function undoReset(): string {
  importProgress(beforeReset);
  byId('reset-progress').focus();
  undoButton.hidden = true;
  return 'Your progress is back.';
}

byId('export-progress').addEventListener('click', () => report(saveFile));
byId('import-progress').addEventListener('click', () => chooser.click());
chooser.addEventListener('change', () => report(upload));
byId('reset-progress').addEventListener('click', () => report(reset));
undoButton.addEventListener('click', () => report(undoReset));
summarize();
onProgress(summarize);
