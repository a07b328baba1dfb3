import type { Routine } from '../../../firmware/machine.ts';
import { collectStrings } from '../garbage.ts';
import type { Interpreter } from '../interpreter.ts';
import { OPERAND } from '../locations.ts';
import { bload, brun, bsave } from './binary.ts';
import * as files from './files.ts';
import { chain, load, run, save } from './programs.ts';
import { bye, dash, inputFromSlot, monitor, printToSlot } from './system.ts';
import * as text from './text.ts';
import { restore, store } from './variables.ts';

/** It is given the first path as it was typed. */
// biome-ignore lint/suspicious/noConfusingVoidType: plain functions serve as handlers too
type Handler = (system: Interpreter, path: string) => Routine | void;

const { A, B, E, F, L, R, S, T, '@': LINE, path, mayCreate, pathOptional, inProgramOnly } = OPERAND;
const FILE = path | S;
const FOLDER = FILE | pathOptional | OPERAND.prefixIfNoPath;
const SLOT = OPERAND.slotNumber | A;
const MEMORY = A | B | E | L;
const OPENING = FILE | mayCreate | inProgramOnly | T | L;
const OPENED = path | inProgramOnly | F | R;

/** In the order of their numbers, which start at 1. Each has the operands that it allows. */
export const COMMANDS: readonly (readonly [name: string, allowed: number, run: Handler])[] = [
  ['IN#', SLOT, inputFromSlot],
  ['PR#', SLOT, printToSlot],
  ['CAT', FOLDER | T, files.cat],
  ['FRE', 0, ({ basic }) => collectStrings(basic)],
  ['BYE', 0, bye],
  ['RUN', FILE | pathOptional | LINE, run],
  ['BRUN', FILE | MEMORY, brun],
  ['EXEC', FILE | F | R, text.exec],
  ['LOAD', FILE, load],
  ['LOCK', FILE, files.lock],
  ['OPEN', OPENING, (system, typed) => void text.open(system, typed)],
  ['READ', OPENED | B | L, text.read],
  ['SAVE', FILE | mayCreate, save],
  ['BLOAD', FILE | MEMORY | T, bload],
  ['BSAVE', FILE | MEMORY | T | mayCreate, bsave],
  ['CHAIN', FILE | LINE, chain],
  ['CLOSE', path, text.close],
  ['FLUSH', path, text.flush],
  ['NOMON', 0, () => {}],
  ['STORE', FILE | mayCreate, store],
  ['WRITE', OPENED | B, text.write],
  ['APPEND', OPENING, text.append],
  ['CREATE', FILE | mayCreate | T, files.create],
  ['DELETE', FILE, files.remove],
  ['PREFIX', FOLDER, files.prefix],
  ['RENAME', FILE | OPERAND.secondPath, files.rename],
  ['UNLOCK', FILE, files.unlock],
  ['VERIFY', FILE | pathOptional, files.verify],
  ['CATALOG', FOLDER | T, files.catalog],
  ['RESTORE', FILE, restore],
  ['POSITION', OPENED, text.position],
  ['-', FILE, dash],
  ['MTR', 0, monitor],
];
