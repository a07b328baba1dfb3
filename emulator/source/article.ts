// Markdown articles: the programs in their code blocks, without the prose.
import { withoutStandIns } from './characters.ts';
import { rowsOf } from './positions.ts';
import { isCommand, isProgramLine, startsWithKeyword } from './recognize.ts';

export interface ArticleProgram {
  /** The heading above it, or else its first line. */
  readonly title: string;
  /** The article with every other row left empty, so that rows keep their numbers. */
  readonly text: string;
}

interface Block {
  readonly language: string;
  readonly heading: { readonly text: string } | undefined;
  /** By their index in the article. */
  readonly rows: Map<number, string>;
}

const FENCE = /^([ \t>]*(?:[-*+] +|\d+[.)] +)?)(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$))[ {.]*([\w+#-]*)/;
const LIQUID_OR_HTML = /^(\s*)(?:\{%-? *highlight +(\w*).*%\}|<pre\b[^>]*>(?:<code\b[^>]*>)?)/i;
const LIQUID_OR_HTML_END = /\{%-? *endhighlight.*|(<\/code>)?<\/pre>.*/i;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'", nbsp: ' ' };
const HEADING = /^#{1,6} +(\S.*)/;
const INDENTED = /^( {4}|\t)/;
const BASIC = /bas|applesoft|^vb/i;
const OUTPUT = /^(output|out|result|screen)$/i;

const plain = (row: string): string =>
  withoutStandIns(row)
    .replace(/^[\s\]]+/, '')
    .trimEnd();
const isCode = (row: string): boolean => /^\d/.test(plain(row)) && isProgramLine(plain(row));
const isProse = (row: string): boolean => /^[A-Z]\S*( +\S+){2}/i.test(row) && /[a-z]/.test(row) && !isCommand(row);
const codeIn = ({ rows }: Block): string[] => [...rows.values()];

/** Adds the rows of the fenced, Liquid or HTML block that starts at `start`, and gives the index of its last. */
function readBlock(
  rows: readonly string[],
  start: number,
  blocks: Block[],
  heading: Block['heading'],
): number | undefined {
  const [fence, tag] = [FENCE.exec(rows[start]), LIQUID_OR_HTML.exec(rows[start])];
  if (!fence && !tag) return undefined;
  const block: Block = { language: fence?.[3] ?? tag?.[2] ?? '', heading, rows: new Map() };
  blocks.push(block);
  const margin = new RegExp(`^[ \\t${fence?.[1].includes('>') ? '>' : ''}]{0,${(fence ?? tag)?.[1].length}}`);
  const ending = fence ? new RegExp(`^\\s*${fence[2][0]}{${fence[2].length},}\\s*$`) : LIQUID_OR_HTML_END;
  const isHtml = !fence && tag?.[2] === undefined;
  for (let at = fence ? start + 1 : start; at < rows.length; at++) {
    const row = at === start ? rows[at].replace(LIQUID_OR_HTML, '') : rows[at].replace(margin, '');
    const code = row.replace(ending, '');
    block.rows.set(at, isHtml ? code.replace(/&(#?\w+);/g, (found, name: string) => ENTITIES[name] ?? found) : code);
    if (code !== row) return at;
  }
  return rows.length;
}

function splitArticle(rows: readonly string[]): { marked: Block[]; indented: Block[]; outside: string[] } {
  const [marked, indented, outside]: [Block[], Block[], string[]] = [[], [], []];
  let heading: Block['heading'];
  let open: Block | undefined;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const end = readBlock(rows, at, marked, heading);
    if (end === undefined && INDENTED.test(row) && (open || !rows[at - 1]?.trim())) {
      if (!open) indented.push({ language: '', heading, rows: new Map() });
      open = indented[indented.length - 1];
      open.rows.set(at, row);
    } else if (row.trim()) {
      open = undefined;
      const text = HEADING.exec(row)?.[1].trim();
      if (text) heading = { text };
      if (end === undefined) outside.push(row);
      else at = end;
    }
  }
  return { marked, indented, outside };
}

/** A block that is not labelled BASIC may be output, or another language. */
function holdsProgram(block: Block): boolean {
  const rows = codeIn(block).map(plain);
  const numbered = rows.filter((row) => /^\d/.test(row));
  if (BASIC.test(block.language)) return numbered.some((row) => isProgramLine(row) || startsWithKeyword(row));
  return !OUTPUT.test(block.language) && numbered.filter(isProgramLine).length * 3 > numbered.length;
}

function holdsCommands(block: Block): boolean {
  const rows = codeIn(block).map(plain).filter(Boolean);
  return rows.length > 0 && (BASIC.test(block.language) || (block.language === '' && rows.every(isCommand)));
}

const lineNumbers = (block: Block): number[] =>
  codeIn(block)
    .filter(isCode)
    .map((row) => Number.parseInt(plain(row), 10));

/** A block goes on from the last if its line numbers do, under the same heading. */
function joinParts(blocks: readonly Block[]): Block[] {
  const programs: Block[] = [];
  for (const [at, block] of blocks.entries()) {
    const above = blocks[at - 1];
    const goesOn = above && above.heading === block.heading && lineNumbers(block)[0] > (lineNumbers(above).at(-1) ?? 0);
    if (goesOn) for (const [index, row] of block.rows) programs[programs.length - 1].rows.set(index, row);
    else programs.push(block);
  }
  return programs;
}

/** An article's programs; none if the text is not an article. */
export function programsInArticle(source: string): ArticleProgram[] {
  if (!/```|~~~|<pre|\{%|^( {4}|\t)/im.test(source)) return [];
  const rows = rowsOf(source.replace(/^\ufeff/, ''));
  const { marked, indented, outside } = splitArticle(rows);
  let blocks = marked.filter(holdsProgram);
  const looseLines = outside.filter(isCode).length;
  // A listing may have rules of tildes, or indented lines, and an article may have a sentence that reads as a line.
  if (looseLines > 0 && !(blocks.length > 0 && outside.filter(isProse).length > looseLines)) return [];
  if (blocks.length === 0 && outside.some(isProse)) blocks = indented.filter(holdsProgram);
  if (blocks.length === 0 && !indented.some(holdsProgram)) blocks = marked.filter(holdsCommands);
  return joinParts(blocks).map((block) => ({
    title: block.heading?.text ?? plain(codeIn(block).find((row) => row.trim()) ?? ''),
    get text(): string {
      return rows.map((_, at) => block.rows.get(at) ?? '').join('\n');
    },
  }));
}
