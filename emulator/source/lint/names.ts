import { keywordOf } from '../../applesoft/keywords.ts';
import { NAME, pattern, START } from '../../words/patterns.ts';
import type { Code } from './code.ts';

/** In the text that `spell` gives. The E of a number is no name. */
const NAMES = /[\d.]+(?:E\d*)?|([A-Z][A-Z\d]*[$%]?)(\(?)/g;
const ASSIGNMENTS = /(?<=^|:| then | let | for )[A-Z][A-Z\d]*[$%]?(?:\((?=.*\) ?=)|(?==))/g;
/** Machine code may store into any variable that it is given. */
const LISTS = /(?<= (?:input|read|get|dim|recall|def) |&| call [^:,]*,)[^:]*/g;
const WORDS = pattern`${NAME}`;
const ASSIGNED_WORDS = pattern`(?:${START}|(?<=\b(?:LET|FOR) +))${NAME}(?=(?:\([^=]*\))? *=)|(?<=\b(?:DIM|READ|INPUT)(?: |\b[^:]*[,;]) *)${NAME}(?= *(?:[(,:]|$))`;

/** A line as the machine reads it: no spaces, but for those around keywords, which are in small letters. */
function spell({ tokens }: Code): string {
  const words = tokens.map(({ byte, context }) => {
    const word = context === 'code' ? (keywordOf(byte) ?? String.fromCharCode(byte)) : '"';
    return word.length > 1 ? ` ${word.toLowerCase()} ` : word;
  });
  return words.join('');
}

const keyOf = (name: string, isArray: boolean): string => name.replace(/^(\w\w)\w+/, '$1') + (isArray ? '(' : '');

const keysIn = (text: string): string[] =>
  [...text.matchAll(NAMES)].flatMap(([, name, bracket]) => (name ? [keyOf(name, bracket !== '')] : []));

/** What a whole program does with its variables, which tells a name that is meant from a word that is not Applesoft. */
export class Names {
  /** For each variable, how often it is named, and how often it is given a value. */
  private readonly uses = new Map<string, number>();
  private readonly stores = new Map<string, number>();
  private readonly assignedWords = new Set<string>();
  private readonly words = new Set<string>();

  constructor(lines: readonly Code[]) {
    const count = (counts: Map<string, number>, keys: readonly string[]): void => {
      for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    };
    for (const line of lines) {
      const text = spell(line);
      count(this.uses, keysIn(text));
      count(this.stores, [...(text.match(ASSIGNMENTS) ?? []), ...(text.match(LISTS) ?? [])].flatMap(keysIn));
      for (const [word] of line.matches(WORDS)) this.words.add(word);
      for (const [word] of line.matches(ASSIGNED_WORDS)) this.assignedWords.add(word);
    }
  }

  isSet(name: string, isArray = false): boolean {
    return this.stores.has(keyOf(name, isArray));
  }

  isRead(name: string, isArray = false): boolean {
    const key = keyOf(name, isArray);
    return (this.uses.get(key) ?? 0) > (this.stores.get(key) ?? 0);
  }

  isWritten(word: string): boolean {
    return this.words.has(word);
  }

  /** The word itself is given a value somewhere, so its writer takes it for a name. */
  isAssigned(word: string): boolean {
    return this.assignedWords.has(word);
  }
}
