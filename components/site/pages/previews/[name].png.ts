import type { APIContext, GetStaticPathsResult } from 'astro';
import { SITE_URL } from '../../base-path.ts';
import { drawCard, type TitleCard, titleCards } from '../../previews/previews.ts';

export function getStaticPaths(): GetStaticPathsResult {
  return SITE_URL ? titleCards().map((card) => ({ params: { name: card.name }, props: { card } })) : [];
}

export function GET({ props }: APIContext<{ card: TitleCard }>): Response {
  return new Response(drawCard(props.card), { headers: { 'Content-Type': 'image/png' } });
}
