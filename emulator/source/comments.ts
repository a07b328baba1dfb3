// Rows with no number that are meant for people, in the ways of other languages.
import type { Row } from './rows.ts';

/** None of these can start a statement. The weaker ones, which can go on with one, must be followed by words. */
const COMMENT =
  /^(['#]|\/\/|\/\*|<!--|;($|[;=*-]{2}|[A-Z]{5,}\s*$|\s*[A-Z]+[,.:']?\s+[A-Z\d$])|(--|[*!;])\s+[A-Z][A-Z']+(\s|$))/i;
const BLOCK_ENDS: Readonly<Record<string, string>> = { '/*': '*/', '<!': '-->' };

export const looksLikeComment = ({ body, prompted }: Row): boolean => !prompted && COMMENT.test(body);

/** Leaves out comments that run over several rows. One that is never closed is no such comment. */
export function withoutBlockComments(rows: readonly Row[]): Row[] {
  const kept: Row[] = [];
  let open: { ending: string; from: number } | undefined;
  for (const row of rows) {
    const body = row.body.trimEnd();
    if (!open && /^(\/\*|<!--)(\*|\s|$)/.test(body)) open = { ending: BLOCK_ENDS[body.slice(0, 2)], from: kept.length };
    kept.push(row);
    if (open && body.endsWith(open.ending)) {
      kept.length = open.from;
      open = undefined;
    }
  }
  return kept;
}
