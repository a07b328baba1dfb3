import { COLON } from './characters.ts';
import { Translator } from './code/translator.ts';
import type { ErrorName } from './errors.ts';
import { defineFunction, functionBody } from './operations/user-functions.ts';
import { statement } from './statements/index.ts';

export interface SyntaxFault {
  readonly error: ErrorName;
  /** The index of the token at which the parser gives up. */
  readonly offset: number;
}

function faultOf(t: Translator): SyntaxFault | undefined {
  return t.fault && { error: t.fault.name, offset: t.at };
}

/** The first fault that running a line's tokens would meet in the text itself, a function's formula included. */
export function checkSyntax(tokens: Uint8Array): SyntaxFault | undefined {
  for (let start = 0; ; ) {
    const t = new Translator(tokens, start);
    let goesOn = false;
    t.attempt(() => {
      goesOn = statement(t);
    });
    if (t.last?.run === defineFunction) {
      const formula = new Translator(tokens, t.last.textAt);
      formula.attempt(functionBody);
      if (formula.fault) return faultOf(formula);
    }
    if (!goesOn || t.current === 0) return faultOf(t);
    if (t.current !== COLON) return { error: 'SYNTAX', offset: t.at };
    start = t.at + 1;
  }
}
