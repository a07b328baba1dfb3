import { encodeShareLink, type SharedProgram } from '../../runtime/share-link.ts';

/** Room for the toolbar, the screen and its controls, and for each line of the listing, in pixels. */
const FRAME_HEIGHT = 524;
const LINE_HEIGHT = 21;
const MOST_LINES_SHOWN = 24;

/** Control characters become references too, since editors and the HTML parser would change them. */
function escapeHtml(text: string, special: RegExp): string {
  const named: Readonly<Record<string, string | undefined>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(special, (character) => `&${named[character] ?? `#${character.charCodeAt(0)}`};`);
}

const escapeText = (text: string): string => escapeHtml(text, /[&<>]|[^\n -\uffff]/g);
const escapeAttribute = (text: string): string => escapeHtml(text, /[&<>"]|[^ -\uffff]/g);

export function scriptSnippet(site: string, { source, attributes = {} }: SharedProgram): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value ? ` ${name}="${escapeAttribute(value)}"` : ` ${name}`,
  );
  return `<script type="module" src="${escapeAttribute(site)}embed/applesoft.js"></script>
<applesoft-listing${written.join('')}><pre>${escapeText(source)}</pre></applesoft-listing>`;
}

export async function iframeSnippet(site: string, program: SharedProgram): Promise<string> {
  const lines = program.attributes?.['screen-only'] === undefined ? program.source.split('\n').length : 0;
  const height = FRAME_HEIGHT + Math.min(lines, MOST_LINES_SHOWN) * LINE_HEIGHT;
  const url = `${escapeAttribute(site)}embed/${await encodeShareLink(program)}`;
  return `<iframe src="${url}" title="An Applesoft BASIC program" width="100%" height="${height}" style="border:0" loading="lazy"></iframe>`;
}
