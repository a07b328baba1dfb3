import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { loadEditor } from '../pieces/load.ts';
import type { MachineEvent } from '../runtime/controller.ts';
import type { Program } from '../runtime/protocol.ts';
import { encodeShareLink, type SharedProgram, sharedAttributes } from '../runtime/share-link.ts';
import { siteUrl } from '../runtime/site-url.ts';
import { COPY_REFUSED, copyText } from './clipboard.ts';
import { define } from './define.ts';
import { controlStyles, frameStyles } from './frame-styles.ts';
import { CodeView } from './listing/code-view.ts';
import { listingStyles } from './listing/listing-styles.ts';
import { ProgramSource } from './listing/program-source.ts';
import { renderToolbar } from './listing/toolbar.ts';
import { MachineElement } from './machine-element.ts';

const COPIED_FOR_MS = 1500;

/**
 * A program that the reader can run, edit, inspect and embed.
 *
 * @tag applesoft-listing
 * @attr {string} src - The URL of the program, as text or tokenized.
 * @attr {boolean} autorun - Run once in view, without taking the focus or making a sound.
 * @attr {boolean} readonly - No editing.
 * @attr {boolean} screen-only - Hide the listing.
 * @csspart listing - The program's text.
 * @csspart toolbar - The row of buttons under it.
 * @csspart button - Each of those buttons.
 * @csspart run - The Run button.
 * @csspart inspector - The inspector, while it is open.
 */
export class ApplesoftListing extends MachineElement {
  static override properties: PropertyDeclarations = {
    source: { attribute: false, noAccessor: true },
    src: {},
    autorun: { type: Boolean },
    readonly: { type: Boolean },
    screenOnly: { type: Boolean, attribute: 'screen-only' },
    copied: { state: true },
    embedding: { state: true },
    inspecting: { state: true },
    fragment: { state: true },
  };
  static override styles = [controlStyles, frameStyles, listingStyles];

  src: string | null = null;
  autorun = false;
  readonly = false;
  screenOnly = false;

  private copied = false;
  private embedding = false;
  private inspecting = false;
  private shared: SharedProgram = { source: '' };
  /** The share link's fragment for `shared`, once it has been made. */
  private fragment: string | undefined;

  private readonly program = new ProgramSource(this);
  private readonly content = new MutationObserver(() => this.contentChanged());
  private readonly code = new CodeView(this, {
    text: () => this.source,
    // `loadSource` has reported any failure.
    load: () => this.program.load().catch(() => undefined),
    change: (text) => {
      this.program.draft.edit(text);
      this.requestUpdate();
    },
    run: () => this.run(),
    fail: (message, retry) => this.fail(message, retry),
  });

  /** The program's text, with the reader's edits. Setting it replaces the program and overrides `src`. */
  get source(): string {
    if (this.content.takeRecords().length > 0) this.contentChanged();
    return this.program.draft.text;
  }

  set source(text: string | undefined) {
    this.program.assign(text ?? undefined);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.program.contentChanged();
    this.content.observe(this, { childList: true, characterData: true, subtree: true });
  }

  protected override get startsItself(): boolean {
    return this.autorun;
  }

  protected override sourceToRun(): Promise<Program['source']> {
    return this.program.toRun();
  }

  protected override release(): void {
    super.release();
    this.content.disconnect();
    this.code.closeEditor();
    this.inspecting = false;
  }

  protected override onMachineEvent(event: MachineEvent): void {
    super.onMachineEvent(event);
    if (event.type === 'start') this.code.markError();
    else if (event.type === 'error' && event.error.line !== undefined) {
      this.code.markError({ line: event.error.line, name: event.error.name });
    }
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (['src', 'storage', 'readonly'].some((name) => changed.has(name))) this.loadSource();
    this.share();
  }

  protected override render(): TemplateResult {
    const { program, screenOnly } = this;
    const { problem } = program.draft;
    return html`<div class="frame" part="frame">
${screenOnly ? '' : this.code.render(program.isInline, !this.readonly)}
${this.renderToolbar()}
<div role="status">${problem && html`<p class="message" part="message">${problem}</p>`}</div>
${this.embedding ? html`<applesoft-embed-panel .site=${siteUrl()} .program=${this.shared}></applesoft-embed-panel>` : ''}
${this.inspecting ? html`<applesoft-inspector part="inspector" .controller=${this.controller} .editor=${this.code.editor} .startPaused=${() => this.start(true, true)}></applesoft-inspector>` : ''}
${this.renderMachine(this.autorun || screenOnly)}</div>`;
  }

  private renderToolbar(): TemplateResult {
    const { screenOnly, fragment } = this;
    const { draft } = this.program;
    const site = screenOnly ? undefined : siteUrl();
    return renderToolbar({
      run: () => this.runAndShow(),
      prepare: () => this.prepare(),
      stop: this.controller && (() => this.stop()),
      edit: screenOnly || this.readonly ? undefined : () => this.code.openEditor(),
      inspect: screenOnly ? undefined : () => this.toggleInspector(),
      inspectOpen: this.inspecting,
      copy: screenOnly ? undefined : () => this.copy(),
      copied: this.copied,
      embed: site ? () => this.toggleEmbedding() : undefined,
      embedOpen: this.embedding,
      playgroundUrl: site && `${site}playground/${fragment ?? ''}`,
      changes: draft.modified ? 'modified' : draft.reverted === undefined ? undefined : 'reverted',
      renumber: this.code.editor && !this.readonly ? () => this.code.renumber() : undefined,
      toggleRevert: () => {
        draft.toggleRevert();
        this.requestUpdate();
      },
    });
  }

  private contentChanged(): void {
    this.program.contentChanged();
    this.requestUpdate();
  }

  private loadSource(): void {
    this.failure = undefined;
    this.program
      .load()
      .catch((error: unknown) => this.fail(error, () => (this.autorun ? this.run() : this.loadSource())));
  }

  /** Keeps `shared`, and the link made from it, up to date with the text and the attributes that shape a run. */
  private share(): void {
    const shared = { source: this.source, attributes: sharedAttributes(this) };
    if (JSON.stringify(shared) === JSON.stringify(this.shared)) return;
    this.shared = shared;
    encodeShareLink(shared).then((fragment) => {
      if (shared === this.shared) this.fragment = fragment;
    });
  }

  private async runAndShow(): Promise<void> {
    await this.run();
    this.renderRoot.querySelector('applesoft-terminal')?.scrollIntoView({ block: 'nearest' });
  }

  private async copy(): Promise<void> {
    this.copied = await copyText(this.source);
    if (!this.copied) this.fail(COPY_REFUSED, () => this.copy());
    setTimeout(() => {
      this.copied = false;
    }, COPIED_FOR_MS);
  }

  private async toggleInspector(): Promise<void> {
    try {
      const { code } = this;
      await Promise.all([loadEditor(), code.editor ?? code.openEditor(0, false)]);
      this.inspecting = !this.inspecting;
    } catch (error) {
      this.fail(error, () => this.toggleInspector());
    }
  }

  private async toggleEmbedding(): Promise<void> {
    try {
      await loadEditor();
      this.embedding = !this.embedding;
    } catch (error) {
      this.fail(error, () => this.toggleEmbedding());
    }
  }
}

define('applesoft-listing', ApplesoftListing);

declare global {
  interface HTMLElementTagNameMap {
    'applesoft-listing': ApplesoftListing;
  }
}
