import { minifySync, parseSync, Visitor } from 'vite';
import { namesToKeep } from './worker-names.ts';

/** Most routines start by unpacking some of these, as in `const { ram, bus } = machine`. */
const OFTEN_UNPACKED = ['ram', 'bus', 'cpu', 'view'];
const LETTERS = 'lhucdfpgvwkjqz';
/** Names in capitals are keywords and commands, which are looked up as text. */
const SHORTENED = /^[a-z]\w/;

/**
 * Shortens the worker's variables and properties. Those that are often unpacked get one letter as both, everywhere,
 * which makes the routines more alike and so compresses better than a minifier's choice.
 */
export function shortenNames(code: string): string {
  const reserved = namesToKeep(code);
  const names = new Map<number, string>();
  new Visitor({ Identifier: ({ start, name }) => void names.set(start, name) }).visit(
    parseSync('worker.js', code).program,
  );
  const taken = new Set(names.values());
  const free = [...LETTERS].filter((letter) => !taken.has(letter));
  const letters = new Map(
    OFTEN_UNPACKED.filter((name) => !reserved.includes(name)).map((name, index) => [name, free[index] ?? name]),
  );
  const lettered = code.replace(/[\w$]+/g, (word, at) => (names.get(at) === word && letters.get(word)) || word);
  const options = {
    module: true,
    mangle: { reserved: [...letters.values()] },
    mangleProps: { include: SHORTENED, reserved },
  };
  return minifySync('worker.js', lettered, options).code;
}
