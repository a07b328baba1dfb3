import { CLOSE, isDigit, isLetter, OPEN, POINT, QUOTE } from '../characters.ts';
import { COST } from '../costs.ts';
import { fail } from '../errors.ts';
import { TOKEN } from '../keywords.ts';
import { meter, readNumber } from '../numbers/index.ts';
import { loadOperand, pushAddress, pushNumber } from '../operations/operands.ts';
import * as operators from '../operations/operators.ts';
import { join, loadLiteral, relateStrings } from '../operations/strings.ts';
import { endOfLine } from '../text-reader.ts';
import { builtInFunction, userFunction } from './functions.ts';
import { CONSTANT, LATEST, type Operation, PENDING } from './instruction.ts';
import { variableValue } from './references.ts';
import { CALL_DEPTH, type Translator, type ValueType } from './translator.ts';

interface Operator {
  readonly precedence: number;
  readonly run: Operation;
  readonly cost?: keyof typeof COST;
}

const RELATION = 3;
/** A sign or NOT binds tightest of all, so -2^2 is 4. */
const UNARY = 7;
const OPERATORS: Readonly<Record<number, Operator | undefined>> = {
  [TOKEN.OR]: { precedence: 1, run: operators.or, cost: 'logic' },
  [TOKEN.AND]: { precedence: 2, run: operators.and, cost: 'logic' },
  [TOKEN['+']]: { precedence: 4, run: operators.plus },
  [TOKEN['-']]: { precedence: 4, run: operators.minus },
  [TOKEN['*']]: { precedence: 5, run: operators.times },
  [TOKEN['/']]: { precedence: 5, run: operators.over },
  [TOKEN['^']]: { precedence: 6, run: operators.toThePower },
};
const RELATE: Operator = { precedence: RELATION, run: operators.relate, cost: 'relation' };
const RELATIONS: Readonly<Record<number, number | undefined>> = {
  [TOKEN['>']]: operators.GREATER,
  [TOKEN['=']]: operators.EQUAL,
  [TOKEN['<']]: operators.LESS,
};

/** What the ROM stacks while it works out an operator's right side. */
const OPERATOR_DEPTH = 12;

export function requireType(actual: ValueType, wanted: ValueType): void {
  if (actual !== wanted) fail('TYPE MISMATCH');
}

/** FRMEVL: leaves the value as the latest number or string. */
export function expression(t: Translator): ValueType {
  t.charge(COST.expression);
  return t.nested(CALL_DEPTH + 1, () => operation(t, 0));
}

/** FRMNUM */
export function numericExpression(t: Translator): void {
  t.nested(CALL_DEPTH, () => requireType(expression(t), 'number'));
}

export function parenthesized(t: Translator): ValueType {
  t.charge(COST.parentheses);
  t.expect(OPEN);
  const type = expression(t);
  t.expect(CLOSE);
  return type;
}

/** A string in quotes. The closing one may be left out at the end of a line. */
export function literal(t: Translator): void {
  const start = t.at + 1;
  const text = t.bytes.subarray(start, endOfLine(t.bytes, start));
  const closed = text.indexOf(QUOTE);
  t.at = start + (closed < 0 ? text.length : closed + 1);
  t.emit(loadLiteral, { address: start, count: closed < 0 ? text.length : closed });
}

/** Operands and operators, up to the first operator that binds no tighter than `floor`. */
function operation(t: Translator, floor: number): ValueType {
  t.requireStack(2);
  const start = t.at;
  let type = operand(t);
  for (;;) {
    const operator = RELATIONS[t.current] ? RELATE : OPERATORS[t.current];
    if (type === 'string' && t.current === TOKEN['+']) concatenation(t);
    else if (!operator || operator.precedence <= floor) return type;
    else if (type === 'string' && operator === RELATE) type = stringRelation(t);
    else {
      requireType(type, 'number');
      arithmetic(t, operator);
    }
    t.onOperation?.(start, type);
  }
}

function rightSide(t: Translator, precedence: number, type: ValueType): void {
  t.charge(COST.operator);
  t.nested(OPERATOR_DEPTH, () => requireType(operation(t, precedence), type));
}

/** Any run of <, = and >, each at most once. */
function relations(t: Translator): number {
  let set = 0;
  for (let sign = RELATIONS[t.current]; sign; sign = RELATIONS[t.advance()]) {
    if (set & sign) fail('SYNTAX');
    set |= sign;
  }
  return set;
}

function arithmetic(t: Translator, operator: Operator): void {
  const detail = operator === RELATE ? relations(t) : 0;
  if (operator !== RELATE) t.advance();
  const first = t.takeOperand();
  const push = t.emit(pushNumber, first);
  const { calls } = t;
  rightSide(t, operator.precedence, 'number');
  const second = t.takeOperand();
  // The left operand need not be set aside if it will still be where it is.
  const inVariable = first.right > 0 && t.calls === calls;
  const left = inVariable ? first.right : t.last === push && second.right !== LATEST ? LATEST : PENDING;
  if (left !== PENDING) t.code.splice(t.code.lastIndexOf(push), 1);
  if (left === LATEST && first.right !== LATEST) t.emit(loadOperand, first);
  if (operator.cost) t.charge(COST[operator.cost]);
  t.nested(CALL_DEPTH, () => t.emit(operator.run, { ...second, left, detail }));
}

function stringRelation(t: Translator): ValueType {
  const detail = relations(t);
  t.emit(pushAddress);
  rightSide(t, RELATION, 'string');
  t.charge(COST.relation + COST.compareStrings);
  t.emit(relateStrings, { detail });
  return 'number';
}

/** Joining takes the very next operand, whatever the operators around it. */
function concatenation(t: Translator): void {
  t.advance();
  t.emit(pushAddress);
  t.nested(2, () => requireType(operand(t), 'string'));
  t.charge(COST.join);
  t.emit(join);
}

function constant(t: Translator): void {
  const metered = meter[0];
  try {
    const { value, end } = readNumber(t.bytes, t.at);
    t.at = end;
    t.emit(loadOperand, { right: CONSTANT, constant: value });
    t.charge(meter[0] - metered);
  } finally {
    meter[0] = metered;
  }
}

function unary(t: Translator, run: Operation): void {
  t.advance();
  rightSide(t, UNARY, 'number');
  const { last } = t;
  if (run === operators.negate && last?.run === loadOperand && last.right === CONSTANT) last.constant *= -1;
  else t.emit(run);
}

function operand(t: Translator): ValueType {
  while (t.current === TOKEN['+']) t.advance();
  const { current, at: start } = t;
  if (isDigit(current) || current === POINT) {
    constant(t);
    return 'number';
  }
  if (current === QUOTE) {
    literal(t);
    return 'string';
  }
  let type: ValueType = 'number';
  if (current === TOKEN['-']) unary(t, operators.negate);
  else if (current === TOKEN.NOT) unary(t, operators.not);
  else if (current === TOKEN.FN) t.nested(CALL_DEPTH, userFunction);
  else if (current >= TOKEN.SGN) type = t.nested(CALL_DEPTH, builtInFunction);
  else if (isLetter(current)) type = t.nested(CALL_DEPTH, variableValue);
  else return t.nested(CALL_DEPTH, parenthesized);
  t.onOperation?.(start, type);
  return type;
}
