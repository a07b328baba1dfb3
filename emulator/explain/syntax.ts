// The commonest causes of ?SYNTAX ERROR. Lint knows many more, but is too large to travel with a machine.
import { COMMA } from '../applesoft/characters.ts';
import { KEYWORDS, type Keyword, keywordOf, kindOf } from '../applesoft/keywords.ts';
import { checkSyntax } from '../applesoft/syntax.ts';
import { tokenize } from '../applesoft/tokenizer.ts';
import { ITEM_POINTER } from '../applesoft/zero-page.ts';
import { COMMON_HABITS } from '../words/common-habits.ts';
import { byLikelihood } from '../words/likelihood.ts';
import { slipsBetween } from '../words/spelling.ts';
import type { Scene } from './scene.ts';
import type { Statement, Text } from './text.ts';

const parses = (text: string): boolean => !checkSyntax(tokenize(text));
const unspaced = ({ bytes }: Text): string =>
  Array.from(bytes, (byte) => keywordOf(byte) ?? String.fromCharCode(byte)).join('');

/** The DATA statement whose item READ could not take, if that is what failed. */
export function faultyData(scene: Scene): Statement | undefined {
  return scene.text.has('READ') && parses(unspaced(scene.text))
    ? scene.statementAt(scene.memory.word(ITEM_POINTER))
    : undefined;
}

function badItem(scene: Scene, { text }: Statement): string {
  const at = scene.memory.word(ITEM_POINTER);
  const start = text.start + Math.max(0, text.between(text.start, at).words.lastIndexOf(',')) + 1;
  const length = text.between(at, text.end).bytes.indexOf(COMMA);
  const item = text.between(start, length < 0 ? text.end : at + length);
  const { expression, statement } = scene;
  const wanted = scene.typeOf(expression) === 'string' ? 'nothing after a closing quotation mark' : 'a number';
  return `READ ${expression}${statement?.line === undefined ? '' : `, in line ${statement.line},`} wanted ${wanted}, but the next item is ${item}.`;
}

function misspelling(typed: string): string | undefined {
  const leading = keywordOf(tokenize(typed)[0]) ?? '';
  const guesses = KEYWORDS.filter((keyword) => keyword.length > 2 && kindOf(keyword) === 'statement')
    .sort(byLikelihood)
    .flatMap((keyword) => [0, -1, 1].map((more): [string, Keyword] => [typed.slice(0, keyword.length + more), keyword]))
    .filter(
      ([word, keyword]) =>
        !word.startsWith(keyword) &&
        !leading.startsWith(word) &&
        /^[A-Z][A-Z\d]+$/.test(word) &&
        slipsBetween(word, keyword) === 1 &&
        parses(keyword + typed.slice(word.length)),
    );
  const [word, keyword] = guesses.find(([word]) => !/[A-Z]/.test(typed.charAt(word.length))) ?? guesses[0] ?? [];
  return word && `${word} is not a keyword. Did you mean ${keyword}?`;
}

/** A keyword with the letters of a name against it, in a statement that is sound once the name is plain. */
function hiddenKeyword(text: Text): string | undefined {
  const { words, start, end } = text;
  for (const [at, keyword] of words.entries()) {
    if (!/^[A-Z]{2,}$/.test(keyword) || (at === 0 && /^(IF|FOR)$/.test(keyword))) continue;
    let [first, last] = [at, at + 1];
    while (/^[A-Z]$/.test(words[first - 1] ?? '')) first--;
    while (/^[A-Z]$/.test(words[last] ?? '')) last++;
    const renamed = `${unspaced(text.between(start, start + first))}X${unspaced(text.between(start + last, end))}`;
    if (!parses(renamed)) continue;
    const name = words.slice(first, last).join('');
    return `${name} cannot be a name, because ${name === keyword ? 'it is a keyword' : `it hides the keyword ${keyword}`}.`;
  }
  return undefined;
}

function punctuation(text: Text): string | undefined {
  const { words } = text;
  const unclosed = words.filter((word) => word.endsWith('(')).length - words.filter((word) => word === ')').length;
  if (unclosed !== 0) return `${text} is missing ${unclosed > 0 ? 'a closing' : 'an opening'} parenthesis.`;
  if (text.has('IF') && !text.has('THEN', 'GOTO')) return `${text} has no THEN after its condition.`;
  if (text.has('FOR') && !text.has('TO')) return `${text} has no TO. (And no name can begin with FOR.)`;
  if (/INPUT "+[^";]/.test(text.code)) return 'INPUT needs a semicolon after its prompt.';
  return undefined;
}

export function syntax(scene: Scene): string | undefined {
  const { text, read, at } = scene;
  const data = faultyData(scene);
  if (data) return badItem(scene, data);
  const code = text.words.join('');
  const typed = unspaced(text);
  if (text.has('GET') && parses(typed))
    return `GET ${scene.expression} wanted a digit. To take any key, GET a string variable.`;
  if (/[a-z]/.test(code)) return `${text} has small letters outside quotation marks; keywords and names need capitals.`;
  const habit = Object.entries(COMMON_HABITS).find(
    ([word]) => code.includes(word) && !(word === 'MOD' && /(^|[^\w)])MOD|MODE/.test(code)),
  );
  if (habit) return `Applesoft has no ${habit[0]}. ${habit[1]}`;
  const afterThen = text.between(text.start + read.words.lastIndexOf('THEN') + 1, text.end);
  const rest = String(text.between(at, text.end));
  const stopped = rest
    ? `understood ${at > text.start ? `${read}, but not` : 'nothing of'} ${rest}`
    : `expected more after ${text}`;
  const where = /^\w+$/.test(text.code) ? `has no statement ${text}` : stopped;
  const isAssignment = /^\w+[$%]?=/.test(code) && !text.has('TO');
  const [first, second] = isAssignment
    ? [hiddenKeyword(text), misspelling(unspaced(afterThen))]
    : [misspelling(unspaced(afterThen)), hiddenKeyword(text)];
  return scene.statement && (first ?? punctuation(text) ?? second ?? `Applesoft ${where}.`);
}
