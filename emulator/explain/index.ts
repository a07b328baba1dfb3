import type { ErrorName } from '../applesoft/errors.ts';
import { meter } from '../applesoft/numbers/index.ts';
import { LINE_HEADER } from '../applesoft/program.ts';
import { endOfLine } from '../applesoft/text-reader.ts';
import { LONGEST_TYPED_LINE, tokenize } from '../applesoft/tokenizer.ts';
import { LINE_BUFFER, STATEMENT_POINTER } from '../applesoft/zero-page.ts';
import type { ErrorReport } from '../firmware/machine.ts';
import { diskError } from './disk.ts';
import * as flow from './flow.ts';
import { badSubscript, outOfMemory, redimensioned } from './memory.ts';
import * as quantities from './quantities.ts';
import { type FailedMachine, Scene } from './scene.ts';
import { faultyData, syntax } from './syntax.ts';
import type { Statement } from './text.ts';

/** A statement of the program. */
export interface StatementPlace {
  readonly line: number;
  /** How many statements come before it in the line. Only a colon starts one: THEN does not. */
  readonly statement: number;
  /** Its tokens, counted from the line's first. `end` is not included. */
  readonly start: number;
  readonly end: number;
}

export interface Explanation {
  /** A sentence or two of plain text, which may quote the program. */
  readonly message: string;
  /** Absent for a typed command. */
  readonly place?: StatementPlace;
  /** For a typed command, in place of `place`: its failing statement's tokens. */
  readonly command?: Pick<StatementPlace, 'start' | 'end'>;
  /** All of the line or command that failed, by which a host can tell whether it is the one that it shows. */
  readonly tokens?: Uint8Array;
  /** The error's entry in the manual, relative to the site's root. */
  readonly url: string;
}

const EXPLAINERS: Readonly<Record<ErrorName, (scene: Scene) => string | undefined>> = {
  'BAD SUBSCRIPT': badSubscript,
  "CAN'T CONTINUE": flow.cannotContinue,
  'DIVISION BY ZERO': quantities.divisionByZero,
  'FORMULA TOO COMPLEX': quantities.formulaTooComplex,
  'ILLEGAL DIRECT': flow.illegalDirect,
  'ILLEGAL QUANTITY': quantities.illegalQuantity,
  'NEXT WITHOUT FOR': flow.nextWithoutFor,
  'OUT OF DATA': flow.outOfData,
  'OUT OF MEMORY': outOfMemory,
  OVERFLOW: quantities.overflow,
  "REDIM'D ARRAY": redimensioned,
  'RETURN WITHOUT GOSUB': flow.returnWithoutGosub,
  'STRING TOO LONG': quantities.stringTooLong,
  SYNTAX: syntax,
  'TYPE MISMATCH': quantities.typeMismatch,
  "UNDEF'D FUNCTION": flow.undefinedFunction,
  "UNDEF'D STATEMENT": flow.undefinedStatement,
};

const APPENDIX = 'appendices/e-error-messages/';
const DOS_GUIDE = 'guide/dos-commands/';
const PRODOS_ERRORS = 'guide/prodos-commands/#error-messages';

const slug = (name: string): string => name.toLowerCase().replace("'", '').replace(/\W+/g, '-');

/** The statement that the program had begun. The text pointer may have left it, for a DEF or for a reply. */
function statementBegun(scene: Scene): Statement | undefined {
  const separator = scene.memory.word(STATEMENT_POINTER);
  return scene.statementAt(separator + 1 + (scene.ram[separator] === 0 ? LINE_HEADER : 0));
}

function failingStatement(scene: Scene, { name, line }: ErrorReport): Statement | undefined {
  const data = name === 'SYNTAX' ? faultyData(scene) : undefined;
  const begun = statementBegun(scene);
  const candidates = scene.text.has('DEF') ? [begun, scene.statement] : [data, scene.statement, begun];
  // GET's error names no line, although it has one.
  if (line === undefined) return scene.text.has('GET') ? scene.statement : undefined;
  return candidates.find((statement) => statement?.line === line);
}

function isInMachineCode(scene: Scene): boolean {
  const address = scene.arguments.find(({ owner }) => owner === 'CALL');
  if (address) return Math.abs(scene.numberOf(address.text) ?? Infinity) <= 0xffff;
  return /^(.* THEN )?&/.test(scene.read.code);
}

function explainBasicError(
  scene: Scene,
  { name }: ErrorReport,
  failing: Statement | undefined,
): Omit<Explanation, 'place'> {
  // Machine code, and RESUME with no error, can raise a code that is no error's.
  if (!Object.hasOwn(EXPLAINERS, name))
    return { message: 'Machine code gave Applesoft an error code that it does not know.', url: APPENDIX };
  const { statement, text } = scene;
  const cause = isInMachineCode(scene)
    ? `The machine code that ${text} runs gave this error.`
    : EXPLAINERS[name as ErrorName](scene);
  const inFormula = text.has('DEF') && statement?.line !== undefined && statement !== failing;
  const message = cause ?? `Applesoft could not carry out ${String(text) || 'this statement'}.`;
  return {
    message: inFormula ? `In the DEF in line ${statement.line}: ${message}` : message,
    url: `${APPENDIX}#error-${slug(name)}`,
  };
}

function explainDiskError(
  { ram, diskSystem }: FailedMachine,
  name: string,
  failing: Statement | undefined,
): Omit<Explanation, 'place'> {
  const isProdos = diskSystem === 'prodos';
  const message = diskError(ram, name, isProdos, failing?.text.has('INPUT', 'GET') ?? false);
  return { message, url: isProdos ? PRODOS_ERRORS : `${DOS_GUIDE}#dos-error-${slug(name)}` };
}

/** The disk system takes its commands before Applesoft has tokenized them. */
function typedDiskCommand(ram: Uint8Array): Pick<Explanation, 'command' | 'tokens'> {
  const typed = ram.subarray(LINE_BUFFER, LINE_BUFFER + LONGEST_TYPED_LINE).map((code) => code & 0x7f);
  const tokens = tokenize(String.fromCharCode(...typed).split(/[\r\0]/)[0]);
  return { tokens, command: { start: 0, end: tokens.length } };
}

/**
 * What went wrong in this program, with its values. Call it from `onError`, while memory is as the error left it.
 * It changes nothing in the machine, and costs it no cycles.
 */
export function explainError(apple: FailedMachine, report: ErrorReport): Explanation {
  const metered = meter[0];
  try {
    const scene = new Scene(apple);
    const failing = failingStatement(scene, report);
    const explanation =
      report.source === 'applesoft'
        ? explainBasicError(scene, report, failing)
        : explainDiskError(apple, report.name, failing);
    const statement =
      failing ?? (report.source === 'applesoft' && report.line === undefined ? scene.statement : undefined);
    if (!statement) return report.line === undefined ? { ...explanation, ...typedDiskCommand(scene.ram) } : explanation;
    const { line, index, lineStart, text } = statement;
    const span = { start: text.start - lineStart, end: text.end - lineStart };
    const tokens = scene.ram.slice(lineStart, endOfLine(scene.ram, lineStart));
    if (line === undefined) return { ...explanation, tokens, command: span };
    return failing ? { ...explanation, tokens, place: { line, statement: index, ...span } } : explanation;
  } finally {
    meter[0] = metered;
  }
}
