import type { Bus } from '../../hardware/bus.ts';
import { load, round, store } from '../numbers/index.ts';
import { REAL_SIZE } from './names.ts';

/** Engines hold both of these, and all between, unboxed. */
export const LARGEST_WHOLE = 0x1fffffff;
export const NOT_WHOLE = -0x40000000;

/** -0 is a zero with mantissa bytes, so it does not count. */
export const toWhole = (number: number): number =>
  (number | 0) === number && Math.abs(number) <= LARGEST_WHOLE && !Object.is(number, -0) ? number | 0 : NOT_WHOLE;

/** A number that instructions refer to directly: a constant, a result on its way, or a real variable. */
export class Cell {
  /** A fraction at first, so that engines store it unboxed. */
  number = 0.5;
  /** The same number if it is known to be whole, or NOT_WHOLE. Only a short cut sets these two without `value`. */
  whole = NOT_WHOLE;
  /** The variable's place in RAM, or 0. */
  readonly address: number;
  unsaved = false;

  constructor(value = 0, address = 0) {
    this.value = value;
    this.address = address;
  }

  get value(): number {
    return this.number;
  }

  set value(number: number) {
    this.number = number;
    this.whole = toWhole(number);
  }
}

/**
 * The real variables that translated code uses, unpacked. RAM is brought up to date before anything else can look at
 * it, and a write to one of them from elsewhere is noticed, so the difference never shows.
 */
export class VariableCells {
  private readonly cells = new Map<number, Cell>();
  private readonly unsaved: Cell[] = [];
  private readonly bus: Bus;
  private readonly view: DataView;

  constructor(bus: Bus, view: DataView) {
    this.bus = bus;
    this.view = view;
  }

  at(address: number): Cell {
    let cell = this.cells.get(address);
    if (!cell) {
      cell = new Cell(load(this.view, address), address);
      this.cells.set(address, cell);
      this.bus.watched.fill(1, address, address + REAL_SIZE);
    }
    return cell;
  }

  /** Rounds the number, as storing it does. */
  assign(cell: Cell, number: number): void {
    cell.value = round(number);
    if (cell.unsaved === false || number === 0) this.noteChange(cell);
  }

  save(): void {
    for (let cell = this.unsaved.pop(); cell; cell = this.unsaved.pop()) {
      cell.unsaved = false;
      if (cell.value !== 0) store(this.view, cell.address, cell.value);
    }
  }

  reload(): void {
    for (const cell of this.cells.values()) cell.value = load(this.view, cell.address);
  }

  drop(): void {
    this.save();
    for (const address of this.cells.keys()) this.bus.watched.fill(0, address, address + REAL_SIZE);
    this.cells.clear();
  }

  private noteChange(cell: Cell): void {
    // A zero is stored at once, while the mantissa bytes that it carries along are known.
    if (cell.value === 0) store(this.view, cell.address, cell.value);
    else {
      cell.unsaved = true;
      this.unsaved.push(cell);
    }
  }
}
