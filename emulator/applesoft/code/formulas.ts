// Expressions that are reached through a pointer: the body of a function, or arguments that machine code asks for.
import type { Applesoft } from '../applesoft.ts';
import { meter } from '../numbers/meter.ts';
import { FINISHED, Instruction } from './instruction.ts';
import { Translator } from './translator.ts';

export type Rule = (t: Translator) => void;

function pay(_basic: Applesoft, { cost }: Instruction): void {
  meter[0] += cost;
}

export function translateFormula(basic: Applesoft, address: number, rule: Rule, checksStack = false): Instruction {
  const head = new Instruction(pay);
  const t = new Translator(basic.ram, address, basic, head);
  t.checksStack = checksStack;
  t.attempt(rule);
  basic.code.watch(address, t.at + 1);
  head.count = t.stackNeeded;
  head.next = t.link(FINISHED);
  return head;
}

export function formulaAt(basic: Applesoft, address: number, rule: Rule): Instruction {
  const { formulas, stale } = basic.code;
  let known = stale ? undefined : formulas.get(address);
  if (known?.rule !== rule) {
    known = { rule, head: translateFormula(basic, address, rule) };
    formulas.set(address, known);
  }
  return basic.cpu.sp < known.head.count ? translateFormula(basic, address, rule, true) : known.head;
}
