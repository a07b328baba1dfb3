import type { Bus } from '../../hardware/bus.ts';
import type { VariableCells } from '../memory/cells.ts';
import type { Name } from '../memory/names.ts';
import { ARRAYS_END, PROGRAM_START } from '../zero-page.ts';
import type { Rule } from './formulas.ts';
import type { Instruction } from './instruction.ts';

/** Translations, by the address of their text. All are dropped when any byte that one was made from is written. */
export class CodeCache {
  readonly statements = new Map<number, Instruction>();
  readonly formulas = new Map<number, { readonly rule: Rule; readonly head: Instruction }>();
  private readonly bus: Bus;
  private readonly variables: VariableCells;
  /** Each watched byte's address, shifted left by eight, with its value. */
  private sources: number[] = [];
  /** The names that these translations have assigned to, and those that any has since `takeDestinations`. */
  private readonly destinations = new Set<Name>();
  private recentDestinations = new Set<Name>();

  constructor(bus: Bus, variables: VariableCells) {
    this.bus = bus;
    this.variables = variables;
    this.invalidate();
  }

  get stale(): boolean {
    return this.bus.watchedWritten;
  }

  invalidate(): void {
    this.bus.watchedWritten = true;
  }

  watch(start: number, end: number): void {
    const { watched, ram } = this.bus;
    for (let address = start; address < Math.min(end, ram.length); address++) {
      if (watched[address]) continue;
      watched[address] = 1;
      this.sources.push((address << 8) | ram[address]);
    }
  }

  noteDestination(name: Name): void {
    this.destinations.add(name);
    this.recentDestinations.add(name);
  }

  /** The name of every variable and array that a statement may have assigned to since the last call. */
  takeDestinations(): ReadonlySet<Name> {
    const names = this.recentDestinations;
    this.recentDestinations = new Set(this.destinations);
    return names;
  }

  /** Hosts write to RAM without going through the bus. */
  noticeOutsideWrites(): void {
    const { ram } = this.bus;
    if (this.sources.some((source) => ram[source >> 8] !== (source & 0xff))) this.invalidate();
    this.variables.reload();
  }

  /** Only between statements: within one, the stale flag is what keeps the old code from going on to the next. */
  dropIfStale(): void {
    if (!this.stale) return;
    for (const source of this.sources) this.bus.watched[source >> 8] = 0;
    this.sources = [];
    this.variables.drop();
    this.statements.clear();
    this.formulas.clear();
    this.destinations.clear();
    this.bus.watchedWritten = false;
    this.watch(PROGRAM_START, ARRAYS_END + 2);
  }
}
