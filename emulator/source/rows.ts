import { withoutStandIns } from './characters.ts';

/** One line of the text, as an editor would count them. */
export interface Row {
  /** From 1. */
  readonly index: number;
  /** The last row that it takes in, when a string holds a raw Return or line feed. */
  readonly lastIndex: number;
  /** Everything on the row, with stand-in characters replaced. */
  readonly raw: string;
  readonly indent: number;
  readonly prompted: boolean;
  /** What follows the indentation and the `]` prompt. */
  readonly body: string;
  /** Empty rows just above this one. */
  readonly blanksAbove: number;
  /** It has curly quotes inside straight ones, which cannot both be the machine's one kind. */
  readonly nestsQuotes: boolean;
}

/** Captures, so that splitting on it gives rows and breaks in turn. */
export const LINE_BREAK = /(\r{1,2}\n|[\r\n\x85\u2028\u2029])/;
const ESCAPE = '\x1b';
const STRING_OR_COLOUR = new RegExp(`"[^"]*"?|${ESCAPE}\\[[\\d;]{0,20}m`, 'g');
const STARTS_LINE = /^ *\]?\d+ *[A-Z?]/i;

export const countQuotes = (text: string): number => text.split('"').length - 1;

/** The break that ends program lines. Another kind, inside a string, is part of the string. */
function usualBreak(parts: readonly string[]): string | undefined {
  const votes = new Map<string, number>();
  for (let at = 1; at < parts.length; at += 2) {
    const isLast = at === parts.length - 2 && parts[at + 1] === '';
    if (isLast || STARTS_LINE.test(parts[at + 1])) votes.set(parts[at], (votes.get(parts[at]) ?? 0) + 1);
  }
  return [...votes].sort((first, second) => second[1] - first[1])[0]?.[0];
}

function nestsQuotes(text: string): boolean {
  const pieces = text.split('"');
  const isNested = (piece: string): boolean => piece.includes('“') && piece.lastIndexOf('”') > piece.indexOf('“');
  return pieces.some((piece, at) => at % 2 === 1 && at < pieces.length - 1 && isNested(piece));
}

/** A terminal's colour codes, which a copy or a log may keep. In a string they are the program's own. */
export function withoutColours(text: string): string {
  return text.includes(ESCAPE) ? text.replace(STRING_OR_COLOUR, (found) => (found[0] === '"' ? found : '')) : text;
}

/** Drops the padding of a sector or of a CP/M or DOS file, and the Control-Z that starts it. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  return text.slice(0, end);
}

/** The rows that are not blank. */
export function splitRows(source: string): Row[] {
  const parts = withoutPadding(source).split(LINE_BREAK);
  const usual = usualBreak(parts);
  const rows: Row[] = [];
  let blanksAbove = 0;
  for (let at = 0; at < parts.length; at += 2) {
    const index = at / 2 + 1;
    let text = parts[at];
    let inString = countQuotes(text) % 2 === 1;
    while (inString && usual && parts[at + 1]?.length === 1 && parts[at + 1] !== usual) {
      if (STARTS_LINE.test(parts[at + 2])) break;
      at += 2;
      text += parts[at - 1] + parts[at];
      inString = countQuotes(parts[at]) % 2 === 0;
    }
    const raw = withoutStandIns(withoutColours(text));
    const indent = raw.search(/\S/);
    if (indent < 0) {
      blanksAbove++;
      continue;
    }
    const prompted = raw[indent] === ']';
    const body = prompted ? raw.slice(indent + 1).trimStart() : raw.slice(indent);
    rows.push({
      index,
      lastIndex: at / 2 + 1,
      raw,
      indent,
      prompted,
      body,
      blanksAbove,
      nestsQuotes: nestsQuotes(text),
    });
    blanksAbove = 0;
  }
  return rows;
}
