import { checkedModel, type Model } from './model.ts';
import { ROM_ADDRESS, ROM_SIZE, romOf, TRAP_OPCODE } from './rom.ts';
import { initialSwitches, type SwitchName } from './switches.ts';

export const IO_PAGE = 0xc0;
export const PRINTER_SLOT = 1;

// Places in `memory`, which holds main RAM and then these.
const AUX_START = 0x10000;
export const ROM_START = 0x20000;
const EMPTY_SLOT_START = ROM_START + ROM_SIZE;
const DISCARDED_START = EMPTY_SLOT_START + 0x100;
const MEMORY_SIZE = DISCARDED_START + 0x100;

/** The memory map: which bank of RAM or ROM answers at each page, as the soft switches have it. */
export class AddressSpace {
  readonly memory = new Uint8Array(MEMORY_SIZE);
  /** Bank 1 of the language card is kept at $C000, where no other RAM is. */
  readonly ram = this.memory.subarray(0, AUX_START);
  readonly auxRam = this.memory.subarray(AUX_START, ROM_START);
  /** For each page, what to add to an address to find its byte in `memory`. */
  readonly readOffsets = new Int32Array(0x100);
  protected readonly writeOffsets = new Int32Array(0x100);
  /** Change these with `setSwitch`, which keeps the map in step. */
  readonly switches = initialSwitches();
  readonly enhanced: boolean;

  constructor(model: Model = 'original') {
    this.enhanced = checkedModel(model) === 'enhanced';
    this.setRom(ROM_ADDRESS, romOf(model));
    this.mapPages();
  }

  /** For the owner of a table that programs read from the ROM. */
  setRom(address: number, bytes: ArrayLike<number>): void {
    this.memory.set(bytes, ROM_START + address - ROM_ADDRESS);
  }

  /** Whether the RAM at `address` holds a stand-in for firmware: trap opcodes, or a copy of the ROM. */
  standsForCode(address: number): boolean {
    const byteAt = (at: number): number => this.memory[at + this.readOffsets[at >> 8]];
    const isCopy = (at: number): boolean =>
      at >= ROM_ADDRESS && byteAt(at) === this.memory[ROM_START + at - ROM_ADDRESS];
    const next = (address + 1) & 0xffff;
    return byteAt(address) === TRAP_OPCODE || (isCopy(address) && isCopy(next));
  }

  setSwitch(name: SwitchName, on: boolean): void {
    if (this.switches[name] === on) return;
    this.switches[name] = on;
    if (name === 'page2') this.mapScreens();
    else this.mapPages();
  }

  resetSwitches(): void {
    Object.assign(this.switches, initialSwitches());
    this.mapPages();
  }

  isEmptySlot(address: number): boolean {
    return this.readOffsets[address >> 8] + (address & 0xff00) === EMPTY_SLOT_START;
  }

  private mapPages(): void {
    const { readOffsets, writeOffsets, switches } = this;
    const zeroPageBank = switches.auxZeroPage ? AUX_START : 0;
    readOffsets.fill(zeroPageBank).fill(switches.readAux ? AUX_START : 0, 0x02, IO_PAGE);
    writeOffsets.fill(zeroPageBank).fill(switches.writeAux ? AUX_START : 0, 0x02, IO_PAGE);
    this.mapScreens();
    if (!switches.cardBank2) {
      readOffsets.fill(zeroPageBank - 0x1000, 0xd0, 0xe0);
      writeOffsets.fill(zeroPageBank - 0x1000, 0xd0, 0xe0);
    }
    readOffsets.fill(ROM_START - ROM_ADDRESS, IO_PAGE, switches.readCard ? 0xd0 : 0x100);
    for (let page = IO_PAGE; page < (switches.writeCard ? 0xd0 : 0x100); page++) {
      writeOffsets[page] = DISCARDED_START - (page << 8);
    }
    for (let slot = 1; slot <= 7; slot++) {
      const hasRom = switches.internalRom || slot === PRINTER_SLOT || (slot === 3 && !switches.slot3Rom);
      if (!hasRom) readOffsets[IO_PAGE + slot] = EMPTY_SLOT_START - ((IO_PAGE + slot) << 8);
    }
  }

  private mapScreens(): void {
    const { store80, page2, hires } = this.switches;
    if (!store80) return;
    for (const offsets of [this.readOffsets, this.writeOffsets]) {
      offsets.fill(page2 ? AUX_START : 0, 0x04, 0x08);
      if (hires) offsets.fill(page2 ? AUX_START : 0, 0x20, 0x40);
    }
  }
}
