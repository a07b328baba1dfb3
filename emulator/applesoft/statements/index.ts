import type { Translator } from '../code/translator.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { FIRST_TOKEN, keywordOf } from '../keywords.ts';
import { assignment, assignmentRules } from './assignment.ts';
import { controlRules } from './control.ts';
import { graphicsRules } from './graphics.ts';
import { inputRules } from './input.ts';
import { printRules } from './print.ts';
import { programRules } from './program.ts';
import type { Flow, StatementRules } from './rules.ts';
import { systemRules } from './system.ts';
import { tapeRules } from './tape.ts';

// Made on first use, since running a statement and translating the next import each other.
let rules: StatementRules | undefined;

function oneStatement(t: Translator): Flow | undefined {
  rules ??= {
    ...assignmentRules(),
    ...controlRules(),
    ...graphicsRules(),
    ...inputRules(),
    ...printRules(),
    ...programRules(),
    ...systemRules(),
    ...tapeRules(),
  };
  t.charge(COST.character);
  if (t.atEnd) return undefined;
  if (t.current < FIRST_TOKEN) return void assignment(t);
  const keyword = keywordOf(t.current);
  const rule = (keyword && rules[keyword]) ?? fail('SYNTAX');
  t.advance();
  return rule(t) ?? undefined;
}

/** Translates one statement, with whatever follows its THEN. Returns whether the line can go on after it. */
export function statement(t: Translator): boolean {
  t.depth = CALL_DEPTH;
  let flow = oneStatement(t);
  while (flow === 'chains') flow = oneStatement(t);
  return flow !== 'leaves';
}
