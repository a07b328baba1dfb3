import { CLOSE, isDigit, isLetter, OPEN, POINT, QUOTE } from '../characters.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { TOKEN } from '../keywords.ts';
import { Cell } from '../memory/cells.ts';
import { meter, readNumber } from '../numbers/index.ts';
import { copyNumber } from '../operations/operands.ts';
import * as operators from '../operations/operators.ts';
import * as strings from '../operations/strings.ts';
import { endOfLine } from '../text-reader.ts';
import { builtInFunction, userFunction } from './functions.ts';
import type { Operation } from './instruction.ts';
import { variableValue } from './references.ts';
import type { Translator, ValueType } from './translator.ts';

interface Operator {
  readonly precedence: number;
  readonly run: Operation;
  readonly cost?: number;
}

const RELATION = 3;
/** A sign or NOT binds tightest of all, so -2^2 is 4. */
const UNARY = 7;
const OPERATORS: Readonly<Record<number, Operator | undefined>> = {
  [TOKEN.OR]: { precedence: 1, run: operators.or, cost: COST.logic },
  [TOKEN.AND]: { precedence: 2, run: operators.and, cost: COST.logic },
  [TOKEN['+']]: { precedence: 4, run: operators.plus },
  [TOKEN['-']]: { precedence: 4, run: operators.minus },
  [TOKEN['*']]: { precedence: 5, run: operators.times },
  [TOKEN['/']]: { precedence: 5, run: operators.over },
  [TOKEN['^']]: { precedence: 6, run: operators.toThePower },
};
const RELATE: Operator = { precedence: RELATION, run: operators.relate, cost: COST.relation };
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
  t.emit(strings.loadLiteral, { address: start, count: closed < 0 ? text.length : closed });
}

/** Operands and operators, up to the first operator that binds no tighter than `floor`. */
function operation(t: Translator, floor: number): ValueType {
  t.requireStack(2);
  const start = t.at;
  let type = operand(t);
  t.endsInStringRelation = false;
  for (;;) {
    const operator = RELATIONS[t.current] ? RELATE : OPERATORS[t.current];
    if (type === 'string' && t.current === TOKEN['+']) type = concatenation(t);
    else if (!operator || operator.precedence <= floor) return type;
    else if (type === 'string' && operator === RELATE) type = stringRelation(t, relations(t));
    else {
      requireType(type, 'number');
      type = arithmetic(t, operator);
    }
    t.onOperation?.(start, type);
  }
}

/** Returns the type found. A string that is about to be compared passes for a number, as in NOT A$ = "Y". */
function rightSide(t: Translator, precedence: number, wanted: ValueType): ValueType {
  t.charge(COST.operator);
  return t.nested(OPERATOR_DEPTH, () => {
    const type = operation(t, precedence);
    const hidden = type === 'string' && RELATIONS[t.current];
    requireType(hidden ? 'number' : type, wanted);
    return type;
  });
}

/** The result of an operator whose right side was such a string is compared in that string's place. */
function resultType(t: Translator, rightType: ValueType): ValueType {
  if (rightType === 'string') t.emit(strings.mistakeForString);
  return rightType;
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

/** A variable's value as it was at an earlier point in the code. */
function copiedAt(t: Translator, index: number, variable: Cell): Cell {
  const copy = t.emit(copyNumber, { right: variable, result: new Cell() });
  t.code.splice(index, 0, ...t.code.splice(-1));
  return copy.result;
}

function arithmetic(t: Translator, operator: Operator): ValueType {
  const detail = operator === RELATE ? relations(t) : 0;
  if (operator !== RELATE) t.advance();
  const kept = t.keepNumber();
  const {
    calls,
    code: { length: start },
  } = t;
  const rightType = rightSide(t, operator.precedence, 'number');
  const right = t.takeNumber();
  const left = kept.address && t.calls > calls ? copiedAt(t, start, kept) : kept;
  if (operator.cost) t.charge(operator.cost);
  t.nested(CALL_DEPTH, () => t.compute(operator.run, { left, right, detail }));
  return resultType(t, rightType);
}

function stringRelation(t: Translator, detail: number): ValueType {
  const mayRound: Operation[] = [
    strings.character,
    strings.leftPart,
    strings.rightPart,
    strings.middlePart,
    strings.join,
  ];
  const rounded = t.last && mayRound.includes(t.last.run);
  const left = rounded ? t.emit(strings.roundDescriptor, { result: new Cell() }).result : t.keepAddress();
  rightSide(t, RELATION, 'string');
  t.charge(COST.relation + COST.compareStrings);
  t.compute(strings.relateStrings, { left, detail });
  t.endsInStringRelation = true;
  return 'number';
}

/** Joining takes the very next operand, whatever the operators around it. */
function concatenation(t: Translator): ValueType {
  t.endsInStringRelation = false;
  t.advance();
  const left = t.keepAddress();
  t.nested(2, () => requireType(operand(t), 'string'));
  t.charge(COST.join);
  t.emit(strings.join, { left });
  // A subscript or argument that ends by comparing strings leaves every relation switched on, as in A$ + B$(C$ = "Y").
  return t.endsInStringRelation ? stringRelation(t, operators.GREATER | operators.EQUAL | operators.LESS) : 'string';
}

function constant(t: Translator): void {
  const metered = meter[0];
  try {
    const { value, end } = readNumber(t.bytes, t.at);
    t.arriveAt(end);
    t.compute(copyNumber, { right: new Cell(value) });
    t.charge(meter[0] - metered);
  } finally {
    meter[0] = metered;
  }
}

function unary(t: Translator, run: Operation): ValueType {
  t.advance();
  const rightType = rightSide(t, UNARY, 'number');
  if (run === operators.not) t.charge(COST.logic);
  const right = t.takeNumber();
  const isConstant = right !== t.latest && !right.address;
  if (run === operators.negate && isConstant) t.compute(copyNumber, { right: new Cell(0 - right.value) });
  else t.compute(run, { right });
  return resultType(t, rightType);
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
  if (current === TOKEN['-']) type = unary(t, operators.negate);
  else if (current === TOKEN.NOT) type = unary(t, operators.not);
  else if (current === TOKEN.FN) t.nested(CALL_DEPTH, userFunction);
  else if (current >= TOKEN.SGN) type = t.nested(CALL_DEPTH, builtInFunction);
  else if (isLetter(current)) type = t.nested(CALL_DEPTH, variableValue);
  else return t.nested(CALL_DEPTH, parenthesized);
  t.onOperation?.(start, type);
  return type;
}
