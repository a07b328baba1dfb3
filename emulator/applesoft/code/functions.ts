import { CLOSE, COMMA, OPEN } from '../characters.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { type Keyword, keywordOf, TOKEN } from '../keywords.ts';
import type { Cell } from '../memory/cells.ts';
import { KIND_BITS } from '../memory/names.ts';
import * as functions from '../operations/functions.ts';
import * as strings from '../operations/strings.ts';
import { callFunction } from '../operations/user-functions.ts';
import { byteArgument, loresPair } from './arguments.ts';
import { expression, parenthesized, requireType } from './expressions.ts';
import type { Operation } from './instruction.ts';
import { simpleDestination, typeOfName, variableName } from './references.ts';
import type { Translator, ValueType } from './translator.ts';

/** Translates from just after the function's name. */
type FunctionRule = (t: Translator) => ValueType;

/** What the ROM stacks while a user's function runs: the parameter's old value, its address and the text pointer. */
const USER_FUNCTION_DEPTH = 9;

function argument(t: Translator): ValueType {
  return t.nested(1 + CALL_DEPTH, parenthesized);
}

/** The ROM does the arithmetic first, on whatever a string left in the accumulator, and only then objects. */
function numeric(run: Operation): FunctionRule {
  return (t) => {
    const type = argument(t);
    t.nested(CALL_DEPTH, () => t.compute(run, { right: t.takeNumber() }));
    requireType(type, 'number');
    return 'number';
  };
}

function conversion(run: Operation, from: ValueType, to: ValueType, cost: number): FunctionRule {
  return (t) => {
    requireType(argument(t), from);
    t.charge(cost);
    t.nested(CALL_DEPTH, () => t.emit(run));
    return to;
  };
}

/** These never check their argument's type. `count` tells the operation whether it was a string. */
function unchecked(run: Operation, to: ValueType, cost: number): FunctionRule {
  return (t) => {
    const count = argument(t) === 'string' ? 1 : 0;
    t.charge(cost);
    t.nested(CALL_DEPTH, () => t.emitPayer(run, { count }));
    return to;
  };
}

/** CHR$ takes a string too, for whatever that leaves in the accumulator. */
function character(t: Translator): ValueType {
  argument(t);
  t.charge(COST.toByte);
  t.nested(2 * CALL_DEPTH, () => t.emit(strings.character));
  return 'string';
}

function substring(run: Operation): FunctionRule {
  return (t) => {
    t.expect(OPEN);
    const type = t.nested(1, expression);
    t.expect(COMMA);
    requireType(type, 'string');
    const left = t.keepAddress();
    t.nested(3, byteArgument);
    const lengthGiven = run === strings.middlePart && t.accept(COMMA);
    if (lengthGiven) t.nested(3 + CALL_DEPTH, byteArgument);
    t.expect(CLOSE);
    t.charge(COST.substring);
    t.emit(run, { left, count: lengthGiven ? 1 : 0 });
    return 'string';
  };
}

function screenColor(t: Translator): ValueType {
  loresPair(t);
  t.charge(COST.fromInteger);
  t.act(functions.screenColor);
  t.expect(CLOSE);
  return 'number';
}

function machineCode(t: Translator): ValueType {
  t.calls++;
  const type = unchecked(functions.callUsr, 'number', 0)(t);
  t.arraysMayMove = true;
  return type;
}

// A function, since this module and the expression's import each other.
const makeRules = (): Partial<Record<Keyword, FunctionRule>> => ({
  SGN: numeric(functions.sign),
  INT: numeric(functions.wholeNumber),
  ABS: numeric(functions.absolute),
  USR: machineCode,
  FRE: unchecked(functions.freeBytes, 'number', COST.fromInteger),
  'SCRN(': screenColor,
  PDL: unchecked(functions.paddle, 'number', COST.toByte + COST.fromInteger),
  POS: unchecked(functions.cursorColumn, 'number', COST.fromInteger),
  SQR: numeric(functions.squareRoot),
  RND: numeric(functions.randomNumber),
  LOG: numeric(functions.logarithm),
  EXP: numeric(functions.exponential),
  COS: numeric(functions.cosine),
  SIN: numeric(functions.sine),
  TAN: numeric(functions.tangent),
  ATN: numeric(functions.arctangent),
  PEEK: unchecked(functions.peek, 'number', COST.fromInteger),
  LEN: conversion(strings.stringLength, 'string', 'number', COST.fromInteger),
  STR$: conversion(strings.numberToString, 'number', 'string', 0),
  VAL: conversion(strings.stringToNumber, 'string', 'number', COST.value),
  ASC: conversion(strings.firstCode, 'string', 'number', COST.fromInteger),
  CHR$: character,
  LEFT$: substring(strings.leftPart),
  RIGHT$: substring(strings.rightPart),
  MID$: substring(strings.middlePart),
});
let rules: Partial<Record<Keyword, FunctionRule>> | undefined;

export function builtInFunction(t: Translator): ValueType {
  rules ??= makeRules();
  const keyword = keywordOf(t.current);
  const rule = (keyword && rules[keyword]) ?? fail('SYNTAX');
  t.charge(COST.call);
  t.advance();
  return rule(t);
}

/** `FN name`: returns what holds the address of its entry among the simple variables. */
export function functionName(t: Translator): Cell {
  t.expect(TOKEN.FN);
  const name = variableName(t, false);
  const { place } = simpleDestination(t, name | KIND_BITS.function);
  requireType(typeOfName(name), 'number');
  return place;
}

export function userFunction(t: Translator): void {
  t.calls++;
  const left = functionName(t);
  requireType(t.nested(2 + CALL_DEPTH, parenthesized), 'number');
  t.charge(COST.userFunction);
  t.nested(USER_FUNCTION_DEPTH, () => t.emit(callFunction, { left, right: t.takeNumber() }));
}
