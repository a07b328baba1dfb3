import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { loadMachine } from '../pieces/load.ts';
import type { MachineController, MachineEvent } from '../runtime/controller.ts';
import type { Program } from '../runtime/protocol.ts';
import { sharedAttributes } from '../runtime/share-link.ts';
import { define } from './define.ts';
import { controlStyles, frameStyles } from './frame-styles.ts';
import { CodeView } from './listing/code-view.ts';
import { InView } from './listing/in-view.ts';
import { isLong, Layout, type Open } from './listing/layout.ts';
import { layoutStyles } from './listing/layout-styles.ts';
import { listingStyles, toolbarStyles } from './listing/listing-styles.ts';
import { ProgramSource } from './listing/program-source.ts';
import type { ResultFollower } from './listing/result-follower.ts';
import { Sharing } from './listing/sharing.ts';
import { renderToolbar } from './listing/toolbar.ts';
import { MachineElement } from './machine-element.ts';

/**
 * A program that the reader can run, edit, inspect and embed.
 *
 * @tag applesoft-listing
 * @attr {string} src - The URL of the program, as text or tokenized.
 * @attr {boolean} autorun - Run once in view, without taking the focus or making a sound.
 * @attr {boolean} readonly - No editing.
 * @attr {boolean} screen-only - Hide the listing.
 * @attr {boolean} whole-screen - Open all 24 rows of the screen, not only those in use.
 * @fires applesoft-change - The reader has changed `source`.
 * @csspart listing - The program's text.
 * @csspart toolbar - The row of buttons above it.
 * @csspart button - Each of those buttons, and each item of the menu.
 * @csspart run - The Run button.
 * @csspart menu - The menu that More opens.
 * @csspart result - The screen, with its controls and messages.
 * @csspart inspector - The inspector, while it is open.
 * @cssprop --applesoft-pinned-top - The height of the page's own fixed header, under which the toolbar is pinned.
 */
export class ApplesoftListing extends MachineElement {
  static override properties: PropertyDeclarations = {
    source: { attribute: false, noAccessor: true },
    src: {},
    autorun: { type: Boolean },
    readonly: { type: Boolean },
    screenOnly: { type: Boolean, attribute: 'screen-only' },
    wholeScreen: { type: Boolean, attribute: 'whole-screen' },
    inspecting: { state: true },
  };
  static override styles = [controlStyles, frameStyles, listingStyles, toolbarStyles, layoutStyles];

  src: string | null = null;
  autorun = false;
  readonly = false;
  screenOnly = false;
  wholeScreen = false;

  private inspecting = false;
  /** A screen that opened by itself stays in the place kept for it, and is not pinned. */
  private askedToRun = false;
  private follower: ResultFollower | undefined;

  private readonly program = new ProgramSource(this);
  private readonly content = new MutationObserver(() => this.contentChanged());
  private readonly sharing = new Sharing(this, (cause, retry) => this.fail(cause, retry));
  private readonly layout = new Layout();
  private readonly view = new InView(this, () => this.code.editor?.caretBox());
  private readonly code: CodeView = new CodeView(this, {
    text: () => this.source,
    // `loadSource` has reported any failure.
    load: () => this.program.load().catch(() => undefined),
    change: (text) => this.changeDraft(() => this.program.draft.edit(text)),
    run: () => this.runAndShow(true),
    caretMoved: () => this.view.uncoverCaret(),
    dos: () => this.diskSystem ?? undefined,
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

  protected override get textToRun(): string {
    return this.source;
  }

  protected override async sourceToRun(): Promise<Program['source']> {
    const source = await this.program.toRun();
    this.layout.noteRun(this.source, this.autorun);
    this.requestUpdate();
    return source;
  }

  protected override async openMachine(): Promise<MachineController> {
    (await loadMachine()).adoptOpenStyles(this.renderRoot as ShadowRoot);
    return super.openMachine();
  }

  protected override release(): void {
    super.release();
    this.content.disconnect();
    this.code.closeEditor();
    this.program.release();
    this.follower?.stop();
    this.inspecting = false;
  }

  protected override onMachineEvent(event: MachineEvent): void {
    super.onMachineEvent(event);
    if (event.type === 'start') this.code.markError();
    else if (event.type === 'error') this.markError(event);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (['src', 'storage', 'readonly'].some((name) => changed.has(name))) this.loadSource();
    const { source, setup, replies, speed, monitor, noDos, model, keepSeed, diskSystem: dos } = this;
    const attributes = sharedAttributes({ setup, replies, speed, monitor, noDos, model, keepSeed, dos });
    this.sharing.follow({ source, attributes });
  }

  protected override update(changed: PropertyValues): void {
    this.layout.show(this, this.opened, this.program.draft.modified, this.view, () => super.update(changed));
  }

  protected override firstUpdated(): void {
    this.code.offerCards(this.renderRoot.querySelector('.source') as Element);
  }

  protected override render(): TemplateResult {
    const { program, screenOnly, code } = this;
    const { problem } = program.draft;
    const machine = this.renderMachine(this.autorun || screenOnly, {
      compact: !screenOnly,
      opensWhole: this.wholeScreen || this.autorun || this.layout.needsWhole,
      close: screenOnly ? undefined : () => this.closeScreen(),
      showError: code.failure && (isLong(this.source) || this.layout.needsWhole) ? () => this.showError() : undefined,
    });
    return html`<div class="frame" part="frame"><div class="layout ${this.layout.classesFor(this.opened, this.source)} ${this.autorun && !this.askedToRun ? 'unasked' : ''}">${this.renderToolbar()}
<div class="body"><div class="source">${screenOnly ? '' : code.render(program.isInline, !this.readonly)}
<div role="status">${problem && html`<p class="message" part="message">${problem}</p>`}</div>
${this.inspecting ? html`<applesoft-inspector part="inspector" .controller=${this.controller} .editor=${code.editor} .startPaused=${() => this.start(true, true)}></applesoft-inspector>` : ''}</div>
<div class="result" part="result">${machine}</div></div></div>${this.sharing.render()}</div>`;
  }

  private get opened(): Open {
    const screen = !this.screenOnly && this.controller !== undefined && !this.closed;
    return { screen, inspector: this.inspecting, editor: this.code.editor !== undefined };
  }

  private renderToolbar(): TemplateResult {
    const { screenOnly, code, sharing } = this;
    const { draft } = this.program;
    const editable = !screenOnly && !this.readonly;
    const reverted = !draft.modified && draft.reverted !== undefined;
    const toggleRevert = (): void => this.changeDraft(() => draft.toggleRevert());
    return renderToolbar({
      run: () => this.runAndShow(),
      prepare: () => this.prepare(),
      stop: this.isBusy ? () => this.stop() : undefined,
      edit: editable ? () => code.openEditor(isLong(this.source) ? 0 : undefined) : undefined,
      editing: code.editor !== undefined,
      note: sharing.copied ? 'Copied' : draft.modified ? 'Modified' : reverted ? 'Original' : '',
      undo: reverted ? toggleRevert : undefined,
      menu: screenOnly
        ? undefined
        : {
            ...sharing.menuItems,
            inspect: () => this.toggleInspector(),
            inspecting: this.inspecting,
            renumber: editable ? () => code.renumber() : undefined,
            revert: draft.modified ? toggleRevert : undefined,
          },
    });
  }

  private changeDraft(change: () => void): void {
    const before = this.source;
    change();
    this.requestUpdate();
    if (this.source !== before) this.fire('change');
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

  private async runAndShow(fromCaret = false): Promise<void> {
    this.askedToRun = true;
    await this.run();
    await this.updateComplete;
    const result = this.renderRoot.querySelector('.result') as HTMLElement;
    if (!this.controller) {
      result.scrollIntoView({ block: 'nearest' });
      return;
    }
    const { ResultFollower } = await loadMachine();
    this.follower?.stop();
    this.follower = new ResultFollower(result, (scroll) => (fromCaret ? this.view.keepingCaret(scroll) : scroll()));
  }

  private closeScreen(): void {
    if (this.isBusy) this.stop();
    this.closed = true;
    this.inspecting = false;
    this.code.markError();
    this.renderRoot.querySelector<HTMLElement>('.run')?.focus({ preventScroll: true });
  }

  private async markError({ error, explanation }: Extract<MachineEvent, { type: 'error' }>): Promise<void> {
    const { failedRange } = await loadMachine();
    const text = this.source;
    const range = failedRange(text, explanation);
    if (range) this.code.markError({ ...range, text, name: error.name });
  }

  private async showError(): Promise<void> {
    const { code } = this;
    await code.openEditor(0, false);
    if (code.failure) code.editor?.focus(code.failure.from);
  }

  private async toggleInspector(): Promise<void> {
    await this.code.openEditor(0, false);
    this.inspecting = !this.inspecting && this.code.editor !== undefined;
    await this.updateComplete;
    if (this.inspecting) requestAnimationFrame(() => this.view.revealAll());
  }
}

define('applesoft-listing', ApplesoftListing);

declare global {
  interface HTMLElementTagNameMap {
    'applesoft-listing': ApplesoftListing;
  }
}
