import type { SearchResult } from './lookup.ts';
import { findDefinitions, findMentions } from './search.ts';

const HINT = 'Try a keyword, an error message, an address, a section number, or any words.';

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

/** Keeps the marks in an excerpt, and makes all else text. */
function marked(html: string): (Node | string)[] {
  const { childNodes } = new DOMParser().parseFromString(html, 'text/html').body;
  return [...childNodes].map(({ nodeName, textContent }) =>
    nodeName === 'MARK' ? element('mark', textContent ?? '') : (textContent ?? ''),
  );
}

function resultItem({ title, where, url }: SearchResult, summary: (Node | string)[]): HTMLElement {
  const link = element('a', element('strong', title), ' ', element('small', where), ' ', element('span', ...summary));
  link.setAttribute('href', import.meta.env.BASE_URL + url);
  return element('li', link);
}

/** An entry and the heading above it often share a title. */
const isSamePlace = (a: SearchResult, b: SearchResult): boolean =>
  a.url === b.url || (a.title === b.title && a.url.split('#')[0] === b.url.split('#')[0]);

const STAGES = [
  [findDefinitions, (text: string): string[] => [text]],
  [findMentions, marked],
] as const;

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
  private async search(query: string, superseded: AbortSignal): Promise<void> {
    const listed: SearchResult[] = [];
    let trouble = '';
    for (const [find, summarise] of STAGES) {
      const results = await find(query).catch(() => undefined);
      if (superseded.aborted) return;
      if (!results) trouble = ' Part of the search index could not be loaded.';
      for (const result of results ?? []) {
        if (listed.some((other) => isSamePlace(other, result))) continue;
        listed.push(result);
        this.list.append(resultItem(result, summarise(result.summary)));
      }
      if (this.wantsFirst && listed.length > 0) this.openFirst();
    }
    this.wantsFirst = false;
    const outcome = listed.length === 1 ? '1 result.' : `${listed.length} results.`;
    this.status.textContent = (listed.length > 0 ? outcome : `Nothing found for “${query}”.`) + trouble;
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
