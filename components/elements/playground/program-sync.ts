import type { Listing } from '../../../emulator/source/listing.ts';
import type { MachineController, MachineEvent } from '../../runtime/controller.ts';
import { editsBetween, type Lines } from '../../runtime/line-edits.ts';
import { type EditedText, editText, readLines } from './edit-text.ts';

export interface SyncParts {
  readonly machine: () => Pick<MachineController, 'status' | 'tellEditor'> | undefined;
  readonly text: () => string;
  /** A file's own lines while they are unedited, else the text. */
  readonly source: () => string | Listing;
  /** Lines were typed, loaded or erased at the prompt. */
  readonly edited: (edited: EditedText) => void;
}

/** The page's half of keeping the editor and the machine in step; the other is `worker/editor-link.ts`. */
export class ProgramSync {
  /** Whether what the next run does to the program belongs in the editor, as if its commands had been typed. */
  follow = false;

  private readonly parts: SyncParts;
  /** The text's lines as the machine knows them; undefined until a machine has started for this text. */
  private told: Lines | undefined;
  private waiting: (() => void)[] = [];

  constructor(parts: SyncParts) {
    this.parts = parts;
  }

  /** Another program is open, which what the present machine does must not reach. */
  detach(): void {
    this.told = undefined;
  }

  textChanged(): void {
    if (!this.told) return;
    const { lines, ...rest } = readLines(this.parts.text());
    this.parts.machine()?.tellEditor({ kind: 'change', edits: editsBetween(this.told, lines), ...rest });
    this.told = lines;
  }

  /** Resolves once every line that has been typed at the prompt is in the text. */
  async settle(): Promise<void> {
    const machine = this.parts.machine();
    if (!this.told || !machine?.status) return;
    machine.tellEditor({ kind: 'settle' });
    await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  onMachineEvent(event: MachineEvent): void {
    const { parts } = this;
    if (event.type === 'start') this.open();
    else if (event.type === 'edits' && event.edits.length > 0 && this.told) {
      const edited = editText(parts.text(), event);
      this.told = readLines(edited.text).lines;
      parts.edited(edited);
    }
    if (event.type === 'start' || event.type === 'failure' || (event.type === 'edits' && event.settled)) {
      for (const resolve of this.waiting.splice(0)) resolve();
    }
  }

  private open(): void {
    const { parts, follow } = this;
    const { lines, ...rest } = readLines(parts.source());
    this.told = readLines(parts.text()).lines;
    parts.machine()?.tellEditor({ kind: 'open', edits: editsBetween(new Map(), lines), follow, ...rest });
  }
}
