// Pieces of patterns for a line's code: its text in capitals, with the number blanked and the inside of each string,
// remark and DATA statement masked.

export const MASK = '·';
/** A statement starts here, or ends here. */
export const START = '(?<=(?:^|:|THEN) *)';
export const END = '(?= *(?::|$))';
/** Anywhere later in a statement that has this keyword. */
export const within = (keyword: string): string => `(?<=${keyword}[^:]*)`;
export const NAME = '[A-Z][A-Z\\d]*[$%]?';
/** A pair of parentheses, with up to one more level inside. */
export const BRACKETS = '\\((?:[^():]|\\([^():]*\\))*\\)';
export const VARIABLE = `${NAME}(?:${BRACKETS})?`;
export const STRING = `"${MASK}*"`;
/** A value has just ended. */
export const AFTER_VALUE = '(?<=[\\w)$%"] *)';

/** A regular expression, written without doubled backslashes, that tells where its groups are. */
export const pattern = (strings: TemplateStringsArray, ...parts: string[]): RegExp =>
  new RegExp(String.raw(strings, ...parts), 'dg');
