import { BREAK, WARM_START } from './applesoft/addresses.ts';
import { Applesoft } from './applesoft/applesoft.ts';
import type { Debugger } from './applesoft/debugger.ts';
import { APPLESOFT_ENTRIES } from './applesoft/entries/index.ts';
import { finishEdit } from './applesoft/memory/clear.ts';
import { meter } from './applesoft/numbers/meter.ts';
import { editLine, type ProgramLine, writeProgram } from './applesoft/program.ts';
import { CURRENT_LINE, STATEMENT_STACK, STOPPED_LINE } from './applesoft/zero-page.ts';
import { DISK_SIZE, isDiskSize } from './dos/disk/layout.ts';
import { DOS_ENTRIES, Dos } from './dos/index.ts';
import { codeOf } from './firmware/characters.ts';
import * as firmware from './firmware/index.ts';
import { type ErrorReport, Machine } from './firmware/machine.ts';
import { KEY_WAIT_COUNT, PROMPT } from './firmware/zero-page.ts';
import { Prodos } from './prodos/index.ts';
import type { Display } from './video/state.ts';

export interface AppleIIeOptions {
  /** The disk system: DOS 3.3, unless this is `'prodos'` or false. */
  readonly dos?: boolean | 'prodos';
  /** The original IIe of 1983, unless this says otherwise. */
  readonly model?: 'original' | 'enhanced';
  /** An image in the disk system's own order, which is written in place. An empty disk if left out. */
  readonly disk?: Uint8Array;
}

/** Time enough to start up, or to print BREAK at the slowest SPEED=. */
const SETTLING_CYCLES = 5_000_000;
const KEY_LOOP_CYCLES = 15;
const BASIC_PROMPT = codeOf(']');

function checkedSize(disk: Uint8Array): Uint8Array {
  if (!isDiskSize(disk.length)) throw new RangeError(`A disk image has ${DISK_SIZE} bytes, not ${disk.length}.`);
  return disk;
}

/** An Apple IIe. It starts at the `]` prompt, and time passes only in `run`. */
export class AppleIIe {
  /** Each 7-bit code that reaches the screen driver. */
  onPrint: ((code: number) => void) | undefined;
  /** Each 7-bit code sent to the printer in slot 1. */
  onPrinter: ((code: number) => void) | undefined;
  /** Each movement of the speaker, with its time in cycles. */
  onSpeaker: ((cycle: number) => void) | undefined;
  /** Each error that is shown, which leaves out those that ONERR traps. */
  onError: ((report: ErrorReport) => void) | undefined;
  onDiskWrite: (() => void) | undefined;
  /** Just before INIT, or machine code, formats the disk, while `disk` still holds its files. */
  onDiskErase: (() => void) | undefined;
  /** Grows whenever the machine writes to a disk. */
  diskWrites = 0;

  protected readonly machine: Machine;
  protected readonly basic: Applesoft;
  private readonly dos: Dos | Prodos | undefined;
  protected metered = 0;

  constructor({ dos = true, disk, model }: AppleIIeOptions = {}) {
    const machine = new Machine(model);
    this.machine = machine;
    this.basic = new Applesoft(machine);
    machine.provide(firmware.FIRMWARE_ENTRIES, machine);
    machine.provide(APPLESOFT_ENTRIES, this.basic);
    firmware.powerOn(machine);
    this.runMachine(SETTLING_CYCLES);
    if (dos) {
      this.dos = dos === 'prodos' ? new Prodos(this.basic, disk) : new Dos(machine, disk && checkedSize(disk));
      this.dos.onWrite = () => {
        this.diskWrites++;
        this.onDiskWrite?.();
      };
      if (this.dos instanceof Dos) {
        this.dos.onErase = () => this.onDiskErase?.();
        machine.provide(DOS_ENTRIES, this.dos);
      }
      this.dos.boot();
      this.runMachine(SETTLING_CYCLES);
    }
    machine.onPrint = (code) => this.onPrint?.(code);
    machine.onError = (report) => this.onError?.(report);
    machine.bus.onPrinter = (code) => this.onPrinter?.(code);
    machine.bus.onSpeaker = (cycle) => this.onSpeaker?.(cycle);
  }

  /** Returns early once it waits for a key. The last statement is finished, so `cycles` may pass the budget. */
  run(cycles: number): void {
    if (this.waiting) return;
    this.basic.code.noticeOutsideWrites();
    this.runMachine(cycles);
  }

  /** In the firmware's key loop. A program that polls the keyboard is not waiting. */
  get waiting(): boolean {
    return this.machine.waiting;
  }

  /** Waiting in Applesoft's own command line, rather than in INPUT, GET or the Monitor. */
  get atPrompt(): boolean {
    return (
      this.basic.prompting && this.lineLength !== undefined && !this.inMonitor && this.ram[PROMPT] === BASIC_PROMPT
    );
  }

  get inMonitor(): boolean {
    return firmware.isInMonitor(this.machine);
  }

  get cycles(): number {
    return this.machine.bus.cycles;
  }

  get ram(): Uint8Array {
    return this.machine.ram;
  }

  get auxRam(): Uint8Array {
    return this.machine.bus.auxRam;
  }

  get display(): Display {
    return firmware.displayOf(this.machine);
  }

  get diskSystem(): 'dos33' | 'prodos' | undefined {
    return this.dos && (this.dos instanceof Prodos ? 'prodos' : 'dos33');
  }

  get model(): 'original' | 'enhanced' {
    return this.machine.enhanced ? 'enhanced' : 'original';
  }

  /** A machine that has the 65C02 instruction or ProDOS command that this one has just refused. */
  get suggestion(): firmware.Suggestion | undefined {
    return this.machine.suggestion;
  }

  /** Where the renderer draws the cursor, while the machine waits. */
  get cursor(): firmware.Cursor | undefined {
    return firmware.cursorOf(this.machine);
  }

  /** The screen column where the next character lands. */
  get column(): number {
    return firmware.columnOf(this.machine);
  }

  /** The characters typed so far, while the machine waits in the line editor. */
  get lineLength(): number | undefined {
    return firmware.lineLengthOf(this.machine);
  }

  /** The program line being run. */
  get currentLine(): number | undefined {
    return this.basic.prompting ? undefined : this.basic.currentLine;
  }

  /** The number that Applesoft worked out last. An error's explanation cannot roll the same dice again. */
  get latestNumber(): number {
    return this.basic.number;
  }

  get stackPointer(): number {
    return this.machine.cpu.sp;
  }

  get debugger(): Debugger {
    return this.basic.debugger;
  }

  /** Why the machine cannot go on until `reset` or `stop`: an unknown ROM address or opcode. */
  get halt(): string | undefined {
    return this.machine.halt;
  }

  /** @deprecated The machine is always whole, so this is always undefined. */
  get awaitedPart(): string | undefined {
    return undefined;
  }

  /** Why the machine may never come back by itself: an empty slot or tape. */
  get hint(): string | undefined {
    return this.machine.hint;
  }

  /** The last key pressed has not been taken yet. */
  get keyPending(): boolean {
    return this.machine.bus.key > 0x7f;
  }

  /** Grows whenever a program or the key loop looks for a key. */
  get keyboardReads(): number {
    return this.machine.bus.keyboardReads;
  }

  /** Grows whenever a program reads a paddle or a button. */
  get paddleReads(): number {
    return this.machine.bus.paddleReads;
  }

  get annunciators(): readonly boolean[] {
    return this.machine.bus.annunciators;
  }

  /** Pulses sent on the game port's strobe line. */
  get strobes(): number {
    return this.machine.bus.strobes;
  }

  /** The image in the drive, if the machine has DOS. */
  get disk(): Uint8Array | undefined {
    return this.dos?.disk;
  }

  insertDisk(image: Uint8Array): void {
    if (!this.dos) throw new Error('This machine was started without DOS, so it has no disk drive.');
    this.dos.disk = this.dos instanceof Dos ? checkedSize(image) : image;
  }

  /** Latches a 7-bit key code. */
  press(code: number): void {
    this.machine.bus.key = (code & 0x7f) | 0x80;
    this.machine.waiting = false;
  }

  /** Whether any key is held, as $C010 shows. */
  setKeyDown(down: boolean): void {
    this.machine.bus.keyDown = down;
  }

  setPaddle(index: number, position: number): void {
    this.machine.bus.paddles[index] = Math.max(0, Math.min(0xff, Math.round(position)));
  }

  setButton(index: number, down: boolean): void {
    this.machine.bus.buttons[index] = down;
  }

  /** Lets time pass while the machine waits, which advances the counter at 78 and 79. */
  idle(cycles: number): void {
    const { bus } = this.machine;
    if (this.waiting) bus.setWord(KEY_WAIT_COUNT, bus.word(KEY_WAIT_COUNT) + Math.floor(cycles / KEY_LOOP_CYCLES));
  }

  peek(address: number): number {
    return this.machine.bus.read(address & 0xffff);
  }

  poke(address: number, byte: number): void {
    this.machine.bus.write(address & 0xffff, byte);
  }

  /** Control-Reset. */
  reset(): void {
    this.basic.debugger.resume();
    firmware.pressReset(this.machine);
  }

  /** Gets back to the prompt whatever is running, by the gentlest means that works. The program is kept. */
  stop(): void {
    const { basic } = this;
    const attempts = [() => this.breakStatement(), () => this.reset(), () => this.unhook()];
    for (const attempt of attempts) {
      if (this.atPrompt) return;
      basic.debugger.resume();
      attempt();
      this.runMachine(SETTLING_CYCLES);
    }
  }

  /** At the prompt: stores a line silently, or with no tokens deletes it. False if memory is full. */
  storeLine(number: number, tokens: Uint8Array): boolean {
    const stored = editLine(this.machine.bus, { number, tokens });
    finishEdit(this.basic);
    return stored;
  }

  /** At the prompt: replaces the program with these lines, in this order. False if they do not fit. */
  loadProgram(lines: readonly ProgramLine[]): boolean {
    if (!writeProgram(this.machine.bus, lines)) return false;
    finishEdit(this.basic);
    return true;
  }

  /** All machines share the meter, so what a run leaves on it is kept here until the next. */
  private runMachine(cycles: number): void {
    meter[0] = this.metered;
    this.machine.run(cycles);
    this.metered = meter[0];
    meter[0] = 0;
  }

  /** CONT will begin the statement again. */
  private breakStatement(): void {
    const { machine, basic } = this;
    this.dos?.interrupt();
    machine.cpu.sp = this.ram[STATEMENT_STACK];
    machine.bus.key &= 0x7f;
    if (this.currentLine !== undefined) basic.copyWord(CURRENT_LINE, STOPPED_LINE);
    machine.restartAt(basic.prompting ? WARM_START : BREAK);
  }

  /** For a program that has taken over Reset too. */
  private unhook(): void {
    const { machine } = this;
    machine.bus.resetSwitches();
    firmware.setInputSlot(machine, 0);
    firmware.setOutputSlot(machine, 0);
    machine.restartAt(WARM_START);
  }
}
