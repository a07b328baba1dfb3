import { askToKeepStorage } from '../../runtime/storage/persist.ts';
import { type Attempt, loadAttempt, pageKey } from '../../runtime/storage/progress-store.ts';
import { saveAttempt } from '../../runtime/storage/save-progress.ts';

/** The page's path, relative to the manual's root if it is one of the manual's. */
function pathOfPage(): string {
  const root = document.querySelector<HTMLMetaElement>('meta[name="applesoft-site"]')?.content;
  const { pathname } = location;
  return root && pathname.startsWith(root) ? pathname.slice(root.length) : pathname;
}

/** An exercise with no id goes by its place on the page. */
export function keyOf(exercise: Element): string {
  const place = [...document.querySelectorAll(exercise.localName)].indexOf(exercise) + 1;
  return `${pageKey(pathOfPage())}#${exercise.id || place}`;
}

/** What the reader has done with one exercise. With a `key`, it is kept in the browser. */
export class Answer {
  /** Why it is not being kept. */
  problem: string | undefined;

  private readonly starter: string;
  private readonly key: string | undefined;
  private attempt: Attempt | undefined;

  constructor(starter: string, key?: string) {
    this.starter = starter;
    this.key = key;
    this.refresh();
  }

  get text(): string {
    return this.attempt?.answer ?? this.starter;
  }

  get solved(): boolean {
    return this.attempt?.solved ?? false;
  }

  get hints(): number {
    return this.attempt?.hints ?? 0;
  }

  /** Takes up what another tab, an import or a reset has left. */
  refresh(): void {
    if (this.key !== undefined && !this.problem) this.attempt = loadAttempt(this.key);
  }

  update(changes: Partial<Attempt>): void {
    const { text, solved, hints, key } = this;
    const attempt = { answer: text, solved, hints, ...changes, savedAt: Date.now() };
    if (key !== undefined) {
      this.problem = saveAttempt(key, attempt);
      askToKeepStorage();
    }
    this.attempt = attempt;
  }
}
