import { isNumbered, type ListingLine } from '../listing.ts';
import { columnOf, type Place, placeOf } from '../positions.ts';
import type { Fault, LintRule, Replacement, Severity } from './fault.ts';

/** Puts `text` in the place of what is there. */
export interface Edit extends Place {
  readonly text: string;
}

export interface Fix {
  /** What it does, short enough for a button. */
  readonly label: string;
  readonly edits: readonly Edit[];
}

export interface Finding extends Place {
  readonly rule: LintRule;
  readonly severity: Severity;
  readonly message: string;
  /** The program line, unless the row is a typed command or could not be read. */
  readonly line?: number;
  readonly fix?: Fix;
}

function labelFor(old: string, text: string): string {
  if (text.trim() === '') return `Remove ${old.trim()}`;
  return old.trim() === '' ? `Insert ${text.trim()}` : `Change to ${text.trim()}`;
}

/** A line that is wrapped, or written with stand-ins, cannot be edited by its columns. */
function fixFor(rows: readonly string[], line: ListingLine, { start, end, text }: Replacement): Fix | undefined {
  if (columnOf(rows, line) === undefined) return undefined;
  return { label: labelFor(line.text.slice(start, end), text), edits: [{ ...placeOf(rows, line, start, end), text }] };
}

export function findingFor(
  rows: readonly string[],
  line: ListingLine,
  { rule, severity, message, ...fault }: Fault,
): Finding {
  // Something missing is marked on the character before it.
  const start =
    fault.start < fault.end ? fault.start : Math.max(0, line.text.slice(0, fault.start).trimEnd().length - 1);
  const end = fault.start < fault.end ? fault.end : start + 1;
  const fix = fault.fix && fixFor(rows, line, fault.fix);
  return {
    ...placeOf(rows, line, start, end),
    rule,
    severity,
    message,
    ...(isNumbered(line) && { line: line.number }),
    ...(fix && { fix }),
  };
}
