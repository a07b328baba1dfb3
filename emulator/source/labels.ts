// Sources for preprocessors and other BASICs, which jump to labels. Typed in, they would fail in puzzling ways.
import { LONGEST_TYPED_LINE } from '../applesoft/tokenizer.ts';
import { describePlace, SourceError } from './listing.ts';
import { parses } from './recognize.ts';
import type { Row } from './rows.ts';

const LABEL = /^(?:([@.:#*!]|LABEL +)([A-Z_][\w.]*):?(?:\s|$)|([A-Z_][\w.]*):|\[([A-Z_][\w.]*)\])/i;
/** A statement that ends by jumping to names. */
const JUMP = /(?:GO ?TO|GO ?SUB|THEN(?! *GO)) *((?:[@.#*![]?[A-Z_][\w.]*\]? *, *)*[@.#*![]?[A-Z_][\w.]*\]?)\s*$/i;

function targetsIn({ body }: Row): string[] {
  const code = body.slice(0, LONGEST_TYPED_LINE).replace(/"[^"]*"?|(\bREM\b|').*/gi, '');
  return code.split(/:|\bELSE\b/i).flatMap((statement) => {
    const [jump = '', names = ''] = JUMP.exec(statement) ?? [];
    const isStatement = /^THEN/i.test(jump) && parses(names);
    return isStatement ? [] : (names.toUpperCase().match(/[A-Z_][\w.]*/g) ?? []);
  });
}

/** The refusal of a text in which an unnumbered row is a label that something jumps to. */
export function checkLabels(rows: readonly Row[]): SourceError | undefined {
  const labels = rows.flatMap((row) => {
    const [written, , ...names] = LABEL.exec(row.body) ?? [];
    return written ? [{ row, written: written.trim(), name: names.join('').toUpperCase() }] : [];
  });
  const targets = new Set(labels.length > 0 ? rows.flatMap(targetsIn) : []);
  const label = labels.find(({ name }) => targets.has(name));
  if (!label) return undefined;
  const { row, written } = label;
  const dialect = written.startsWith('@')
    ? 'Virtual BASIC and other preprocessors'
    : 'QuickBASIC and some preprocessors';
  return new SourceError(
    `${describePlace(row.index)} is a label (${written}). The program is in a dialect with labels in place of line ` +
      `numbers, as ${dialect} have. Convert it with its own tool, or give it line numbers.`,
    row.index,
  );
}
