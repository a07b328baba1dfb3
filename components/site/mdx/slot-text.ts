import type { AstroGlobal } from 'astro';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** The text in rendered HTML, with its spacing. */
export function textOfHtml(html: string): string {
  return html.replace(/<[^>]*>/g, '').replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name]);
}

/** The plain text between a component's tags. */
export async function slotText(slots: AstroGlobal['slots']): Promise<string> {
  const text = textOfHtml((await slots.render('default')) ?? '');
  return text.replaceAll('’', "'").replace(/\s+/g, ' ').trim();
}
