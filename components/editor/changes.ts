import type { ChangeSpec, Text } from '@codemirror/state';

function difference(before: string, after: string, offset: number): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  return { from: offset + start, to: offset + before.length - end, insert: after.slice(start, after.length - end) };
}

/** Small changes that turn `doc` into `text`, so that the caret and the breakpoints stay with their rows. */
export function changesTo(doc: Text, text: string): ChangeSpec {
  const rows = text.split(/\r\n?|\n/);
  if (rows.length !== doc.lines) return difference(doc.toString(), rows.join('\n'), 0);
  return rows.map((row, at) => difference(doc.line(at + 1).text, row, doc.line(at + 1).from));
}
