import { keywordOf } from '../../../../emulator/applesoft/keywords.ts';
import { listTokens } from '../../../../emulator/applesoft/listing.ts';
import { LINE_OVERHEAD } from '../../../../emulator/applesoft/program.ts';
import { HIGHEST_LINE_NUMBER, scanTokens, splitLineNumber } from '../../../../emulator/applesoft/tokenizer.ts';
import { USUAL_PROGRAM_START } from '../../../../emulator/applesoft/zero-page.ts';
import { toPictures } from '../../../../emulator/source/characters.ts';
import { highlightLine } from '../../../grammar/highlight.ts';
import type { TokenKind } from '../../../grammar/palette.ts';
import { InputProblem, typedText } from './typed-text.ts';

/** One or two bytes, and what they stand for. */
export interface Cell {
  readonly role: 'frame' | 'token' | 'character';
  readonly meaning: string;
  readonly bytes: readonly number[];
  readonly kind?: TokenKind;
}

export interface LineBytes {
  readonly cells: readonly Cell[];
  /** Undefined for a line with no number, which is not stored. */
  readonly stored: { readonly start: number; readonly next: number; readonly listed: string } | undefined;
}

const END: Cell = { role: 'frame', meaning: 'end', bytes: [0] };
const wordCell = (name: string, word: number): Cell => ({
  role: 'frame',
  meaning: `${name} ${word}`,
  bytes: [word & 0xff, word >> 8],
});

function textCells(line: string, from: number): Cell[] {
  const spans = highlightLine(line);
  return scanTokens(line, from).map(({ byte, start }) => {
    const keyword = keywordOf(byte);
    return {
      role: keyword ? 'token' : 'character',
      meaning: keyword ?? (line[start] === ' ' ? 'space' : toPictures(line[start])),
      bytes: [byte],
      kind: spans.find((span) => span.start <= start && start < span.end)?.kind,
    };
  });
}

/** The bytes of a line that is typed as the first of a program. */
export function lineBytes(text: string): LineBytes {
  const line = typedText(text);
  if (!line.trim()) throw new InputProblem('Type a line, such as 10 PRINT "HELLO".');
  const head = splitLineNumber(line);
  const cells = textCells(line, head?.rest ?? 0);
  if (!head) return { cells: [...cells, END], stored: undefined };
  const { number } = head;
  if (number > HIGHEST_LINE_NUMBER)
    throw new InputProblem(`?SYNTAX ERROR. Line numbers stop at ${HIGHEST_LINE_NUMBER}.`);
  if (cells.length === 0) throw new InputProblem(`A number alone stores nothing: it deletes line ${number}.`);
  const start = USUAL_PROGRAM_START;
  const next = start + LINE_OVERHEAD + cells.length;
  const listed = `${number} ${listTokens(Uint8Array.from(cells, ({ bytes }) => bytes[0]))}`;
  return {
    cells: [wordCell('link', next), wordCell('line', number), ...cells, END],
    stored: { start, next, listed },
  };
}
