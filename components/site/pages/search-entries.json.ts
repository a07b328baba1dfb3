import { readBook } from '../book/book.ts';
import { searchEntries } from '../search/entries.ts';

export function GET(): Response {
  return Response.json(searchEntries(readBook()));
}
