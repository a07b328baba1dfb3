// Reduces a phrase to what it is about, so that "how do I clear the screen?" meets "clearing the screen".

const AMERICAN: readonly (readonly [RegExp, string])[] = [
  [/(col|behavi|neighb|fav|hon|flav)or(?=$|s$|ed$|ing$|ful$|ite)/, '$1our'],
  [/(cent|met)er(s?)$/, '$1re$2'],
  [/^center(ed|ing)$/, 'centr$1'],
  [/(initial|recogn|optim|organ|capital|normal|minim|maxim|summar|util)iz/, '$1is'],
  [/^(cancel|label|travel|model|signal)(ed|ing)$/, '$1l$2'],
  [/^gray/, 'grey'],
  [/^analog$/, 'analogue'],
  [/^misspelled$/, 'misspelt'],
  [/^maths?$/, 'arithmetic'],
];

/** The manual's spelling of a word in small letters. */
export const british = (word: string): string => AMERICAN.reduce((spelt, [from, to]) => spelt.replace(from, to), word);

const FILLERS = new Set(
  `a an the to of in on at for from with by into is are was be it its this that my your i me we you do does did can could
  how what whats why when where which there some something use using make making want need please way applesoft basic
  apple statement command keyword example examples equivalent mean means meaning work works`.split(/\s+/),
);

export const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[a-z\d]+/g) ?? [];

export const isFiller = (word: string): boolean => FILLERS.has(word);

/** Cuts the endings that English adds. It need only give a word's forms the same stem. */
export function stemOf(word: string): string {
  const singular = british(word)
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=..[^su])s$/, '');
  return singular
    .replace(/(?<=[aeiouy].+)(ing|ed)$/, '')
    .replace(/(?<=..)e$/, '')
    .replace(/(?<=..)(.)\1$/, '$1');
}

export const termsOf = (text: string): string[] => [
  ...new Set(
    wordsOf(text)
      .filter((word) => !isFiller(word) && !/^\d$/.test(word))
      .map(stemOf),
  ),
];
