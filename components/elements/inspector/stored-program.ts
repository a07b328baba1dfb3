import type { StatementPosition } from '../../../emulator/applesoft/debugger.ts';
import type { Inspector } from '../../../emulator/applesoft/inspect.ts';
import { LINE_HEADER, type ProgramLine } from '../../../emulator/applesoft/program.ts';
import { PROGRAM_START } from '../../../emulator/applesoft/zero-page.ts';

export interface StoredLine extends ProgramLine {
  /** Where its first token is. */
  readonly address: number;
}

/** A line, and the stretch of its tokens that is one statement. */
export interface Statement {
  readonly line: ProgramLine;
  readonly start: number;
  readonly end: number;
}

/** The program in memory, for as long as its links lead onwards. */
export function storedLines(memory: Inspector, ram: Uint8Array): StoredLine[] {
  const lines: StoredLine[] = [];
  for (let link = memory.word(PROGRAM_START); memory.word(link) > link; link = memory.word(link)) {
    const address = link + LINE_HEADER;
    lines.push({ number: memory.word(link + 2), address, tokens: ram.subarray(address, memory.word(link) - 1) });
  }
  return lines;
}

/** A statement that is in no line, as when a program has moved the text pointer, stands for a line by itself. */
export function statementAt(lines: readonly StoredLine[], ram: Uint8Array, position: StatementPosition): Statement {
  const { start, end } = position;
  const line = lines.find(({ address, tokens }) => address <= start && start <= address + tokens.length);
  const { address, tokens } = line ?? { address: start, tokens: ram.subarray(start, end) };
  return { line: { number: position.line, tokens }, start: start - address, end: end - address };
}
