import { characterOf, codeOf, RETURN, SPACE } from '../../firmware/characters.ts';
import type { Machine } from '../../firmware/machine.ts';
import { INPUT_BUFFER } from '../../firmware/zero-page.ts';
import { DOS_COST } from '../costs.ts';
import { NAME_LENGTH } from '../disk/layout.ts';
import { DosError } from '../errors.ts';
import { COMMAND_CHARACTER } from '../locations.ts';

const COMMA = codeOf(',');
const BUFFER_SIZE = 256;

/** DOS adds eight times the value to twice it. Only that sum shows an overflow; a bit shifted out counts as 1. */
function withDecimalDigit(value: number, digit: number): number {
  const shifted = (places: number): number => ((value << places) & 0xffff) + ((value >> (16 - places)) & 1);
  return ((shifted(1) + digit) & 0xffff) + shifted(3);
}

/** Reads a command in the input buffer. Spaces count only inside a name. */
export class Scanner {
  private readonly machine: Machine;
  private index = 0;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  get atEnd(): boolean {
    return this.peek() === RETURN;
  }

  get atSeparator(): boolean {
    return this.atEnd || this.peek() === COMMA;
  }

  /** Whether the line begins with `word`, after any Control-D. If so, moves past it. */
  startsWith(word: readonly number[]): boolean {
    this.index = 0;
    if (this.current === this.machine.ram[COMMAND_CHARACTER]) this.index++;
    return word.every((code) => this.take(characterOf(code)));
  }

  peek(): number {
    while (this.current === SPACE) this.advance();
    return this.current;
  }

  take(character: string): boolean {
    const matches = this.peek() === codeOf(character);
    if (matches) this.advance();
    return matches;
  }

  /** Reads up to a comma, keeping the first 30 characters. */
  name(into: Uint8Array): void {
    this.peek();
    for (let length = 0; this.current !== RETURN && this.current !== COMMA; length++) {
      if (length < NAME_LENGTH) into[length] = this.current;
      this.advance();
    }
  }

  /** Decimal, or hexadecimal after `$`. No digits make 0. */
  number(): number {
    const base = this.take('$') ? 16 : 10;
    let value = 0;
    for (; !this.atSeparator; this.advance()) {
      const digit = '0123456789ABCDEF'.indexOf(String.fromCharCode(this.current ^ 0x80));
      const next = base === 16 ? (value * 16 + digit) & 0xffff : withDecimalDigit(value, digit);
      if (digit < 0 || digit >= base || next > 0xffff) throw new DosError('SYNTAX ERROR');
      value = next;
      this.machine.charge(DOS_COST.digit);
    }
    return value;
  }

  advance(): void {
    this.index++;
    this.machine.charge(DOS_COST.character);
  }

  private get current(): number {
    return this.index < BUFFER_SIZE ? this.machine.ram[INPUT_BUFFER + this.index] : RETURN;
  }
}
