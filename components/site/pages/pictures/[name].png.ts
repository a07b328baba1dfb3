import { basename } from 'node:path';
import type { APIContext, GetStaticPathsResult } from 'astro';
import { readBook } from '../../book/book.ts';
import { type Picture, pictureOf } from '../../book/pictures.ts';
import { exhibits, stillOf } from '../../gallery/gallery.ts';

export function getStaticPaths(): GetStaticPathsResult {
  const pictures = readBook().pages.flatMap(({ listings }) => listings.flatMap((listing) => pictureOf(listing) ?? []));
  const distinct = new Map(
    [...pictures, ...exhibits().map(stillOf)].map(({ url, png }) => [basename(url, '.png'), png]),
  );
  return [...distinct].map(([name, png]) => ({ params: { name }, props: { png } }));
}

export function GET({ props }: APIContext<Pick<Picture, 'png'>>): Response {
  return new Response(props.png, { headers: { 'Content-Type': 'image/png' } });
}
