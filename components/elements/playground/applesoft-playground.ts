import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { DiskSystem } from '../../../emulator/disks/index.ts';
import type { Listing } from '../../../emulator/source/listing.ts';
import { createEditor, type Editor } from '../../editor/index.ts';
import type { MachineController, MachineEvent } from '../../runtime/controller.ts';
import type { Program } from '../../runtime/protocol.ts';
import { type SharedProgram, sharedAttributes } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { define } from '../define.ts';
import { controlStyles, frameStyles } from '../frame-styles.ts';
import '../inspector/applesoft-inspector.ts';
import { failedRange } from '../listing/failed-range.ts';
import { listingStyles } from '../listing/listing-styles.ts';
import { MachineElement } from '../machine-element.ts';
import { setRunAttributes } from '../play/run-attributes.ts';
import type { OtherMachine } from '../terminal/applesoft-terminal.ts';
import { DiskActions } from './disk-actions.ts';
import { renderDisk } from './disk-view.ts';
import { Drive } from './drive.ts';
import { FileBar } from './file-bar.ts';
import { type Attributes, renderMachineChoice, withModel, withSystem } from './machine-choice.ts';
import { renderNotices } from './notices.ts';
import { acceptDrops } from './open-file.ts';
import { playgroundStyles } from './playground-styles.ts';
import { NEW_PROGRAM_HINT, renderProgram } from './program-card.ts';
import { ProgramSync } from './program-sync.ts';
import { Recording } from './recording.ts';
import { Workspace } from './workspace.ts';

/** The site's playground page: editor, screen, inspector and disk. It owns the page's address and its drops. */
export class ApplesoftPlayground extends MachineElement {
  static override properties: PropertyDeclarations = {
    editor: { state: true },
    dropping: { state: true },
    inspecting: { state: true },
  };
  static override styles = [controlStyles, frameStyles, listingStyles, playgroundStyles];

  override keepSeed = true;

  private editor: Editor | undefined;
  private dropping = false;
  private inspecting = true;
  private failedAt: number | undefined;
  private starting = Promise.resolve();
  private listening: AbortController | undefined;

  private readonly recording = new Recording();
  private readonly drive = new Drive(
    () => this.controller,
    () => this.requestUpdate(),
  );
  private readonly workspace: Workspace = new Workspace({
    switched: () => this.showProgram(),
    changed: () => this.requestUpdate(),
    mount: (name, disk) => this.disks.mount(name, disk),
  });
  private readonly sync = new ProgramSync({
    machine: () => this.controller,
    text: () => this.source,
    source: () => this.workspace.source,
    edited: (edited) => {
      this.editor?.setText(edited.text);
      this.workspace.edit(edited);
    },
  });
  private readonly disks = new DiskActions({
    drive: this.drive,
    workspace: this.workspace,
    settled: () => this.starting.then(() => this.sync.settle()),
    useSystem: (system) => this.useSystem(system),
    give: (lines, isRun) => this.give(lines, isRun),
  });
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
    // Another tab may have written on the shared disk meanwhile.
    addEventListener('focus', () => this.drive.guest ?? this.drive.look(), { signal });
    addEventListener('beforeunload', (event) => this.drive.box.wouldLoseWork && event.preventDefault(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  /** Only the bare prompt starts by itself: a link's program could write on the reader's disk. */
  protected override get startsItself(): boolean {
    return false;
  }

  protected override get textToRun(): string {
    return this.source;
  }

  protected override async sourceToRun(): Promise<Program['source']> {
    await this.sync.settle();
    return this.workspace.source;
  }

  protected override async openMachine(): Promise<MachineController> {
    const controller = await super.openMachine();
    await this.drive.prepare(this.workspace.system ?? 'dos33');
    return controller;
  }

  protected override start(asked: boolean, paused = false, program?: Program): Promise<void> {
    this.sync.follow = asked && program !== undefined;
    this.disks.forgetSaving();
    this.starting = super.start(asked, paused, program);
    return this.starting;
  }

  protected override switchTo(machine: OtherMachine): void {
    const { attributes } = this.workspace;
    this.configure(machine === 'enhanced' ? withModel(attributes, machine) : withSystem(attributes, machine));
    this.runAndShow();
  }

  protected override onMachineEvent(event: MachineEvent): void {
    super.onMachineEvent(event);
    for (const part of [this.sync, this.drive, this.disks]) part.onMachineEvent(event);
    this.recording.onMachineEvent(event, performance.now());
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
    const phase = this.controller?.status?.phase;
    const stop = (): void => {
      this.stop();
      this.focus({ preventScroll: true });
    };
    const program = renderProgram(workspace, {
      run: () => this.runAndShow(),
      stop: phase && phase !== 'prompt' ? stop : undefined,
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
<div class="cards ${inspecting ? 'inspecting' : ''}">${program}
<section class="card machine" aria-label="Apple IIe">${this.renderMachine(true, { showError })}</section>
${inspecting ? html`<div class="card inspector"><applesoft-inspector .controller=${this.controller} .editor=${this.editor} .startPaused=${() => this.start(true, true)}></applesoft-inspector></div>` : ''}
<section class="card disk" aria-label="Disk">${renderDisk(drive, this.disks)}</section></div></div>
${this.dropping ? html`<div class="drop">Drop a program or a disk image to open it</div>` : ''}`;
  }

  /** Each program gets an editor of its own, so that Undo cannot bring one into another. */
  private showProgram(): void {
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
    setRunAttributes(this, this.workspace.attributes);
    this.give(undefined, false);
    this.reveal('.top');
  }

  /** Changes the open program's machine, and switches that on. */
  private configure(attributes: Attributes): Promise<void> {
    this.workspace.change({ attributes });
    setRunAttributes(this, attributes);
    return this.give(undefined, false);
  }

  private async useSystem(system: DiskSystem): Promise<void> {
    const { workspace } = this;
    if (system !== workspace.system) await this.configure(withSystem(workspace.attributes, system));
    else if (!this.controller?.status) await this.give(undefined, false);
  }

  /** Starts a fresh machine on these lines, or at its prompt, without the set-up and replies of the open program. */
  private async give(source: Listing | undefined, isRun: boolean): Promise<void> {
    await this.start(isRun, false, { ...this.programOf(source), setup: undefined, replies: undefined });
    if (isRun) this.reveal('.machine');
  }

  private shared(): SharedProgram {
    const { source, setup, replies, noDos, dos, model, keepSeed } = this;
    const { speed, monitor } = this.controller?.settings ?? this;
    const attributes = sharedAttributes({ setup, replies, noDos, dos, model, keepSeed, speed, monitor });
    return { name: this.workspace.shelf.current.name, source, attributes };
  }

  private async runAndShow(): Promise<void> {
    await this.run();
    this.reveal('.machine');
  }

  private reveal(part: string): void {
    this.renderRoot.querySelector(part)?.scrollIntoView({ block: 'nearest' });
  }
}

define('applesoft-playground', ApplesoftPlayground);
