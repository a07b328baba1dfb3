import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { createEditor } from '../../editor/index.ts';
import type { MachineEvent } from '../../runtime/controller.ts';
import { type SharedProgram, sharedAttributes } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { define } from '../define.ts';
import { controlStyles, frameStyles } from '../frame-styles.ts';
import '../inspector/applesoft-inspector.ts';
import { failedRange } from '../listing/failed-range.ts';
import { listingStyles } from '../listing/listing-styles.ts';
import { setRunAttributes } from '../play/run-attributes.ts';
import { renderDisk } from './disk-view.ts';
import { FileBar } from './file-bar.ts';
import { type Attributes, renderMachineChoice } from './machine-choice.ts';
import { renderNotices } from './notices.ts';
import { acceptDrops } from './open-file.ts';
import { playgroundStyles } from './playground-styles.ts';
import { NEW_PROGRAM_HINT, renderProgram } from './program-card.ts';
import { Workbench } from './workbench.ts';

/** The site's playground page: editor, screen, inspector and disk. It owns the page's address and its drops. */
export class ApplesoftPlayground extends Workbench {
  static override properties: PropertyDeclarations = {
    dropping: { state: true },
    inspecting: { state: true },
    stepping: { state: true },
  };
  static override styles = [controlStyles, frameStyles, listingStyles, playgroundStyles];

  private dropping = false;
  private inspecting = true;
  /** The reader has paused this run, so a phone shows the code, the screen and the inspector together. */
  private stepping = false;
  private failedAt: number | undefined;
  private listening: AbortController | undefined;

  private readonly fileBar = new FileBar(this, {
    workspace: this.workspace,
    disks: this.disks,
    recording: this.recording,
    machine: () => this.controller,
    shared: () => this.shared(),
    startNew: () => {
      this.workspace.startNew();
      this.editor?.focus();
    },
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.listening = new AbortController();
    const { signal } = this.listening;
    const hover = (over: boolean): void => {
      this.dropping = over;
    };
    acceptDrops(signal, hover, (files) => this.workspace.openFiles(files));
    addEventListener('popstate', () => this.workspace.followAddress(), { signal });
    // Another tab may have written on the shared disk meanwhile.
    addEventListener('focus', () => this.drive.guest ?? this.drive.look(), { signal });
    addEventListener('beforeunload', (event) => this.drive.box.wouldLoseWork && event.preventDefault(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  protected override onMachineEvent(event: MachineEvent): void {
    super.onMachineEvent(event);
    if (event.type === 'status' && event.status.phase === 'paused') this.startStepping();
    if (event.type !== 'start' && event.type !== 'error') return;
    const range = event.type === 'error' ? failedRange(this.source, event.explanation) : undefined;
    this.editor?.markError(range, event.type === 'error' ? event.error.name : undefined);
    this.failedAt = range?.from;
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    this.workspace.followAddress();
  }

  protected override render(): TemplateResult {
    const { workspace, drive, inspecting, failedAt } = this;
    const configure = (attributes: Attributes): unknown => this.configure(attributes);
    const stop = (): void => {
      this.stop();
      this.focus({ preventScroll: true });
    };
    const program = renderProgram(workspace, {
      run: () => {
        this.stepping = false;
        this.runAndShow();
      },
      stop: this.isBusy ? stop : undefined,
      renumber: () => this.editor?.renumber(),
      save: () => this.disks.save(),
      configure,
    });
    const inspect = (): void => {
      this.inspecting = !inspecting;
    };
    const showError = failedAt === undefined ? undefined : (): void => this.editor?.focus(failedAt);
    return html`<div class="frame"><div class="top"><slot></slot>
<div class="setup" role="group" aria-label="Machine">${renderMachineChoice(workspace.attributes, configure)}
<button aria-expanded=${inspecting} title="Show or hide the inspector" @click=${inspect}>Inspector</button></div>${this.fileBar.render()}</div>
${renderNotices(workspace, [workspace.shelf.problem, drive.box.problem])}
<div class="cards ${inspecting ? 'inspecting' : ''} ${this.stepping ? 'stepping' : ''}">${program}
<section class="card machine" aria-label="Apple IIe">${this.renderMachine(true, { showError })}</section>
${inspecting ? html`<div class="card inspector"><applesoft-inspector .controller=${this.controller} .editor=${this.editor} .startPaused=${() => this.start(true, true)}></applesoft-inspector></div>` : ''}
<section class="card disk" aria-label="Disk">${renderDisk(drive, this.disks)}</section></div></div>
${this.dropping ? html`<div class="drop">Drop a program or a disk image to open it</div>` : ''}`;
  }

  /** Each program gets an editor of its own, so that Undo cannot bring one into another. */
  protected override showProgram(): void {
    this.editor?.destroy();
    this.editor = createEditor({
      parent: this.renderRoot.querySelector('#editor') as Element,
      text: this.source,
      caret: 0,
      siteUrl: siteUrl(),
      placeholder: NEW_PROGRAM_HINT,
      dos: () => this.workspace.system,
      onChange: (source) => {
        this.workspace.write(source);
        this.sync.textChanged();
      },
      onRun: () => this.run(),
    });
    this.sync.detach();
    this.stepping = false;
    setRunAttributes(this, this.workspace.attributes);
    this.give(undefined, false);
    this.reveal('.top');
  }

  private async startStepping(): Promise<void> {
    if (this.stepping) return;
    this.stepping = true;
    await this.updateComplete;
    for (const part of ['.inspector', '.program']) this.reveal(part);
  }

  private shared(): SharedProgram {
    const { source, setup, replies, noDos, dos, model, keepSeed } = this;
    const { speed, monitor } = this.controller?.settings ?? this;
    const attributes = sharedAttributes({ setup, replies, noDos, dos, model, keepSeed, speed, monitor });
    return { name: this.workspace.shelf.current.name, source, attributes };
  }
}

define('applesoft-playground', ApplesoftPlayground);
