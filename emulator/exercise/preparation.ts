// What a try changes before the program runs: its DATA, the disk and the dice.
import { AppleIIe } from '../apple-iie.ts';
import { TOKEN } from '../applesoft/keywords.ts';
import { HIGHEST_LINE_NUMBER, scanTokens } from '../applesoft/tokenizer.ts';
import { blankDisk, writeFile } from '../dos/disk/index.ts';
import { HIGH_BIT } from '../firmware/characters.ts';
import { isNumbered, type ListingLine } from '../source/listing.ts';
import { readText } from '../source/read-text.ts';
import type { Try } from './format.ts';

const hasData = (line: ListingLine): boolean => isNumbered(line) && line.tokens.includes(TOKEN.DATA);

/** An empty DATA would still be an item, so the statement goes whole. The colon keeps the line alive. */
function withData(line: ListingLine, statement: string): ListingLine {
  let inData = false;
  const kept = scanTokens(line.text).filter(({ byte, context }) => {
    if (context === 'code') inData = byte === TOKEN.DATA;
    return !inData;
  });
  const text = kept.map(({ start, end }) => line.text.slice(start, end)).join('');
  return readText(text.replace(/^\d+/, (number) => `${number} ${statement}:`)).lines[0];
}

/** The try's items stand in the first line that had DATA, so that an error names a line that the reader knows. */
export function programFor({ data }: Try, lines: readonly ListingLine[]): readonly ListingLine[] {
  if (data === undefined) return lines;
  const first = lines.findIndex(hasData);
  if (first < 0) return [...readText(`${HIGHEST_LINE_NUMBER} DATA ${data}`).lines, ...lines];
  return lines.map((line, at) => (hasData(line) ? withData(line, at === first ? `DATA ${data}` : '') : line));
}

export function machineFor({ files }: Try): AppleIIe {
  if (!files) return new AppleIIe();
  const disk = blankDisk();
  for (const [name, lines] of Object.entries(files)) {
    const text = lines.map((line) => `${line}\r`).join('');
    writeFile(disk, name, { type: 'T', bytes: Uint8Array.from(text, (each) => each.charCodeAt(0) | HIGH_BIT) });
  }
  return new AppleIIe({ disk });
}

/** The first numbers after a small seed are all tiny, so a few are thrown away. */
export function setupFor({ seed, setup = [] }: Try): readonly string[] {
  return seed === undefined ? setup : [`X = RND(-${Math.abs(seed) || 1}) + RND(1) + RND(1): CLEAR`, ...setup];
}
