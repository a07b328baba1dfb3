// What a program's text shows that it will do, for the choices that must be made before it runs.
import { asTyped } from '../../emulator/source/as-typed.ts';
import { highlightLine } from '../grammar/highlight.ts';

/** The keywords and numbers of a text, each between spaces. Nothing in a string, a remark or DATA counts. */
function wordsOf(text: string): string {
  const words = text.split('\n').flatMap((row) =>
    highlightLine(asTyped(row)).map(({ keyword, kind, start, end }) => {
      return keyword ?? (kind === 'number' ? row.slice(start, end).trim() : '_');
    }),
  );
  return ` ${words.join(' ')} `;
}

/** It draws, or places the cursor: by VTAB, or by a POKE to the window's top or bottom or the cursor's row. */
export function needsWholeScreen(text: string): boolean {
  return / (GR|HGR2?|VTAB|POKE 3[457]) /.test(wordsOf(text));
}

/** It asks for keys, or looks at the keyboard's address. After DOS's READ, INPUT is answered by a file. */
export function readsKeyboard(text: string): boolean {
  return / (INPUT|GET|PEEK (- 16384|49152)) /.test(wordsOf(text)) && !/"READ /i.test(text);
}
