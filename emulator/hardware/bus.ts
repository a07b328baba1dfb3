import { AddressSpace, IO_PAGE } from './address-space.ts';
import { isDrawing, scannedAddress } from './scanner.ts';
import { DISPLAY_SWITCHES, STATUS_SWITCHES, WRITTEN_SWITCHES } from './switches.ts';

export const KEYBOARD = 0xc000;
const KEYBOARD_STROBE = 0xc010;
const VERTICAL_BLANK = 0xc019;
export const SPEAKER = 0xc030;
const ANNUNCIATORS = 0xc058;
export const PADDLE_TIMERS = 0xc064;
export const PADDLE_TRIGGER = 0xc070;
export const PRINTER_DATA = 0xc090;

/** A paddle's timer runs for this long, plus one turn of the Monitor's counting loop for each step of its position. */
const PADDLE_BASE_CYCLES = 5;
export const PADDLE_STEP_CYCLES = 11;

/** Everything that the 6502 can address: memory, and the devices in page $C0. */
export class Bus extends AddressSpace {
  /** -0 is no small integer, so engines keep a double here from the start and need not recompile when it outgrows one. */
  cycles = -0;
  /** The keyboard's latch. Bit 7 is the strobe: a key that has not been taken yet. */
  key = 0;
  keyDown = false;
  keyboardReads = 0;
  /** Looks at the paddles and buttons, which tell a host that a program wants them. */
  paddleReads = 0;
  readonly paddles = [127, 127, 127, 127];
  readonly buttons = [false, false, false];
  readonly annunciators = [false, false, false, false];
  /** Pulses sent on the game port's strobe line. */
  strobes = 0;
  /** Records written and not yet read, oldest first. */
  readonly tape: Uint8Array[] = [];
  onSpeaker: ((cycle: number) => void) | undefined;
  onPrinter: ((code: number) => void) | undefined;
  /** A write to main RAM at a marked address sets `watchedWritten`. */
  readonly watched = new Uint8Array(0x10000);
  watchedWritten = false;

  private paddlesTriggeredAt = Number.NEGATIVE_INFINITY;

  read(address: number): number {
    const page = address >> 8;
    return page === IO_PAGE ? this.readDevice(address) : this.memory[address + this.readOffsets[page]];
  }

  write(address: number, byte: number): void {
    const page = address >> 8;
    if (page === IO_PAGE) {
      this.writeDevice(address, byte);
      return;
    }
    this.memory[address + this.writeOffsets[page]] = byte;
    if (this.watched[address] !== 0) this.watchedWritten = true;
  }

  /** A store through a pointer, as POKE makes. The 6502 reads first, so a device is touched twice; the 65C02 does not. */
  writeIndirect(address: number, byte: number): void {
    if (address >> 8 === IO_PAGE && address !== KEYBOARD && !this.enhanced) this.readDevice(address);
    this.write(address, byte);
  }

  /** Copies a row of the screen as the 6502 would, last byte first. */
  copyDown(source: number, target: number, length: number): void {
    for (let offset = length - 1; offset >= 0; offset--) {
      this.write((target + offset) & 0xffff, this.read((source + offset) & 0xffff));
    }
  }

  /** Two bytes of main RAM, whatever the switches say. */
  word(address: number): number {
    return this.ram[address] | (this.ram[(address + 1) & 0xffff] << 8);
  }

  setWord(address: number, word: number): void {
    this.ram[address] = word;
    this.ram[(address + 1) & 0xffff] = word >> 8;
  }

  /** For code that writes straight into `ram`. */
  noteWritten(start: number, end: number): void {
    for (let address = start; address < end && !this.watchedWritten; address++) {
      if (this.watched[address]) this.watchedWritten = true;
    }
  }

  private readDevice(address: number): number {
    switch (address & 0xf0) {
      case 0x00:
        this.keyboardReads++;
        return this.key;
      case 0x10:
        if (address === KEYBOARD_STROBE) this.key &= 0x7f;
        return (this.status(address) ? 0x80 : 0) | (this.key & 0x7f);
      case 0x60:
        this.paddleReads++;
        return (this.gameInput(address & 0x0f) ? 0x80 : 0) | (this.floatingByte & 0x7f);
      default:
        this.touch(address, false);
        return this.floatingByte;
    }
  }

  /** Where no device drives the data lines, they still hold what the video circuit has just read. */
  private get floatingByte(): number {
    return this.ram[scannedAddress(this.cycles, this.switches)];
  }

  private writeDevice(address: number, byte: number): void {
    if (address < KEYBOARD_STROBE) this.setSwitch(WRITTEN_SWITCHES[(address >> 1) & 7], (address & 1) === 1);
    else if (address >> 4 === KEYBOARD_STROBE >> 4) this.key &= 0x7f;
    else if (address === PRINTER_DATA) this.onPrinter?.(byte & 0x7f);
    else this.touch(address, true);
  }

  private status(address: number): boolean {
    if (address === KEYBOARD_STROBE) return this.keyDown;
    if (address === VERTICAL_BLANK) return isDrawing(this.cycles);
    return this.switches[STATUS_SWITCHES[address]];
  }

  /** Line 0 is the cassette input, 1 to 3 the buttons, 4 to 7 the paddles' timers. */
  private gameInput(line: number): boolean {
    if (line < 4) return line > 0 && this.buttons[line - 1];
    if (line > 7) return false;
    return this.cycles - this.paddlesTriggeredAt < PADDLE_BASE_CYCLES + this.paddles[line - 4] * PADDLE_STEP_CYCLES;
  }

  /** The devices that act on any access, read or write. */
  private touch(address: number, writing: boolean): void {
    const odd = (address & 1) === 1;
    switch (address & 0xf0) {
      case 0x30:
        this.onSpeaker?.(this.cycles);
        break;
      case 0x40:
        this.strobes++;
        break;
      case 0x50:
        if (address < ANNUNCIATORS) this.setSwitch(DISPLAY_SWITCHES[(address >> 1) & 3], odd);
        else this.annunciators[(address >> 1) & 3] = odd;
        break;
      case 0x70:
        this.paddlesTriggeredAt = this.cycles;
        break;
      case 0x80: {
        const { switches } = this;
        this.setSwitch('cardBank2', (address & 8) === 0);
        this.setSwitch('readCard', odd === ((address & 2) !== 0));
        this.setSwitch('writeCard', odd && (switches.writeCard || (switches.cardWriteArmed && !writing)));
        switches.cardWriteArmed = odd && !writing;
      }
    }
  }
}
