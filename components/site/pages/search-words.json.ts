import { readBook } from '../book/book.ts';
import { proseWords } from '../search/prose-words.ts';

export function GET(): Response {
  return Response.json(proseWords(readBook()));
}
