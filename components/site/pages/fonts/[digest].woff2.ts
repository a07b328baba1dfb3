import type { APIContext, GetStaticPathsResult } from 'astro';
import { bookFonts, type Font } from '../../book/fonts.ts';

export async function getStaticPaths(): Promise<GetStaticPathsResult> {
  return (await bookFonts()).map(({ digest, woff2 }) => ({ params: { digest }, props: { woff2 } }));
}

export function GET({ props }: APIContext<Pick<Font, 'woff2'>>): Response {
  return new Response(props.woff2, { headers: { 'Content-Type': 'font/woff2' } });
}
