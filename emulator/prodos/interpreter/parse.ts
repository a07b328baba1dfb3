// Reads a command's operands from the input buffer into the global page.
import { RETURN } from '../../firmware/characters.ts';
import { INPUT_BUFFER } from '../../firmware/zero-page.ts';
import { LONGEST_PATH } from '../kernel/locations.ts';
import { countedText, setCountedText } from '../overlay.ts';
import { LONGEST_NAME } from '../volume/entry.ts';
import { FILE_TYPE } from '../volume/file-types.ts';
import { fail } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { OPERAND, STATE } from './locations.ts';

const WORD = [0, 0xffff] as const;
const RANGES = {
  A: WORD,
  B: [0, 0xffffff],
  E: WORD,
  L: WORD,
  S: [1, 7],
  D: [1, 2],
  F: WORD,
  R: WORD,
  V: [0, 0xff],
  '@': WORD,
  T: [0, 0xff],
} as const;
const LAST_SLOT = 7;
const OPERANDS_CYCLES = 450;
const PREFIX_CYCLES = 750;
const PATH_CYCLES = 350;
const PATH_CHARACTER_CYCLES = 71;
const COMPLETION_CYCLES = 400;
const COMPLETED_CHARACTER_CYCLES = 36;
const OPTION_CYCLES = 380;
const DIGIT_CYCLES = 315;

function isOption(letter: string): letter is keyof typeof RANGES {
  return letter in RANGES;
}

/** The line in the input buffer, in upper case. */
export function commandLine({ machine: { ram } }: Interpreter): string {
  const codes = ram.slice(INPUT_BUFFER, INPUT_BUFFER + 0x100).map((code) => code & 0x7f);
  const end = codes.indexOf(RETURN & 0x7f);
  return String.fromCharCode(...codes.subarray(0, end < 0 ? undefined : end)).toUpperCase();
}

/** What is left of the line after `count` characters that are not spaces. */
export function after(line: string, count: number): string {
  return line.replace(new RegExp(`^( *[^ ]){0,${count}} *`), '');
}

/** Stores the path that `text` starts with. Returns the rest. */
function takePath(system: Interpreter, text: string, operand: 'path' | 'secondPath'): string {
  const { globals, machine } = system;
  const [taken, path] = /^ *([^ ,]+) */.exec(text) ?? fail('syntax');
  setCountedText(
    machine.ram,
    operand === 'path' ? globals.firstPath : globals.secondPath,
    path.slice(0, LONGEST_PATH + 1),
  );
  globals.found |= OPERAND[operand];
  machine.charge(PATH_CYCLES + PATH_CHARACTER_CYCLES * path.length);
  // A space ends a path as a comma does.
  return text.slice(taken.length).replace(/^(?=[^,])/, ',');
}

function takeOption(system: Interpreter, text: string): void {
  const { globals, machine } = system;
  const [letter, written] = [text.charAt(0), text.slice(1)];
  if (!isOption(letter)) fail('syntax');
  if (letter !== 'V' && !(globals.allowed & OPERAND[letter])) fail('invalidParameter');
  const named = letter === 'T' && Object.entries(FILE_TYPE).find(([name]) => name === written);
  const value = named ? named[1] : Number(written.replace('$', '0x'));
  const [least, most] = RANGES[letter];
  if (!named && !/^(\d+|\$[\dA-F]+)$/.test(written)) fail('syntax');
  machine.charge(OPTION_CYCLES + DIGIT_CYCLES * written.replace('$', '').length);
  if (value < least || value > most) fail('range');
  // A slot without a drive means its first.
  if (letter === 'S' && !system.has('D')) globals.D = 1;
  globals[letter] = value;
  globals.found |= OPERAND[letter];
}

function takeSlotNumber({ globals }: Interpreter, text: string): string {
  if (text.startsWith('A')) return `,${text}`;
  const [digits] = /^\d+/.exec(text) ?? fail('syntax');
  globals.ioSlot = Number(digits) > LAST_SLOT ? fail('range') : Number(digits);
  globals.found |= OPERAND.slotNumber;
  return text.slice(digits.length);
}

/** The name of the volume in the command's slot and drive, between slashes. */
export function volumePath(system: Interpreter): string {
  const { globals, machine } = system;
  const data = INPUT_BUFFER + 1;
  const line = machine.ram.slice(INPUT_BUFFER, INPUT_BUFFER + 0x100);
  try {
    system.call('ON_LINE', { unit: (globals.S << 4) | ((globals.D - 1) << 7), data });
    machine.ram[data] &= LONGEST_NAME;
    globals.slot = globals.S;
    globals.drive = globals.D;
    return `/${countedText(machine.ram, data)}/`;
  } finally {
    // Hosts look here for the command, to explain its error.
    machine.ram.set(line, INPUT_BUFFER);
  }
}

/** With no prefix, or with S or D, a partial path starts at the volume in that drive. */
function completePaths(system: Interpreter): void {
  const { globals, kernel, machine } = system;
  const [path, second] = [globals.firstPath, globals.secondPath].map((at) => countedText(machine.ram, at));
  if (!system.has('path') && !(globals.allowed & OPERAND.prefixIfNoPath)) return;
  const isWhole = system.has('path') && path.startsWith('/');
  const start = system.has('S') || !(kernel.prefix || isWhole) ? volumePath(system) : '';
  if (isWhole || !start) return;
  machine.charge(COMPLETION_CYCLES + COMPLETED_CHARACTER_CYCLES * (system.has('path') ? path.length : 0));
  const complete = (at: number, partial: string): void => {
    if (start.length + partial.length >= LONGEST_PATH) fail('syntax');
    setCountedText(machine.ram, at, start + partial);
  };
  complete(globals.firstPath, system.has('path') ? path : '');
  if (system.has('secondPath')) complete(globals.secondPath, second);
}

/** Reads what `allowed` allows. Returns the first path as it was typed. */
export function parseOperands(system: Interpreter, operands: string): string {
  const { globals, kernel, machine } = system;
  const allows = (operand: keyof typeof OPERAND): boolean => (globals.allowed & OPERAND[operand]) !== 0;
  globals.S = globals.slot;
  globals.D = globals.drive;
  if (allows('prefixIfNoPath') && kernel.prefix) setCountedText(machine.ram, globals.firstPath, kernel.prefix);
  machine.charge(OPERANDS_CYCLES + (allows('prefixIfNoPath') ? PREFIX_CYCLES : 0));
  let text = operands;
  if (allows('slotNumber')) text = takeSlotNumber(system, text);
  else if (allows('path') && /^[A-Z/]/.test(text)) text = takePath(system, text, 'path');
  if (allows('secondPath') && system.has('path') && text) text = takePath(system, text.slice(1), 'secondPath');
  const [before, ...options] = text.replaceAll(' ', '').split(',');
  if (before) fail('syntax');
  for (const option of options) takeOption(system, option);
  if (allows('inProgramOnly') && globals.state === STATE.immediate && !globals.executing) fail('notDirect');
  if (allows('S') && allows('path') && !allows('pathOptional') && !system.has('path')) fail('syntax');
  const typed = system.has('path') ? countedText(machine.ram, globals.firstPath) : '';
  if (allows('S')) completePaths(system);
  return typed;
}
