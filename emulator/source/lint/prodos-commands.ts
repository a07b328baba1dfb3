import { couldBeApplesoft, whyProdosOnly } from '../../dos/commands/prodos-only.ts';
import { MASK, pattern } from '../../words/patterns.ts';
import { isDosCommand, parses } from '../recognize.ts';
import type { Code } from './code.ts';
import type { Fault } from './fault.ts';

/** What DOS 3.3 has in place of a command of ProDOS. */
const INSTEAD: Readonly<Partial<Record<string, string>>> = {
  CAT: 'use CATALOG',
  PREFIX: 'leave it out',
  CREATE: 'let OPEN make the file',
  FLUSH: 'use CLOSE',
  FRE: 'use X = FRE(0)',
  BYE: 'use END',
};

const CONTROL_D = 'CHR\\$ *\\( *4 *\\)';
const RETURN = 'CHR\\$ *\\( *13 *\\)';
const HOLDS_CONTROL_D = pattern`([A-Z]\w*\$) *= *(?:(?:${RETURN} *\+ *)?${CONTROL_D}|"\cD") *(?::|$)`;
const PRINTED = pattern`(?:PRINT|\?) *(?:${RETURN}[ ;+]*)?(${CONTROL_D}|[A-Z]\w*\$|)[ ;+]*"(${MASK}+)`;

/** The string variables that a program sets to Control-D. */
export const controlDNames = (lines: readonly Code[]): Set<string> =>
  new Set(lines.flatMap((code) => code.matches(HOLDS_CONTROL_D, code.text).map(([, name]) => name)));

function faultIn(command: string, start: number): Fault[] {
  // The name after a dash often comes from a variable.
  const reason = whyProdosOnly(command.trim() === '-' ? '-NAME' : command);
  if (!reason) return [];
  const instead = INSTEAD[reason.split(' ')[0]];
  const message = `${reason}, and DOS 3.3 refuses it. Run this program under ProDOS${instead ? `, or ${instead}` : ''}.`;
  return [{ rule: 'prodos-command', severity: 'error', message, start, end: start + command.length }];
}

export function typedProdosCommand(text: string): Fault[] {
  const isApplesoft = couldBeApplesoft(text) || (parses(text) && !isDosCommand(text));
  // A dash and a space start an item of a list.
  return isApplesoft || text.startsWith('- ') ? [] : faultIn(text, 0);
}

export function printedProdosCommands(code: Code, controlD: ReadonlySet<string>): Fault[] {
  return code.matches(PRINTED).flatMap(({ 0: whole, 1: before, 2: inside, index }) => {
    const start = index + whole.length - inside.length;
    const text = code.text.slice(start, start + inside.length);
    if (text.startsWith('\x04')) return faultIn(text.slice(1), start + 1);
    return before.startsWith('CHR$') || controlD.has(before) ? faultIn(text, start) : [];
  });
}
