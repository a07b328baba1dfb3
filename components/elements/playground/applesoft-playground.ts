import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Monitor } from '../../../emulator/video/index.ts';
import { createEditor, type Editor } from '../../editor/index.ts';
import type { MachineEvent } from '../../runtime/controller.ts';
import type { Program, Speed } from '../../runtime/protocol.ts';
import { type SharedProgram, sharedAttributes } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { define } from '../define.ts';
import { controlStyles, frameStyles } from '../frame-styles.ts';
import { icon } from '../icon.ts';
import '../inspector/applesoft-inspector.ts';
import { listingStyles } from '../listing/listing-styles.ts';
import { RUN } from '../listing/toolbar.ts';
import { MachineElement } from '../machine-element.ts';
import { renderDisk } from './disk-view.ts';
import { Drive } from './drive.ts';
import { FileBar } from './file-bar.ts';
import { renderNotices, renderRunOptions } from './notices.ts';
import { acceptDrops } from './open-file.ts';
import { playgroundStyles } from './playground-styles.ts';
import { UNTITLED } from './shelf.ts';
import { Workspace } from './workspace.ts';

const BARE_PROMPT: Program = { dos: true, sharedDisk: true };

/** The site's playground page: editor, screen, inspector and disk. It owns the page's address and its drops. */
export class ApplesoftPlayground extends MachineElement {
  static override properties: PropertyDeclarations = { editor: { state: true }, dropping: { state: true } };
  static override styles = [controlStyles, frameStyles, listingStyles, playgroundStyles];

  private editor: Editor | undefined;
  private dropping = false;
  /** The machine was started with what the editor has open, so its errors belong there. */
  private runsOpenProgram = false;
  private listening: AbortController | undefined;

  private readonly drive = new Drive(
    () => this.controller,
    () => this.requestUpdate(),
  );
  private readonly workspace = new Workspace({
    switched: () => this.showProgram(),
    changed: () => this.requestUpdate(),
    mount: (name, image) => this.useDrive(() => this.drive.mount(name, image)),
  });
  private readonly fileBar = new FileBar(this, {
    workspace: this.workspace,
    drive: this.drive,
    machine: () => this.controller,
    shared: () => this.shared(),
    startNew: () => {
      this.workspace.startNew();
      this.editor?.focus();
    },
  });

  /** The open program's text. */
  get source(): string {
    return this.workspace.shelf.current.source;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.listening = new AbortController();
    const { signal } = this.listening;
    const hover = (over: boolean): void => {
      this.dropping = over;
    };
    acceptDrops(signal, hover, (files) => this.workspace.openFiles(files));
    addEventListener('popstate', () => this.workspace.followAddress(), { signal });
    // Another tab may have written on the disk meanwhile.
    addEventListener('focus', () => this.drive.look(), { signal });
    addEventListener('beforeunload', (event) => this.drive.hasUnsavedChanges && event.preventDefault(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  /** Only the bare prompt starts by itself: a link's program could write on the reader's disk. */
  protected override get startsItself(): boolean {
    return false;
  }

  protected override async sourceToRun(): Promise<Program['source']> {
    return this.workspace.source;
  }

  protected override start(asked: boolean, paused = false, program?: Program): Promise<void> {
    this.runsOpenProgram = !program;
    return super.start(asked, paused, program);
  }

  protected override onMachineEvent(event: MachineEvent): void {
    super.onMachineEvent(event);
    this.drive.onMachineEvent(event);
    if (event.type === 'start') this.editor?.markError();
    else if (event.type === 'error' && this.runsOpenProgram) this.editor?.markError(event.error.line, event.error.name);
  }

  protected override firstUpdated(): void {
    this.workspace.followAddress();
    this.start(false, false, BARE_PROMPT);
  }

  protected override render(): TemplateResult {
    const { workspace, drive } = this;
    const disk = renderDisk(drive, {
      insert: (guest) => this.useDrive(() => drive.insert(guest)),
      run: (name) => this.runAndShow({ ...BARE_PROMPT, source: runCommand(name) }),
      open: (name) => drive.image && workspace.openFromDisk(drive.image, name).then(() => this.reveal('.top')),
    });
    return html`<div class="frame"><div class="top"><slot></slot>${this.fileBar.render()}</div>
${renderNotices(workspace)}
<div class="cards">${this.renderProgram()}
<section class="card machine" aria-label="Apple IIe">${this.renderMachine(true)}</section>
<div class="card"><applesoft-inspector .controller=${this.controller} .editor=${this.editor} .startPaused=${() => this.start(true, true)}></applesoft-inspector></div>
<section class="card disk" aria-label="Disk">${disk}</section></div></div>
${this.dropping ? html`<div class="drop">Drop a program or a disk image to open it</div>` : ''}`;
  }

  private renderProgram(): TemplateResult {
    const { workspace } = this;
    const { name, attributes } = workspace.shelf.current;
    const rename = (event: Event): void => {
      const field = event.target as HTMLInputElement;
      field.value = field.value.trim() || UNTITLED;
      workspace.change({ name: field.value });
    };
    const renumber = (): unknown =>
      workspace.attempt(() => {
        const problem = this.editor?.renumber();
        if (problem) throw new Error(problem);
      });
    const runPlainly = (): void => {
      workspace.change({ attributes: {} });
      this.applyAttributes();
    };
    return html`<section class="card program" aria-label="Program"><div class="bar">
<button class="run" title="Control-Enter" @click=${() => this.runAndShow()}>${icon(RUN)}Run</button>
<button class="stop" @click=${this.stop}>Stop</button>
<input class="name" aria-label="Program name" title="Program name" maxlength="60" spellcheck="false" .value=${name} @change=${rename}>
<button @click=${renumber}>Renumber</button></div>
<div class="code editable"><div id="editor"></div></div>${renderRunOptions(attributes, runPlainly)}</section>`;
  }

  /** Each program gets an editor of its own, so that Undo cannot bring one into another. */
  private showProgram(): void {
    this.editor?.destroy();
    this.editor = createEditor({
      parent: this.renderRoot.querySelector('#editor') as Element,
      text: this.source,
      caret: 0,
      siteUrl: siteUrl(),
      onChange: (source) => this.workspace.change({ source }),
      onRun: () => this.runAndShow(),
    });
    this.runsOpenProgram = false;
    this.applyAttributes();
  }

  private applyAttributes(): void {
    const { attributes = {} } = this.workspace.shelf.current;
    this.setup = attributes.setup ?? null;
    this.replies = attributes.replies ?? null;
    this.noDos = attributes['no-dos'] !== undefined;
    this.speed = (attributes.speed ?? 'normal') as Speed;
    this.monitor = (attributes.monitor ?? 'color') as Monitor;
  }

  private shared(): SharedProgram {
    const { source, setup, replies, noDos } = this;
    const { speed, monitor } = this.controller?.settings ?? this;
    return { source, attributes: sharedAttributes({ setup, replies, noDos, speed, monitor }) };
  }

  /** A machine that is off, or has no DOS, has no drive to change the disk in. */
  private async useDrive(changeDisk: () => void): Promise<void> {
    await this.drive.look();
    if (!this.drive.image) await this.start(false, false, BARE_PROMPT);
    changeDisk();
  }

  private async runAndShow(program?: Program): Promise<void> {
    await this.start(true, false, program);
    this.reveal('.machine');
  }

  private reveal(part: string): void {
    this.renderRoot.querySelector(part)?.scrollIntoView({ block: 'nearest' });
  }
}

/** Given as a line already read, since the reader of text would change the case of the name. */
function runCommand(name: string): Program['source'] {
  return { lines: [{ kind: 'command', text: `RUN ${name}`, row: 1 }], notes: [] };
}

define('applesoft-playground', ApplesoftPlayground);
