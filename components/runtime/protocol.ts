import type { AppleIIe, AppleIIeOptions } from '../../emulator/apple-iie.ts';
import type { Explanation } from '../../emulator/explain/index.ts';
import type { ErrorReport } from '../../emulator/firmware/machine.ts';
import type { Listing } from '../../emulator/source/listing.ts';
import type { SourceFile } from '../../emulator/source/open-file.ts';
import type { Cursor, Display } from '../../emulator/video/state.ts';
import type { Hindsight, HistoryCommand } from './history-protocol.ts';
import type { EditorRequest, ProgramChange } from './line-edits.ts';

/** The printer keeps this many characters; older ones fall off the roll. */
export const PAPER_LENGTH = 100_000;

export type Speed = 'normal' | 'fast' | 'unlimited';

export interface Program {
  /** Text, or the lines of a file that has been opened. Absent for a bare prompt. */
  readonly source?: string | Listing;
  readonly setup?: readonly string[];
  readonly replies?: readonly string[];
  readonly dos: NonNullable<AppleIIeOptions['dos']>;
  readonly model?: AppleIIeOptions['model'];
  /** Start with the seed that RND had at the end of this machine's last run. */
  readonly keepSeed?: boolean;
  /** Use the disk that the site's machines share, in place of the machine's own. */
  readonly sharedDisk: boolean;
}

export type DebugCommand =
  | { readonly type: 'pause' | 'step' | 'resume' }
  | { readonly type: 'breakpoints'; readonly lines: readonly number[] }
  | { readonly type: 'history'; readonly request: HistoryCommand };

export type Command =
  /** Switches the machine off and on. Its disk, speed and breakpoints carry over. Later reports quote `run`. */
  | { readonly type: 'start'; readonly run: number; readonly program: Program; readonly paused: boolean }
  | { readonly type: 'stop' | 'reset' | 'close' }
  | { readonly type: 'snapshot'; readonly withDisk: boolean }
  /** 7-bit codes or `RUB_OUT`. A key that repeats is dropped while others are still queued. */
  | { readonly type: 'keys'; readonly codes: readonly number[]; readonly repeat?: boolean }
  | { readonly type: 'paste'; readonly text: string }
  | { readonly type: 'editor'; readonly request: EditorRequest }
  | { readonly type: 'keyDown'; readonly down: boolean }
  | { readonly type: 'paddle'; readonly index: number; readonly position: number }
  | { readonly type: 'button'; readonly index: number; readonly down: boolean }
  | { readonly type: 'speed'; readonly speed: Speed }
  | { readonly type: 'visible'; readonly visible: boolean }
  /** Becomes the machine's own disk. With no image, the shared disk goes back in. */
  | { readonly type: 'insertDisk'; readonly image: Uint8Array | undefined }
  | DebugCommand;

export interface Status {
  /** `input` is a program waiting for a key; `prompt` is Applesoft or the Monitor waiting for a command. */
  readonly phase: 'running' | 'input' | 'prompt' | 'paused' | 'halted';
  /** Why the machine has halted, or why it may be hanging. */
  readonly message: string | undefined;
  /** A machine that has the 65C02 instruction or ProDOS command that this one has refused. */
  readonly suggestion?: AppleIIe['suggestion'];
  /** Since it started, the program has looked for a key that no scripted reply supplies. */
  readonly wantsKeys: boolean;
  readonly usesPaddles: boolean;
  /** Grows when the machine writes to its disk. */
  readonly diskWrites: number;
  /** The cycle at which it paused, which tells one step from the next. */
  readonly pausedAt: number | undefined;
  /** The picture, the phase and the snapshots are those of an earlier moment, which the reader has gone back to. */
  readonly inPast: boolean;
}

/** A stretch of video memory that has changed. */
export interface VideoPatch {
  readonly auxiliary: boolean;
  readonly address: number;
  readonly bytes: Uint8Array;
}

export interface Picture {
  readonly display: Display;
  readonly cursor: Cursor | undefined;
  readonly patches: readonly VideoPatch[];
}

/** The cycles at which the speaker moved, between the cycles `from` and `to`. */
export interface SoundSpan {
  readonly from: number;
  readonly to: number;
  readonly toggles: readonly number[];
}

export interface Snapshot {
  readonly memory: Uint8Array;
  readonly stackPointer: number;
  /** While paused: the next statement's line, and the addresses of its tokens. */
  readonly position: { readonly line: number; readonly start: number; readonly end: number } | undefined;
  readonly disk: Uint8Array | undefined;
  /** Absent until a statement has run. */
  readonly hindsight?: Hindsight;
}

export type Report =
  /** The program has been read, and the machine is on. */
  | { readonly type: 'start' }
  | { readonly type: 'picture'; readonly picture: Picture }
  | { readonly type: 'status'; readonly status: Status }
  | { readonly type: 'output' | 'printer'; readonly text: string }
  | { readonly type: 'sound'; readonly span: SoundSpan }
  | { readonly type: 'error'; readonly error: ErrorReport; readonly explanation: Explanation }
  | { readonly type: 'end' }
  /** An earlier moment has become the present, so an error that came after it has not happened. */
  | { readonly type: 'tookOver' }
  /** What commands at the prompt have done to an editor's program. */
  | ({ readonly type: 'edits'; readonly settled?: boolean } & ProgramChange)
  /** What was left out of the program or a paste. */
  | { readonly type: 'notice'; readonly text: string | undefined }
  | { readonly type: 'snapshot'; readonly snapshot: Snapshot | undefined }
  /** The machine is gone: its program could not be read, or the emulator failed. */
  | { readonly type: 'failure'; readonly message: string };

/** What the page's machines did to the shared disk: it was `base`, and is now `image`. */
export interface DiskChange {
  readonly base: Uint8Array;
  readonly image: Uint8Array;
  /** The disk just before it was first formatted in this change, if it was. */
  readonly erased?: Uint8Array;
}

export type ToWorker =
  | { readonly fileId: number; readonly bytes: Uint8Array }
  | { readonly machineId: number; readonly command: Command }
  /** The stored disk, which holds the first `changesSeen` changes that this worker sent. */
  | { readonly storedDisk: Uint8Array; readonly changesSeen: number };

export type FromWorker =
  | { readonly fileId: number; readonly file: SourceFile }
  | { readonly fileId: number; readonly refusal: string }
  | { readonly machineId: number; readonly run: number; readonly reports: readonly Report[] }
  | { readonly diskChange: DiskChange };
