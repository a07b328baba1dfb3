import type { PropertyDeclarations } from 'lit';
import type { DiskSystem } from '../../../emulator/disks/index.ts';
import type { Listing } from '../../../emulator/source/listing.ts';
import type { Editor } from '../../editor/index.ts';
import type { MachineController, MachineEvent } from '../../runtime/controller.ts';
import type { Program } from '../../runtime/protocol.ts';
import { MachineElement } from '../machine-element.ts';
import { setRunAttributes } from '../play/run-attributes.ts';
import type { OtherMachine } from '../terminal/applesoft-terminal.ts';
import { DiskActions } from './disk-actions.ts';
import { Drive } from './drive.ts';
import { type Attributes, withModel, withSystem } from './machine-choice.ts';
import { ProgramSync } from './program-sync.ts';
import { Recording } from './recording.ts';
import { Workspace } from './workspace.ts';

/** The playground without its view: it joins the open program, the machine and the drive. */
export abstract class Workbench extends MachineElement {
  static override properties: PropertyDeclarations = { editor: { state: true } };

  override keepSeed = true;

  protected editor: Editor | undefined;
  protected readonly recording = new Recording();
  protected readonly drive = new Drive(
    () => this.controller,
    () => this.requestUpdate(),
  );
  protected readonly workspace: Workspace = new Workspace({
    switched: () => this.showProgram(),
    changed: () => this.requestUpdate(),
    mount: (name, disk) => this.disks.mount(name, disk),
  });
  protected readonly sync = new ProgramSync({
    machine: () => this.controller,
    text: () => this.source,
    source: () => this.workspace.source,
    edited: (edited) => {
      this.editor?.setText(edited.text);
      this.workspace.edit(edited);
    },
  });
  protected readonly disks = new DiskActions({
    drive: this.drive,
    workspace: this.workspace,
    settled: () => this.starting.then(() => this.sync.settle()),
    useSystem: (system) => this.useSystem(system),
    give: (lines, isRun) => this.give(lines, isRun),
  });

  private starting = Promise.resolve();

  /** Another program is open. */
  protected abstract showProgram(): void;

  /** The open program's text. */
  get source(): string {
    return this.workspace.shelf.current.source;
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
  }

  /** Changes the open program's machine, and switches that on. */
  protected configure(attributes: Attributes): Promise<void> {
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
  protected async give(source: Listing | undefined, isRun: boolean): Promise<void> {
    await this.start(isRun, false, { ...this.programOf(source), setup: undefined, replies: undefined });
    if (isRun) this.reveal('.machine');
  }

  protected async runAndShow(): Promise<void> {
    await this.run();
    this.reveal('.machine');
  }

  protected reveal(part: string): void {
    this.renderRoot.querySelector(part)?.scrollIntoView({ block: 'nearest' });
  }
}
