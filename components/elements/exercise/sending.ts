import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { shareUrl } from '../../runtime/share-link.ts';
import { copyText } from '../clipboard.ts';

/** Makes a link that plays the reader's program, and hands it over in the ways that the device has. */
export class Sending {
  private readonly host: ReactiveControllerHost;
  private link: { readonly url: string; readonly name: string; readonly source: string } | undefined;
  private copied = false;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
  }

  async send(site: string, name: string, source: string): Promise<void> {
    const url = await shareUrl(site, { source, name, attributes: { 'keep-seed': '' } });
    this.copied = await copyText(url);
    this.link = { url, name, source };
    this.host.requestUpdate();
  }

  /** A link to a program that has since changed is not shown. */
  render(source: string): TemplateResult {
    if (this.link?.source !== source) return html`<div role="status"></div>`;
    const { url, name } = this.link;
    // It rejects when the reader closes the sheet.
    const share = (): unknown => navigator.share({ title: name, url }).catch(() => undefined);
    return html`<div role="status"><div class="sending">
<p>${this.copied ? 'The link is copied: paste it into a message.' : 'Copy this link into a message.'} Whoever opens it can play at once.</p>
<input readonly aria-label="The link to your program" .value=${url} @focus=${(event: Event) => (event.target as HTMLInputElement).select()}>
${'share' in navigator ? html`<button @click=${share}>Share…</button>` : ''}
<a href=${url} target="_blank" rel="noopener">Try the link</a></div></div>`;
  }
}
