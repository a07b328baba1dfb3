import type { StatementPosition } from '../../../emulator/applesoft/debugger.ts';
import type { StoredLine } from '../../../emulator/applesoft/inspect.ts';
import type { ProgramLine } from '../../../emulator/applesoft/program.ts';

/** A line, and the stretch of its tokens that is one statement. */
export interface Statement {
  readonly line: ProgramLine;
  readonly start: number;
  readonly end: number;
}

/** A statement that is in no line, as when a program has moved the text pointer, stands for a line by itself. */
export function statementAt(lines: readonly StoredLine[], ram: Uint8Array, position: StatementPosition): Statement {
  const { start, end } = position;
  const line = lines.find(({ address, tokens }) => address <= start && start <= address + tokens.length);
  const { address, tokens } = line ?? { address: start, tokens: ram.subarray(start, end) };
  return { line: { number: position.line, tokens }, start: start - address, end: end - address };
}
