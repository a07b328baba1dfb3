import { type Code, earliest, type Stop } from './code.ts';
import type { Cause, Fault } from './fault.ts';
import { wrongForm } from './forms.ts';
import { foreignSymbols, foreignWords } from './habits.ts';
import { blameHiddenKeyword } from './hidden-keywords.ts';
import { crunchedMisspelling, misspelling } from './misspelling.ts';
import type { Names } from './names.ts';
import { missingQuote, missingThen, unpairedParenthesis, unpairedQuote, unquotedText } from './omissions.ts';
import { keywordAsName, wrongPunctuation } from './punctuation.ts';
import { SLIPS } from './slips.ts';
import { wrongType } from './types.ts';

const SENTENCE =
  /^(?!(?:PRINT|INPUT|IF|FOR|LET|DIM|READ|GET|ON|NEXT|DEF|[HV]LIN|H?PLOT|POKE) )[A-Z]+(?:,? +[A-Z']+){2,}[.!?]* *$/;

const asError = (cause: Cause): Fault => ({ rule: 'syntax', severity: 'error', ...cause });

/** For a text with so many faults that finding the cause of each would be slow. */
export const whereItStops = (code: Code, stop: Stop): Fault => asError(wrongForm(code, stop));

function sentence({ text }: Code, start: number): Cause {
  const message = 'This reads as a sentence. Start it with REM for a remark, or PRINT it between quotation marks.';
  return { start, end: text.length, message, fix: { start, end: start, text: 'REM ' } };
}

/** Why the parser stops. The surest kinds of evidence are tried first. */
export function diagnose(code: Code, stop: Stop, names: Names): Fault {
  const { statement } = stop;
  const known = [...SLIPS.flatMap((slip) => code.causes(slip)), ...foreignWords(code, names), ...foreignSymbols(code)]
    // A colon that is itself the mistake lies just outside the statement.
    .filter(({ start, end }) => start <= statement.end && end >= statement.start);
  const [indent, words] = /^( *)(.*)/.exec(code.masked.slice(statement.start, statement.end))?.slice(1) ?? [];
  // In a sentence, only the first word can have been meant as code.
  const isSentence = SENTENCE.test(words);
  const reached = known.filter(({ start }) => start <= (isSentence ? statement.start + indent.length : stop.end));
  const cause =
    missingQuote(code, stop, names) ??
    unquotedText(code, stop, names) ??
    earliest(reached) ??
    misspelling(code, statement, names) ??
    (isSentence ? sentence(code, statement.start + indent.length) : undefined) ??
    unpairedParenthesis(code, stop, names) ??
    blameHiddenKeyword(code.text, code.tokens, stop.offset) ??
    missingThen(code, stop, names) ??
    wrongType(code, stop, names) ??
    wrongPunctuation(code, stop, names) ??
    earliest(known) ??
    unpairedQuote(code, stop, names) ??
    keywordAsName(code, stop, names) ??
    crunchedMisspelling(code, statement) ??
    wrongForm(code, stop);
  const { fix, ...unmended } = cause;
  return asError(fix && code.isHelpedBy(fix) ? cause : unmended);
}
