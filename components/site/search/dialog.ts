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

class SearchDialog {
  private readonly dialog: HTMLDialogElement;
  private readonly input: HTMLInputElement;
  private readonly status: HTMLElement;
  private readonly list: HTMLElement;
  private searching = Promise.resolve();

  constructor(dialog: HTMLDialogElement) {
    this.dialog = dialog;
    this.input = dialog.querySelector('input') as HTMLInputElement;
    this.status = dialog.querySelector('[role=status]') as HTMLElement;
    this.list = dialog.querySelector('ol') as HTMLElement;
    this.input.addEventListener('input', () => this.update());
    dialog.addEventListener('keydown', (event) => this.onKey(event));
    dialog.addEventListener('click', ({ target }) => {
      if (target === dialog || (target as Element).closest('a')) dialog.close();
    });
    // The reader may have typed while this module was on its way.
    this.update();
  }

  private update(): void {
    this.searching = this.show(this.input.value.trim());
  }

  private async show(query: string): Promise<void> {
    if (!query) {
      this.list.replaceChildren();
      this.status.textContent = HINT;
      return;
    }
    const searches = await Promise.allSettled([findDefinitions(query), findMentions(query)]);
    if (query !== this.input.value.trim()) return;

    const [definitions, mentions] = searches.map((search) => (search.status === 'fulfilled' ? search.value : []));
    const others = mentions.filter(({ url }) => !definitions.some((definition) => definition.url === url));
    this.list.replaceChildren(
      ...definitions.map((result) => resultItem(result, [result.summary])),
      ...others.map((result) => resultItem(result, marked(result.summary))),
    );
    const count = this.list.childElementCount;
    const outcome = count === 0 ? `Nothing found for “${query}”.` : `${count} ${count === 1 ? 'result' : 'results'}.`;
    const failed = searches.some(({ status }) => status === 'rejected');
    this.status.textContent = failed ? `${outcome} Part of the search index could not be loaded.` : outcome;
  }

  private onKey(event: KeyboardEvent): void {
    const stops = [this.input, ...this.list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops.at((stops.indexOf(event.target as HTMLAnchorElement) + step) % stops.length)?.focus();
    else if (event.key === 'Escape') this.dialog.close();
    else if (event.key === 'Enter' && event.target === this.input) {
      this.searching.then(() => this.list.querySelector('a')?.click());
    } else return;
    event.preventDefault();
  }
}

new SearchDialog(document.getElementById('search') as HTMLDialogElement);
