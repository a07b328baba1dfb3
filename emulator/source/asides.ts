import { programsInArticle } from './article.ts';
import { isNumbered, type Listing } from './listing.ts';
import { splitRows } from './rows.ts';

const ASIDE = /^(['#;!]|\/[/*]|<!--|REM|(--|\*) +[A-Z])/i;

/** Whether writing the listing out would lose what its author put in `source`: comments, continued rows, other programs. */
export function hasAsides(source: string, { lines }: Listing): boolean {
  const wrapped = lines.filter(isNumbered).filter(({ row, lastRow }) => lastRow > row);
  const isInLine = (index: number): boolean => wrapped.some(({ row, lastRow }) => index > row && index <= lastRow);
  const isAside = splitRows(source).some(({ index, body, prompted }) =>
    /\\\s*$/.test(body) ? isInLine(index + 1) : !prompted && ASIDE.test(body) && !isInLine(index),
  );
  return isAside || programsInArticle(source).length > 1;
}
