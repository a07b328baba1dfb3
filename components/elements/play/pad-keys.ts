import { NAMED_KEYS } from '../terminal/key-codes.ts';

/** A button of the touch pad. */
export interface PadKey {
  readonly face: string;
  readonly label: string;
  readonly code: number;
}

const MOST_GUESSED = 8;
const ARROWS = ['←', '↑', '↓', '→'];
const KEYS: Readonly<Record<string, readonly [label: string, code: number | undefined] | undefined>> = {
  '←': ['Left arrow', NAMED_KEYS.ArrowLeft],
  '↑': ['Up arrow', NAMED_KEYS.ArrowUp],
  '↓': ['Down arrow', NAMED_KEYS.ArrowDown],
  '→': ['Right arrow', NAMED_KEYS.ArrowRight],
  Space: ['Space', 32],
  Return: ['Return', NAMED_KEYS.Enter],
  Esc: ['Escape', NAMED_KEYS.Escape],
};

/** Throws for a name that is not a key's. */
export function padKey(face: string): PadKey {
  const [label, code] = /^[!-~]$/.test(face) ? [face, face.charCodeAt(0)] : (KEYS[face] ?? []);
  if (label && code) return { face, label, code };
  throw new Error(`"${face}" is not a key: write one character, or one of ${Object.keys(KEYS).join(' ')}`);
}

const codeIn = (source: string): string => source.toUpperCase().replace(/"[^"\n]*"?|REM.*| /g, '');

export const readsLines = (source: string): boolean => codeIn(source).includes('INPUT');
export const readsKeys = (source: string): boolean => /GET|-16384|49152/.test(codeIn(source));

/** For a program whose author has named no keys: those that it compares a string with, and the usual ones. */
export function guessKeys(source: string): string[] {
  if (!readsKeys(source)) return [];
  const compared = [...source.matchAll(/(?:IF|OR|AND)\s*\w+\$\s*(?:=|<\s*>)\s*"([!#-~])"/gi)].map(([, key]) => key);
  return [...ARROWS, 'Space', 'Return', ...[...new Set(compared)].slice(0, MOST_GUESSED)];
}

export const isArrow = ({ face }: PadKey): boolean => ARROWS.includes(face);
