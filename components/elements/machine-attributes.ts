import { LitElement, type PropertyDeclarations } from 'lit';
import type { Monitor } from '../../emulator/video/index.ts';
import type { Program, Speed } from '../runtime/protocol.ts';

const SPEEDS: readonly Speed[] = ['normal', 'fast', 'unlimited'];
const MONITORS: readonly Monitor[] = ['color', 'green', 'amber', 'white'];

function oneOf<Value extends string>(values: readonly Value[], value: string): Value {
  return values.find((known) => known === value) ?? values[0];
}

function linesOf(attribute: string | null): string[] | undefined {
  return attribute ? attribute.replace(/^\s*\n|\n\s*$/g, '').split(/\r?\n[ \t]*/) : undefined;
}

/**
 * The attributes that describe a machine, and what they mean for a run.
 *
 * @attr {string} setup - Lines to give the machine first, unseen; one to a line.
 * @attr {string} replies - Typed when the program waits for input; one to a line.
 * @attr {'normal' | 'fast' | 'unlimited'} speed - 1.02 MHz, ten times that, or flat out.
 * @attr {'color' | 'green' | 'amber' | 'white'} monitor - The kind of monitor.
 * @attr {boolean} no-dos - Start with no disk system.
 * @attr {string} disk - The URL of a DOS 3.3 or ProDOS disk image.
 * @attr {boolean} storage - Keep edits and the disk in this browser.
 * @attr {'dos33' | 'prodos'} dos - The disk system, unless `disk` decides it.
 * @attr {'original' | 'enhanced'} model - Which Apple IIe.
 * @attr {boolean} keep-seed - Carry RND's seed from one run to the next.
 */
export class MachineAttributes extends LitElement {
  static override properties: PropertyDeclarations = {
    setup: {},
    replies: {},
    speed: {},
    monitor: {},
    noDos: { type: Boolean, attribute: 'no-dos' },
    dos: {},
    model: {},
    keepSeed: { type: Boolean, attribute: 'keep-seed' },
    disk: {},
    storage: { type: Boolean },
  };

  setup: string | null = null;
  replies: string | null = null;
  speed: Speed = 'normal';
  monitor: Monitor = 'color';
  noDos = false;
  dos: string | null = null;
  model: string | null = null;
  keepSeed = false;
  disk: string | null = null;
  storage = false;

  protected get knownSpeed(): Speed {
    return oneOf(SPEEDS, this.speed);
  }

  protected get knownMonitor(): Monitor {
    return oneOf(MONITORS, this.monitor);
  }

  /** The stored disk is a DOS 3.3 disk, which ProDOS must never be given. */
  protected get sharesDisk(): boolean {
    return this.storage && !this.noDos && !this.disk && this.dos !== 'prodos';
  }

  protected programOf(source: Program['source'], system: string | null = this.dos): Program {
    return {
      source,
      setup: linesOf(this.setup),
      replies: linesOf(this.replies),
      dos: !this.noDos && (system === 'prodos' ? system : true),
      model: this.model === 'enhanced' ? this.model : undefined,
      keepSeed: this.keepSeed,
      sharedDisk: this.sharesDisk,
    };
  }
}
