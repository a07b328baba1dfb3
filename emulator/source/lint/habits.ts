import { KEYWORDS } from '../../applesoft/keywords.ts';
import type { Habit } from '../../words/habit.ts';
import { HABITS } from '../../words/habits.ts';
import { BRACKETS, pattern, START } from '../../words/patterns.ts';
import type { Code } from './code.ts';
import type { Cause } from './fault.ts';
import type { Names } from './names.ts';

type WordPlace = Exclude<Habit['place'], RegExp>;

const WORD_ENDS = '(?![A-Z$%_])';
const NOT_ASSIGNED = `(?!\\d* *(?:${BRACKETS} *)?=)`;
const SURROUNDINGS: Readonly<Record<WordPlace, (words: string) => RegExp>> = {
  statement: (words) => pattern`${START}(?:${words})${WORD_ENDS}${NOT_ASSIGNED}`,
  anywhere: (words) => pattern`(?<![A-Z])(?:${words})${WORD_ENDS}${NOT_ASSIGNED}`,
  between: (words) =>
    pattern`(?<=[\d)$%"]|[\w)$%"] +)(?<!(?:^|[^A-Z])(?:PRINT|IF|THEN|LET|INPUT|READ|GET|DIM|FOR|NEXT|TO|AND|OR|NOT|ON|STEP|AT|FN) *|[A-Z]\d+)(?:${words})(?= +[\w("-]|[\d(])`,
  function: (words) => pattern`(?<![A-Z_]|\bFN *)(?:${words})(?= *\()`,
  value: (words) => pattern`(?<![\w.]|\b(?:FN|ON) *)(?:${words})(?![\w$%]| *\()`,
};

const unspaced = (word: string): string => word.replaceAll(' ', '');

interface Finder {
  readonly place: WordPlace;
  readonly found: RegExp;
  readonly habits: ReadonlyMap<string, Habit>;
}

const FINDERS = (Object.keys(SURROUNDINGS) as WordPlace[]).map((place): Finder => {
  const pairs = HABITS.filter((habit) => habit.place === place).flatMap((habit) =>
    habit.words.map((word) => [word, habit] as const),
  );
  const longestFirst = pairs.map(([word]) => word).sort((first, second) => second.length - first.length);
  const words = longestFirst.map((word) => word.replace(/[$.]/g, '\\$&').replaceAll(' ', ' *')).join('|');
  return {
    place,
    found: SURROUNDINGS[place](words),
    habits: new Map(pairs.map(([word, habit]) => [unspaced(word), habit])),
  };
});

/** In a line that parses, the word is being taken for a variable. This says whether the program can mean it so. */
function mayBeMeant(word: string, place: WordPlace, after: string, names: Names): boolean {
  const keyword = KEYWORDS.find((keyword) => word.startsWith(keyword));
  const name = unspaced(word).slice(keyword?.length);
  if (place === 'anywhere') return names.isAssigned(word) || (names.isSet(word) && !/^ +[A-Z]/.test(after));
  if (place !== 'statement') return names.isSet(name, place === 'function');
  if (keyword === 'GOTO' || keyword === 'RESUME' || keyword === 'CALL') return names.isSet(name);
  // WHILE X = 1 sets a variable named WHILEX.
  if (!keyword) return !/^ +[A-Z]/.test(after);
  // PRINTF "A" prints F first, and INPUT LINE asks for a variable named LINE.
  return !/^ *["(]|^ +\w/.test(after) || (keyword !== 'DIM' && (word.includes(' ') || names.isSet(name)));
}

/** Words of other BASICs and languages. */
export function foreignWords(code: Code, names: Names): Cause[] {
  return FINDERS.flatMap(({ place, found, habits }) =>
    code.matches(found).flatMap(({ 0: word, index: start }): Cause[] => {
      const end = start + word.length;
      const after = code.masked.slice(end);
      const isMeant =
        code.stop && place !== 'value'
          ? place !== 'statement' && names.isAssigned(word)
          : mayBeMeant(word, place, after, names);
      const habit = habits.get(unspaced(word));
      if (isMeant || !habit) return [];
      const cause = { start, end, message: `Applesoft has no ${word}. ${habit.advice}` };
      if (habit.fix === undefined) return [cause];
      // Empty parentheses go with the word, and so does the space after a word that is dropped.
      const [spare] = /^ *\(\);?/.exec(after) ?? (habit.fix === '' ? /^ */.exec(after) : undefined) ?? [''];
      const fix = { start, end: end + spare.length, text: habit.fix };
      return [code.isMendedBy(fix) ? { ...cause, fix } : cause];
    }),
  );
}

/** Symbols of other BASICs and languages. They are looked for only in a statement that fails. */
export function foreignSymbols(code: Code): Cause[] {
  return HABITS.flatMap(({ words, place, advice, fix }) =>
    (place instanceof RegExp ? code.causes([place, '', fix]) : []).map((cause) => {
      const symbol = words.find((word) => code.masked.slice(cause.start, cause.end).includes(word.toUpperCase()));
      return { ...cause, message: symbol ? `Applesoft does not use ${symbol} like this. ${advice}` : advice };
    }),
  );
}
