import { scanTokens, splitLineNumber, type Token } from '../../../emulator/applesoft/tokenizer.ts';
import type { Explanation } from '../../../emulator/explain/index.ts';
import { asTyped } from '../../../emulator/source/as-typed.ts';

export interface TextRange {
  readonly from: number;
  readonly to: number;
}

const FIRST_KEYWORD = 0x80;

const keywordsOf = (bytes: Iterable<number>): string =>
  String.fromCharCode(...[...bytes].filter((byte) => byte >= FIRST_KEYWORD));

/** A row may stop short of its line, which goes on below it. A command has no number, so all of it must agree. */
function isSame(row: readonly Token[], ran: Uint8Array, isCommand: boolean): boolean {
  if (isCommand) return row.length === ran.length && row.every(({ byte }, at) => byte === ran[at] || byte > 0xff);
  return keywordsOf(ran).startsWith(keywordsOf(row.flatMap(({ byte, context }) => (context === 'code' ? byte : []))));
}

/** Where the statement that failed is in `text`; undefined if it was of a line typed or loaded on the screen. */
export function failedRange(text: string, { place, command, tokens: ran }: Explanation): TextRange | undefined {
  const statement = place ?? command;
  if (!statement || !ran) return undefined;
  const ranges = [...text.matchAll(/.+/g)].flatMap(({ 0: row, index }) => {
    const typed = asTyped(row.replace(/^(\s*)\]/, '$1 ').replace(/[“”]/g, '"')).trimEnd();
    const numbered = splitLineNumber(typed);
    if (numbered?.number !== place?.line) return [];
    const tokens = scanTokens(typed, numbered?.rest);
    if (!isSame(tokens, ran, !place)) return [];
    const failed = tokens.slice(statement.start, Math.max(statement.end, statement.start + 1));
    return { from: index + (failed[0]?.start ?? 0), to: index + (failed.at(-1)?.end ?? typed.length) };
  });
  // Of two lines with one number, the later is the one that runs.
  return ranges.at(-1);
}
