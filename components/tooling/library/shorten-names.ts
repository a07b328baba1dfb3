import { minifySync, parseSync, Visitor } from 'vite';
import { namesToKeep } from './worker-names.ts';

/** Most routines start by unpacking some of these, as in `const { ram, bus } = machine`. */
const OFTEN_UNPACKED = ['ram', 'bus', 'cpu', 'view'];
const LETTERS = 'lhucdfpgvwkjqz';
/** Names in capitals are keywords and commands, which are looked up as text. */
const SHORTENED = /^[a-z]\w/;

/** By where each starts. */
function identifiersIn(code: string): Map<number, string> {
  const names = new Map<number, string>();
  new Visitor({ Identifier: ({ start, name }) => void names.set(start, name) }).visit(
    parseSync('worker.js', code).program,
  );
  return names;
}

/**
 * Returns the function that shortens the variables and properties in any piece of the worker, given all its code.
 * Those that are often unpacked get one letter as both, everywhere, which makes the routines more alike and so
 * compresses better than a minifier's choice.
 */
export function nameShortener(whole: string): (piece: string) => string {
  const reserved = namesToKeep(whole);
  const taken = new Set(identifiersIn(whole).values());
  const free = [...LETTERS].filter((letter) => !taken.has(letter));
  const letters = new Map(
    OFTEN_UNPACKED.filter((name) => !reserved.includes(name)).map((name, index) => [name, free[index] ?? name]),
  );
  const shorten = (code: string, cache?: Record<string, string | false>): ReturnType<typeof minifySync> => {
    const names = identifiersIn(code);
    const lettered = code.replace(/[\w$]+/g, (word, at) => (names.get(at) === word && letters.get(word)) || word);
    return minifySync('worker.js', lettered, {
      module: true,
      mangle: { reserved: [...letters.values()] },
      mangleProps: { include: SHORTENED, reserved, cache },
    });
  };
  const { mangleCache } = shorten(whole);
  return (piece) => shorten(piece, mangleCache).code;
}
