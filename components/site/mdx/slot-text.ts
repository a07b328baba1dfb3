import type { AstroGlobal } from 'astro';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** The plain text between a component's tags. */
export async function slotText(slots: AstroGlobal['slots']): Promise<string> {
  const html = (await slots.render('default')) ?? '';
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name])
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .trim();
}
