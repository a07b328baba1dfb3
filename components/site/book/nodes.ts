import type { MdastNode, MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import type { Phrase } from './page.ts';
import { curlApostrophes } from './typography.ts';

export type Component = MdxJsxFlowElement | MdxJsxTextElement;

export function isComponent(node: MdastNode): node is Component {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
}

export function childrenOf(node: MdastNode): readonly MdastNode[] {
  return 'children' in node ? (node.children as MdastNode[]) : [];
}

export function* descendants(node: MdastNode): Generator<MdastNode> {
  for (const child of childrenOf(node)) {
    yield child;
    yield* descendants(child);
  }
}

/** The value of a string or number written in braces. */
function literal(expression: string): string {
  const [, quote, body = expression.trim()] = /^\s*(["'`])(.*)\1\s*$/s.exec(expression) ?? [];
  return quote ? body.replace(/\\(.)/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped)) : body;
}

export function attribute(node: Component, name: string): string | undefined {
  const value = node.attributes.find((each) => each.type === 'mdxJsxAttribute' && each.name === name)?.value;
  return typeof value === 'string' ? value : value ? literal(value.value) : undefined;
}

export function sectionLabel(section: string): string {
  if (section.includes('.')) return `Section ${section}`;
  return `${/\d/.test(section) ? 'Chapter' : 'Appendix'} ${section}`;
}

export function phraseOf(node: MdastNode, style: Phrase[number]['style'] = 'plain'): Phrase {
  if (node.type === 'text') return [{ style, text: curlApostrophes(node.value.replace(/\s+/g, ' ')) }];
  if (node.type === 'inlineCode') return [{ style: 'code', text: node.value }];
  if (node.type === 'mdxTextExpression') return [{ style, text: literal(node.value) }];

  const children = childrenOf(node);
  const name = isComponent(node) ? node.name : node.type;
  const inner = name === 'K' || name === 'Err' ? 'code' : name === 'emphasis' ? 'emphasis' : style;
  if (isComponent(node) && children.length === 0) {
    const section = attribute(node, 'to');
    return [{ style: inner, text: section ? sectionLabel(section) : (attribute(node, 'name') ?? '') }];
  }
  return children.flatMap((child) => phraseOf(child, inner));
}

/** A component's first paragraph, or all of its text if it is written on one line. */
export function summaryOf(node: Component): Phrase {
  const children = childrenOf(node);
  const paragraph = children.find((child) => child.type === 'paragraph');
  return (paragraph ? [paragraph] : children).flatMap((child) => phraseOf(child));
}

export const plainText = (phrase: Phrase): string => phrase.map(({ text }) => text).join('');
export const textOf = (node: MdastNode): string => plainText(phraseOf(node)).trim();

/** What a K, Ref, Err or Term points at. */
export function targetOf(node: Component): string {
  return attribute(node, 'to') ?? attribute(node, 'of') ?? attribute(node, 'name') ?? textOf(node);
}
