export interface KeywordHelp {
  readonly syntax: string;
  readonly summary: string;
  readonly url: string;
}

export interface AddressHelp {
  readonly value: number;
  readonly name: string;
  /** PEEK, POKE or CALL, or several of them. */
  readonly use: string;
  readonly summary: string;
  readonly url: string;
}

interface Entries {
  readonly keywords: Readonly<Partial<Record<string, KeywordHelp>>>;
  readonly addresses: readonly AddressHelp[];
  readonly errors: Readonly<Partial<Record<string, string>>>;
}

const NO_ENTRIES: Entries = { keywords: {}, addresses: [], errors: {} };

/** The manual's one-line entries. With no manual to ask there are none, and the editor works without them. */
export class Reference {
  readonly entries: Promise<Entries>;
  private readonly siteUrl: string;

  constructor(siteUrl: string | undefined) {
    this.siteUrl = new URL(siteUrl ?? '.', document.baseURI).href;
    // A module, because a host page that lets our scripts load may still forbid fetching.
    this.entries =
      siteUrl === undefined
        ? Promise.resolve(NO_ENTRIES)
        : import(/* @vite-ignore */ /* webpackIgnore: true */ this.resolve('embed/reference.js')).then(
            (module: { default: Entries }) => module.default,
            () => NO_ENTRIES,
          );
  }

  /** A link into the manual that leaves the page, and its running program, where they are. */
  link(text: string, url: string): HTMLAnchorElement {
    const link = document.createElement('a');
    return Object.assign(link, { textContent: text, href: this.resolve(url), target: '_blank', rel: 'noopener' });
  }

  private resolve(url: string): string {
    return new URL(url.replace(/^\//, ''), this.siteUrl).href;
  }
}
