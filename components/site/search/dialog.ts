import type { SearchResult } from './lookup.ts';
import { entryItem, mentionItem } from './results.ts';
import { findDefinitions, findMentions } from './search.ts';

const HINT = 'Try a keyword, a task, an error, an address, or a word from another language.';

/** An entry and the heading above it often share a title. */
const isSamePlace = (a: SearchResult, b: SearchResult): boolean =>
  a.url === b.url || (a.title === b.title && a.url.split('#')[0] === b.url.split('#')[0]);

class SearchDialog {
  private readonly dialog: HTMLDialogElement;
  private readonly input: HTMLInputElement;
  private readonly status: HTMLElement;
  private readonly list: HTMLElement;
  private latest: AbortController | undefined;
  /** Return was pressed before there was a result to open. */
  private wantsFirst = false;

  constructor(dialog: HTMLDialogElement) {
    this.dialog = dialog;
    this.input = dialog.querySelector('input') as HTMLInputElement;
    this.status = dialog.querySelector('[role=status]') as HTMLElement;
    this.list = dialog.querySelector('ol') as HTMLElement;
    this.input.addEventListener('input', () => this.update());
    dialog.addEventListener('keydown', (event) => this.onKey(event));
    dialog.addEventListener('click', ({ target }) => {
      if (target === dialog || (target as Element).closest('a, button')) dialog.close();
    });
    // The reader may have typed while this module was on its way.
    this.update();
  }

  private update(): void {
    const query = this.input.value.trim();
    this.wantsFirst = false;
    this.list.replaceChildren();
    this.status.textContent = query ? 'Searching…' : HINT;
    this.latest?.abort();
    this.latest = new AbortController();
    if (query) this.search(query, this.latest.signal);
  }

  /** Defining entries show at once; the full-text index may still be on its way. */
  private async search(typed: string, superseded: AbortSignal): Promise<void> {
    const listed: SearchResult[] = [];
    const show = (results: readonly SearchResult[], itemFor: (result: SearchResult) => HTMLElement): void => {
      for (const result of results) {
        if (listed.some((other) => isSamePlace(other, result))) continue;
        listed.push(result);
        this.list.append(itemFor(result));
      }
      if (this.wantsFirst && listed.length > 0) this.openFirst();
    };
    const found = await findDefinitions(typed).catch(() => undefined);
    if (superseded.aborted) return;
    const query = found?.query ?? typed;
    show(found?.entries ?? [], (entry) => entryItem(entry, query));
    const mentions = await findMentions(query).catch(() => undefined);
    if (superseded.aborted) return;
    show(mentions ?? [], mentionItem);
    this.wantsFirst = false;
    const outcome = `${listed.length} ${listed.length === 1 ? 'result' : 'results'}${query === typed ? '' : ` for “${query}”`}.`;
    const trouble = found && mentions ? '' : ' Part of the search index could not be loaded.';
    this.status.textContent = (listed.length > 0 ? outcome : `Nothing found for “${typed}”.`) + trouble;
  }

  private openFirst(): void {
    const first = this.list.querySelector('a');
    this.wantsFirst = !first;
    first?.click();
  }

  private onKey(event: KeyboardEvent): void {
    const stops = [this.input, ...this.list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops.at((stops.indexOf(event.target as HTMLAnchorElement) + step) % stops.length)?.focus();
    else if (event.key === 'Escape') this.dialog.close();
    else if (event.key === 'Enter' && event.target === this.input) this.openFirst();
    else return;
    event.preventDefault();
  }
}

new SearchDialog(document.getElementById('search') as HTMLDialogElement);
