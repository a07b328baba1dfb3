import { TOKEN } from '../../applesoft/keywords.ts';
import type { Token } from '../../applesoft/tokenizer.ts';
import type { Fault } from './fault.ts';

/** In a line's tokens, one character each: what follows `&`, a number (its E is no name), or a name. */
const NAMES = new RegExp(
  `${String.fromCharCode(TOKEN['&'])}[^:]*|[\\d.]+(?:E\\d*)?|(${String.fromCharCode(TOKEN.FN)}?)([A-Z][A-Z\\d]*)([$%]?)(\\(?)`,
  'g',
);

/** Finds names that differ only after their second character. Give it the lines in order. */
export class VariableNames {
  private readonly spellings = new Map<string, Set<string>>();

  check(tokens: readonly Token[]): Fault[] {
    const code = tokens.map(({ byte, context }) => (context === 'code' ? String.fromCharCode(byte) : '"')).join('');
    return [...code.matchAll(NAMES)].flatMap(({ 1: fn, 2: letters, 3: suffix, 4: bracket, index }): Fault[] => {
      if (!letters) return [];
      const name = letters + suffix;
      const key = fn + letters.slice(0, 2) + suffix + bracket;
      const seen = this.spellings.get(key) ?? new Set([name]);
      this.spellings.set(key, seen);
      if (seen.has(name)) return [];
      seen.add(name);
      const [first] = seen;
      const kind = fn ? 'function' : bracket ? 'array' : 'variable';
      const message = `${name} and ${first} are the same ${kind}: only the first two characters of a name count.`;
      const at = index + fn.length;
      return [
        {
          rule: 'same-variable',
          severity: 'warning',
          message,
          start: tokens[at].start,
          end: tokens[at + name.length - 1].end,
        },
      ];
    });
  }
}
