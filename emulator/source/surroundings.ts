import { splitLineNumber } from '../applesoft/tokenizer.ts';
import { entersMonitor } from './as-typed.ts';
import { isCommand, isProgramLine, looksLikeMonitor, startsWithKeyword } from './recognize.ts';
import type { Row } from './rows.ts';

/** What people leave around a program: titles, rules, and the rest of a captured screen. */

const RULE_OR_FENCE = /^(```|~~~|([-=_*#~+] ?){3,200}\s*$)/;
const WORDS = /^[A-Z]+( +[A-Z]+)+$/i;
const FETCHES_FILE = /^(B?LOAD|BRUN|EXEC) /i;

export const isDecoration = (row: Row): boolean => RULE_OR_FENCE.test(row.body) || row.body === '';

const isNumbered = (row: Row): boolean => /^\d/.test(row.body);

/** As in `3D MAZE` or `1982 BY A. READER`: not BASIC, and not where the first line's number would be. */
function isNumberedTitle(row: Row, next: Row | undefined): boolean {
  const { body } = row;
  if (!next || row.prompted || /[="]/.test(body) || /^\d+\s*$/.test(body) || isProgramLine(body)) return false;
  const outOfOrder = (splitLineNumber(body)?.number ?? 0) >= (splitLineNumber(next.body)?.number ?? 0);
  const setApart = /^\d+[^\d\s]/.test(body) && /^\d+\s/.test(next.body);
  return setApart || (!startsWithKeyword(body) && (outOfOrder || /[A-Z][a-z]/.test(body)));
}

/** `PRINT SHOP` and `REMINDERS` are commands, but nobody means them so above a program with no commands after it. */
function isMeantAsCommand({ body, prompted }: Row, endsInProgram: boolean): boolean {
  const text = body.trimEnd();
  const readsAsTitle = /^(REM|DATA)/i.test(text) || (endsInProgram && WORDS.test(text) && !FETCHES_FILE.test(text));
  return prompted || (!readsAsTitle && isCommand(text));
}

/** How many rows at the top are a title. */
export function countTitleRows(rows: readonly Row[]): number {
  const numbered = rows.filter(isNumbered);
  const firstLine = numbered.find((row, at) => !isNumberedTitle(row, numbered[at + 1]));
  if (!firstLine) return 0;
  const last = rows.findLast((row) => !isDecoration(row)) ?? firstLine;
  const endsInProgram = isNumbered(last) || last.indent > firstLine.indent;
  return rows.findIndex(
    (row) => row === firstLine || (!isNumbered(row) && !isDecoration(row) && isMeantAsCommand(row, endsInProgram)),
  );
}

/** In a capture with prompts, the rows that the machine printed in answer to a command. LIST's rows are kept. */
export function withoutOutput(rows: readonly Row[]): { kept: Row[]; firstOutput: Row | undefined } {
  let answering: 'program' | 'command' | 'monitor' | undefined;
  let firstOutput: Row | undefined;
  const kept = rows.filter((row) => {
    const command = row.body.trimEnd().toUpperCase();
    if (row.prompted) {
      if (entersMonitor(command)) answering = 'monitor';
      else if (/^(\d|LIST|$)/.test(command)) answering = undefined;
      else answering = /^(RUN|CONT|GOTO)/.test(command) ? 'program' : 'command';
      return true;
    }
    if (answering === 'command' && isProgramLine(command)) answering = undefined;
    const typedAtMonitor = answering === 'monitor' && looksLikeMonitor(command) && !/^[\dA-F]{4}- |^=/.test(command);
    if (answering === undefined || typedAtMonitor) return true;
    firstOutput ??= row;
    return false;
  });
  return { kept, firstOutput };
}
