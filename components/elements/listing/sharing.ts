import { html, type LitElement, type TemplateResult } from 'lit';
import { loadEditor } from '../../pieces/load.ts';
import { encodeShareLink, type SharedProgram } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { COPY_REFUSED, copyText } from '../clipboard.ts';
import { followMore, type Menu } from './toolbar.ts';

const COPIED_FOR_MS = 2000;

type Fail = (cause: unknown, retry: () => unknown) => void;

/** The ways in which a listing's program leaves its page: the clipboard, the playground and the snippets. */
export class Sharing {
  copied = false;

  private readonly host: LitElement;
  private readonly fail: Fail;
  private program: SharedProgram = { source: '' };
  /** The program as a snippet gives it, once Embed has been pressed. */
  private embedded: SharedProgram | undefined;
  private fragment = '';

  constructor(host: LitElement, fail: Fail) {
    this.host = host;
    this.fail = fail;
  }

  follow(program: SharedProgram): void {
    if (JSON.stringify(program) === JSON.stringify(this.program)) return;
    this.program = program;
    encodeShareLink(program).then((fragment) => {
      if (program === this.program) this.fragment = fragment;
      this.host.requestUpdate();
    });
  }

  get menuItems(): Pick<Menu, 'copy' | 'embed' | 'playgroundUrl'> {
    const site = siteUrl();
    return {
      copy: () => this.copy(),
      embed: site ? () => this.embed() : undefined,
      playgroundUrl: site && `${site}playground/${this.fragment}`,
    };
  }

  render(): TemplateResult | undefined {
    return (
      this.embedded &&
      html`<div id="embed" popover role="dialog" aria-label="Snippets" tabindex="-1" autofocus @beforetoggle=${followMore}><applesoft-embed-panel .site=${siteUrl()} .program=${this.embedded}></applesoft-embed-panel></div>`
    );
  }

  private async copy(): Promise<void> {
    const show = (copied: boolean): void => {
      this.copied = copied;
      this.host.requestUpdate();
    };
    show(await copyText(this.program.source));
    if (this.copied) setTimeout(() => show(false), COPIED_FOR_MS);
    else this.fail(COPY_REFUSED, () => this.copy());
  }

  private async embed(): Promise<void> {
    const { host, program } = this;
    try {
      await loadEditor();
    } catch (error) {
      return this.fail(error, () => this.embed());
    }
    // A new snippet throws new dice at every run, unless the listing is about the cold seed.
    const seed = host.hasAttribute('data-cold-seed') ? {} : { 'keep-seed': '' };
    this.embedded = { ...program, attributes: { ...program.attributes, ...seed } };
    host.requestUpdate();
    await host.updateComplete;
    host.renderRoot.querySelector<HTMLElement>('#embed')?.togglePopover(true);
  }
}
