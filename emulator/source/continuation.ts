import { contextAtEnd, isCommand, isProgramLine } from './recognize.ts';
import type { Row } from './rows.ts';

/**
 * Whether the backslash that ends `text` joins `row` to it. Among statements it can mean nothing else, but strings,
 * remarks and DATA end in backslashes of their own, and LIST may have broken its row just after one.
 */
export function continuesOn(text: string, row: Row, first: Row, wasWrapped: () => boolean): boolean {
  if (!text.endsWith('\\') || row.prompted) return false;
  const body = row.body.trimEnd();
  const indented = row.indent > first.indent;
  const isOnlyNumber = /^\d+$/.test(body) && !text.endsWith(',\\');
  const startsLine =
    /^\d/.test(body) &&
    (isProgramLine(body.replace(/\\$/, '')) || (!indented && (isOnlyNumber || /^\d+\s/.test(body))));
  if (startsLine) return false;
  return contextAtEnd(text) === 'code' || (!wasWrapped() && (indented || !isCommand(body)));
}
