import { defineMdastPlugin, type MdastNode, type MdastPluginDefinition, type MdxJsxFlowElement } from 'satteri';
import { parseListingOptions } from '../../grammar/fence-options.ts';
import { headingNamer } from '../book/anchors.ts';
import { drawsPicture } from '../book/draws-picture.ts';
import { childrenOf, descendants, isComponent, targetOf, textOf } from '../book/nodes.ts';
import { curlApostrophes } from '../book/typography.ts';

function component(
  name: string,
  props: Record<string, string | undefined>,
  children: readonly MdastNode[] = [],
): MdxJsxFlowElement {
  const attributes = Object.entries(props)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ({ type: 'mdxJsxAttribute', name: key, value }));
  return { type: 'mdxJsxFlowElement', name, attributes, children } as MdxJsxFlowElement;
}

/** Gives each heading its stable anchor, and sets its number apart so that it can hang. */
function headings(): MdastPluginDefinition {
  const nameHeading = headingNamer();
  return defineMdastPlugin({
    name: 'headings',
    heading(node) {
      const { number, anchor } = nameHeading(textOf(node));
      const title = childrenOf(node).map((child, index) =>
        number && index === 0 && child.type === 'text'
          ? { type: child.type, value: child.value.slice(number.length).trimStart() }
          : child,
      );
      return component('Heading', { depth: String(node.depth), number, anchor }, title);
    },
  });
}

/** Output and syntax patterns are not programs, so Shiki does not get them. */
const plainFences = defineMdastPlugin({
  name: 'plain-fences',
  code({ lang, meta, value }) {
    if (lang === 'output') return component('Output', { text: value, of: meta ?? undefined });
    return lang === 'syntax' ? component('SyntaxBlock', { pattern: value }) : undefined;
  },
});

/** Puts a term's definition beside the block in which the page first uses it. */
const marginDefinitions = defineMdastPlugin({
  name: 'margin-definitions',
  before(root, context) {
    if (context.fileURL?.pathname.endsWith('/glossary.mdx')) return;
    const defined = new Set<string>();
    for (const block of childrenOf(root)) {
      if (isComponent(block) && block.name === 'Margin') continue;
      const used = [...descendants(block)].filter(isComponent).filter(({ name }) => name === 'Term');
      const terms = new Set(used.map((node) => targetOf(node).toLowerCase()).filter((term) => !defined.has(term)));
      for (const term of terms) defined.add(term);
      if (terms.size > 0) context.wrapNode(block, component('Annotated', { terms: [...terms].join('\n') }));
    }
  },
});

/** Puts what a listing draws beside it, for readers who have not run it, or cannot. */
const marginPictures = defineMdastPlugin({
  name: 'margin-pictures',
  code(node, context) {
    const [source, meta] = [node.value, node.meta ?? ''];
    if (node.lang === 'applesoft' && drawsPicture({ source, options: parseListingOptions(meta) })) {
      context.wrapNode(node, component('Illustrated', { source, meta }));
    }
  },
});

/** Hands an exercise's data to its component, in place of the fence that holds it. */
const exerciseFences = defineMdastPlugin({
  name: 'exercise-fences',
  code: ({ lang, value }) => (lang === 'exercise' ? component('ExerciseData', { yaml: value }) : undefined),
});

const apostrophes = defineMdastPlugin({
  name: 'apostrophes',
  text({ value }) {
    const curled = curlApostrophes(value);
    return curled === value ? undefined : { type: 'text', value: curled };
  },
});

export const bookPlugins = [marginDefinitions, marginPictures, apostrophes, headings, plainFences, exerciseFences];
