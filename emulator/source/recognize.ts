import { FIRST_TOKEN, TOKEN } from '../applesoft/keywords.ts';
import { listTokens } from '../applesoft/listing.ts';
import { checkSyntax } from '../applesoft/syntax.ts';
import { scanTokens, splitLineNumber, tokenize } from '../applesoft/tokenizer.ts';
import { asTyped, upperCase } from './as-typed.ts';
import { fromPictures } from './characters.ts';
import { LONGEST_STORED_LINE } from './program.ts';

/** What kind of thing a row of text is, judged by the machine's own tokenizer and parser. */

const ROWS_SAMPLED = 200;
const SHORTEST_CUT_ROW = 24;
const DOS_COMMAND =
  /^((INIT|LOAD|SAVE|RUN|CHAIN|DELETE|LOCK|UNLOCK|EXEC|OPEN|APPEND|READ|WRITE|POSITION|RENAME|BSAVE|BLOAD|BRUN|VERIFY) +[A-Z]|(CATALOG|CLOSE|MON|NOMON|MAXFILES|FP|INT) *(\b[A-Z],|\b[^A-Z ]|$)|CLOSE |(NO)?MON *[CIO]\b)/;
/** Each takes one path, so that a title such as `CREATE A MAZE` is none. */
const PRODOS_COMMAND =
  /^((CAT|CATALOG|PREFIX|FLUSH)( +[A-Z][\w./]*| *\/[\w./]*)?|CREATE +[\w./]+|BYE|FRE|-[A-Z/][\w./]{2,}|(B?(LOAD|SAVE|RUN)|CHAIN|DELETE|(UN)?LOCK|EXEC|RENAME|VERIFY|(RE)?STORE) *\/[\w./]+)( *,[\w./$@, ]*)? *$/;

/** Nothing but names and commas follow, so that `READ A$(1)` and `RUN: END` stay BASIC. */
export const isDosCommand = (text: string): boolean =>
  [DOS_COMMAND, PRODOS_COMMAND].some((form) => form.test(upperCase(text))) && !/[:"]/.test(text);

export const looksLikeMonitor = (text: string): boolean => /^\*?[\dA-F.:<+\-GILMNRVW\0-\x20␁-␟]*$/i.test(text);

export const leavesMonitor = (text: string): boolean => /(^| )0*(3D[03]|E00[03]|D43C|0)G$/.test(text);

/** The parser gets through it without a syntax error. The text has no line number. */
export function parses(text: string): boolean {
  const tokens = tokenize(asTyped(text));
  return tokens.length <= LONGEST_STORED_LINE && checkSyntax(tokens)?.error !== 'SYNTAX';
}

export const isCommand = (text: string): boolean => !/^[\d:]/.test(text) && (isDosCommand(text) || parses(text));

export const afterNumber = (text: string): string => text.slice(splitLineNumber(text)?.rest ?? 0);

export function isProgramLine(text: string): boolean {
  const statements = afterNumber(text);
  return statements !== text && statements !== '' && parses(statements);
}

export const startsWithKeyword = (text: string): boolean => tokenize(asTyped(afterNumber(text)))[0] >= FIRST_TOKEN;

/** Whether the text stops in the open, or where spaces count. */
export function contextAtEnd(text: string): 'code' | 'string' | 'data' | 'remark' {
  return scanTokens(asTyped(`${text}.`)).at(-1)?.context ?? 'code';
}

/** The tokens of a line that LIST printed: it puts a space of its own after REM and DATA. */
export function tokenizeListed(text: string, from: number): Uint8Array {
  const tokens = scanTokens(text, from);
  const isAdded = (at: number): boolean =>
    tokens[at].byte === 32 && (tokens[at - 1]?.byte === TOKEN.REM || tokens[at - 1]?.byte === TOKEN.DATA);
  return Uint8Array.from(
    tokens.filter((_, at) => !isAdded(at)),
    (token) => token.byte,
  );
}

function listsAs(typed: string): boolean {
  const start = splitLineNumber(typed);
  return start !== undefined && `${start.number} ${listTokens(tokenizeListed(typed, start.rest))}`.trimEnd() === typed;
}

/** Spaced exactly as LIST would print it, though the screen's edge may have cut its last word. */
export function isListSpaced(text: string): boolean {
  const typed = asTyped(fromPictures(text)).trimEnd();
  const lastWord = typed.lastIndexOf(' ');
  return listsAs(typed) || (lastWord > SHORTEST_CUT_ROW && listsAs(typed.slice(0, lastWord).trimEnd()));
}

/** People space lines much as LIST does, but only LIST puts two spaces between a number and a keyword as well. */
export function isListOutput(rows: readonly string[]): boolean {
  const numbered = rows.filter((row) => /^\s*\d+ +[A-Z&]/i.test(row)).slice(0, ROWS_SAMPLED);
  // The later rows of a line are indented further, and may start with anything.
  const starts = numbered.filter((row) => row.search(/\S/) <= numbered[0].search(/\S/)).map((row) => row.trim());
  const spaced = starts.filter(isListSpaced);
  return spaced.length * 2 > starts.length && spaced.some((row) => /^\d+ {2}/.test(row));
}
