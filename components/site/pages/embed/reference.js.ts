import { readBook } from '../../book/book.ts';
import { plainText } from '../../book/nodes.ts';

/** What the editor's completion, hover help and error marks link to. A module, since a host may forbid fetching. */
export function GET(): Response {
  const book = readBook();
  const keywords = book.keywords.flatMap(({ keyword, also, syntax, summary, url }) =>
    [keyword, ...also].map((name) => [name, { syntax, summary: plainText(summary), url }]),
  );
  const reference = {
    keywords: Object.fromEntries(keywords),
    addresses: book.addresses.map(({ value, name, use, summary, url }) => ({
      value,
      name,
      use,
      summary: plainText(summary),
      url,
    })),
    errors: Object.fromEntries(book.errors.map(({ name }) => [name, book.error(name)?.url])),
  };
  return new Response(`export default ${JSON.stringify(reference)};`, {
    headers: { 'Content-Type': 'text/javascript' },
  });
}
