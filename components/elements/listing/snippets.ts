import { encodeShareLink, type SharedProgram } from '../../runtime/share-link.ts';

/** Room for the toolbar, the screen, its controls and a message, and for each line of the listing, in pixels. */
const FRAME_HEIGHT = 572;
const LINE_HEIGHT = 21;
const MOST_LINES_SHOWN = 24;

/** Control characters become references too, since editors and the HTML parser would change them. */
function escapeHtml(text: string, special: RegExp): string {
  const named: Readonly<Record<string, string | undefined>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(special, (character) => `&${named[character] ?? `#${character.charCodeAt(0)}`};`);
}

/** A blank line would end Markdown's block of HTML, and `{` may begin a tag of Liquid, Hugo or Vue. */
const escapeText = (text: string): string => escapeHtml(text, /[&<>{]|[^\n -\uffff]|\n(?= *\n)/g);
const escapeAttribute = (text: string): string => escapeHtml(text, /[&<>"{]|[^ -\uffff]/g);

function writeAttributes({ attributes = {} }: SharedProgram, quote: (value: string) => string): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value ? ` ${name}=${quote(value)}` : ` ${name}`))
    .join('');
}

/** For HTML and Markdown. The `div` is what makes Markdown leave the rest alone. */
export function scriptSnippet(site: string, program: SharedProgram): string {
  const attributes = writeAttributes(program, (value) => `"${escapeAttribute(value)}"`);
  return `<script type="module" src="${escapeAttribute(site)}embed/applesoft.js"></script>
<div><applesoft-listing${attributes}><pre>${escapeText(program.source)}</pre></applesoft-listing></div>`;
}

/** A JavaScript string, in the quotes that a line of BASIC seldom holds. */
function stringLiteral(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`;
}

/** For MDX and JSX, which fold the line breaks in text. React loads a script only if it is `async`. */
export function jsxSnippet(site: string, program: SharedProgram): string {
  const lines = program.source.split('\n').map((line) => `      ${stringLiteral(line)},\n`);
  return `<div>
  <script type="module" async src="${escapeAttribute(site)}embed/applesoft.js"></script>
  <applesoft-listing${writeAttributes(program, (value) => `{${stringLiteral(value)}}`)}>
    <pre>{[
${lines.join('')}    ].join('\\n')}</pre>
  </applesoft-listing>
</div>`;
}

export async function iframeSnippet(site: string, program: SharedProgram): Promise<string> {
  const lines = program.attributes?.['screen-only'] === undefined ? program.source.split('\n').length : 0;
  const height = FRAME_HEIGHT + Math.min(lines, MOST_LINES_SHOWN) * LINE_HEIGHT;
  const url = `${escapeAttribute(site)}embed/${await encodeShareLink(program)}`;
  return `<iframe src="${url}" title="An Applesoft BASIC program" width="100%" height="${height}" style="border:0" loading="lazy" allow="fullscreen"></iframe>`;
}
