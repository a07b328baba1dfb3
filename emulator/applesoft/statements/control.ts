import type { Routine } from '../../firmware/machine.ts';
import { WARM_START } from '../addresses.ts';
import type { Applesoft } from '../applesoft.ts';
import { COMMA, isDigit } from '../characters.ts';
import { byteArgument } from '../code/arguments.ts';
import { expression, numericExpression, requireType } from '../code/expressions.ts';
import { destination, simpleDestination, typeOfName, variableName } from '../code/references.ts';
import type { Translator } from '../code/translator.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { announceBreak, goOn, rememberPlace } from '../interrupts.ts';
import { TOKEN } from '../keywords.ts';
import { Cell } from '../memory/cells.ts';
import { FOR_FRAME_SIZE } from '../memory/frames.ts';
import { REAL_SIZE } from '../memory/names.ts';
import * as jumps from '../operations/jumps.ts';
import { dropSameLoop, openLoop, pushLimit, repeatLoop } from '../operations/loops.ts';
import { dropPending } from '../operations/operands.ts';
import { endOfLine, endOfStatement } from '../text-reader.ts';
import * as zero from '../zero-page.ts';
import { assignment } from './assignment.ts';
import { alone, type Flow, plain, type StatementRules } from './rules.ts';

/** A FOR frame's line and text pointer are stacked before its limit is worked out. */
const LOOP_PLACE_SIZE = 4;

/** Text after the line number is never looked at. */
export function goTo(t: Translator): Flow {
  t.emit(jumps.goTo, { detail: t.lineNumber() });
  return 'leaves';
}

function goSub(t: Translator): void {
  t.emit(jumps.goSub, { address: t.at, detail: t.lineNumber() });
  t.at = endOfStatement(t.bytes, t.at);
}

function returnFromCall(t: Translator): Flow {
  t.charge(COST.return);
  t.emit(jumps.returnFromCall);
  return 'leaves';
}

function pop(t: Translator): void {
  t.charge(COST.return);
  t.emit(jumps.popCall);
}

function on(t: Translator): void {
  byteArgument(t);
  const calls = t.current === TOKEN.GOSUB;
  if (!calls && t.current !== TOKEN.GOTO) fail('SYNTAX');
  do {
    t.advance();
    const operands = { address: t.at, detail: t.lineNumber() };
    t.emitPayer(jumps.countDown);
    t.emit(calls ? jumps.goSub : jumps.goTo, operands);
  } while (t.current === COMMA);
  t.emit(dropPending);
}

function condition(t: Translator): Flow {
  expression(t);
  if (t.current !== TOKEN.GOTO) t.expect(TOKEN.THEN);
  t.emitPayer(jumps.skipLineIfFalse, { right: t.takeNumber() });
  return isDigit(t.current) ? goTo(t) : 'chains';
}

function forLoop(t: Translator): void {
  const name = variableName(t, false);
  const variable = t.nested(CALL_DEPTH, () => simpleDestination(t, name));
  t.nested(CALL_DEPTH, () => assignment(t, variable));
  t.emit(dropSameLoop, { left: variable.place });
  t.depth = 0;
  t.requireStack(FOR_FRAME_SIZE);
  const end = endOfStatement(t.bytes, t.at);
  t.charge(COST.loop + COST.skippedCharacter * (end - t.at));
  t.depth = LOOP_PLACE_SIZE;
  t.expect(TOKEN.TO);
  requireType(typeOfName(name), 'number');
  numericExpression(t);
  t.emit(pushLimit, { right: t.takeNumber() });
  const stepped = t.accept(TOKEN.STEP);
  if (stepped) t.nested(REAL_SIZE, numericExpression);
  t.emit(openLoop, { left: variable.place, right: stepped ? t.takeNumber() : new Cell(1), address: end });
}

function next(t: Translator): void {
  const named = !t.atEnd;
  do {
    const left = named ? destination(t).place : new Cell();
    t.charge(COST.next);
    t.emitPayer(repeatLoop, { left });
  } while (t.accept(COMMA));
}

export function end(basic: Applesoft): Routine {
  rememberPlace(basic);
  return basic.machine.jump(WARM_START);
}

export function stop(basic: Applesoft): Routine {
  rememberPlace(basic);
  return announceBreak(basic);
}

function cont(basic: Applesoft): Routine {
  if (basic.ram[zero.STATEMENT_POINTER + 1] === 0) fail("CAN'T CONTINUE");
  basic.copyWord(zero.STATEMENT_POINTER, zero.TEXT_POINTER);
  basic.copyWord(zero.STOPPED_LINE, zero.CURRENT_LINE);
  return goOn(basic);
}

function setTrap(basic: Applesoft): void {
  basic.copyWord(zero.TEXT_POINTER, zero.TRAP_TEXT);
  basic.copyWord(zero.CURRENT_LINE, zero.TRAP_LINE);
  basic.ram[zero.TRAP_FLAG] = 0x80 | (basic.ram[zero.TRAP_FLAG] >> 1);
}

function skipLine(t: Translator): void {
  t.skipTo(endOfLine(t.bytes, t.at));
}

/** The rest of the line is skipped, and the line number is not read until there is an error. */
function onError(t: Translator): void {
  t.expect(TOKEN.GOTO);
  t.act(setTrap);
  skipLine(t);
}

export function resume(basic: Applesoft): Routine {
  basic.copyWord(zero.ERROR_LINE, zero.CURRENT_LINE);
  basic.copyWord(zero.ERROR_STATEMENT, zero.TEXT_POINTER);
  return goOnWithErrorStack(basic);
}

export function goOnWithErrorStack(basic: Applesoft): Routine {
  basic.cpu.sp = basic.ram[zero.ERROR_STACK];
  return goOn(basic);
}

export function controlRules(): StatementRules {
  return {
    GOTO: goTo,
    GOSUB: goSub,
    RETURN: alone(returnFromCall),
    POP: alone(pop),
    ON: on,
    IF: condition,
    FOR: forLoop,
    NEXT: next,
    END: alone(plain(end)),
    STOP: alone(plain(stop)),
    CONT: alone(plain(cont)),
    ONERR: onError,
    RESUME: plain(resume, 'leaves'),
    REM: skipLine,
  };
}
