import { readFileSync } from 'node:fs';
import { createHighlighter, createJavaScriptRegexEngine, createOnigurumaEngine } from 'shiki';
import { describe, expect, test } from 'vitest';
import { highlightLine } from '../../../components/grammar/highlight.ts';
import { grammar, SCOPES } from '../../../components/grammar/textmate.ts';
import { filesIn } from '../../../components/tooling/site-files.ts';
import { keywordOf } from '../../../emulator/applesoft/keywords.ts';
import { scanTokens, splitLineNumber } from '../../../emulator/applesoft/tokenizer.ts';

const engines = { Oniguruma: createOnigurumaEngine(import('shiki/wasm')), JavaScript: createJavaScriptRegexEngine() };
const caseLines = new Set(
  filesIn('tests/conformance')
    .filter((file) => file.endsWith('.cases'))
    .flatMap((file) => readFileSync(`tests/conformance/${file}`, 'utf8').split('\n'))
    .filter((line) => line.trim() && !/^[#@]/.test(line)),
);

/** The keywords that the machine stores for a line, with their places. */
function storedKeywords(line: string) {
  return scanTokens(line, splitLineNumber(line)?.rest)
    .filter(({ byte }) => keywordOf(byte))
    .map(({ start, end }) => [start, end]);
}

describe.each(Object.entries(engines))('the grammar under the %s engine', async (_, engine) => {
  const highlighter = await createHighlighter({ langs: [grammar], themes: [], engine });
  const language = highlighter.getLanguage('applesoft');

  function spansOf(line: string) {
    return language.tokenizeLine(line, null).tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const kind = Object.entries(SCOPES).find(([, scope]) => scope === scopes.at(-1))?.[0];
      const end = Math.min(endIndex, line.length);
      return kind && end > startIndex ? [{ start: startIndex, end, kind }] : [];
    });
  }

  const kindsByCharacter = (spans) =>
    spans.flatMap(({ start, end, kind }) => Array.from({ length: end - start }, (_, at) => `${start + at} ${kind}`));

  test('finds the keywords that the tokenizer finds, on every line of the conformance cases', () => {
    expect(caseLines.size).toBeGreaterThan(1500);
    for (const line of caseLines) {
      const keywords = spansOf(line).filter(({ kind }) => ['keyword', 'operator', 'function'].includes(kind));
      expect(
        keywords.map(({ start, end }) => [start, end]),
        line,
      ).toEqual(storedKeywords(line));
    }
  });

  test('colours every character of those lines as the editor does', () => {
    for (const line of caseLines) {
      expect(kindsByCharacter(spansOf(line)), line).toEqual(kindsByCharacter(highlightLine(line)));
    }
  });

  test.each([
    ['FORI=1TO9', 'keyword FOR|variable I|operator =|number 1|keyword TO|number 9'],
    ['SCORE', 'variable SC|operator OR|variable E'],
    ['1 0 ?ATN(A1$)', 'line-number 1 0|keyword ?|function ATN|variable A1$'],
    ['A TO B', 'variable A|keyword TO|variable B'],
    ['A T O', 'keyword A T|variable O'],
    ['PRINT "A:REM', 'keyword PRINT|string "A:REM'],
    ['REM "A":END', 'keyword REM|remark  "A":END'],
    ['DATA TO,":":END', 'keyword DATA|data  TO,|string ":"|keyword END'],
    ['X=1.5E3', 'variable X|operator =|number 1.5E3'],
  ])('reads %s', (line, expected) => {
    expect(
      spansOf(line)
        .map(({ start, end, kind }) => `${kind} ${line.slice(start, end)}`)
        .join('|'),
    ).toBe(expected);
  });
});

test('a character beyond ASCII is not taken for a token', () => {
  expect(highlightLine('º±')).toEqual([]);
});
