import type { Code } from 'mdast';
import type { MdastNode } from 'satteri';
import { parseListingOptions } from '../../grammar/fence-options.ts';
import { addressAnchor, errorAnchor, headingNamer, keywordAnchor, termAnchor } from './anchors.ts';
import { exerciseIn } from './exercises.ts';
import { attribute, type Component, descendants, isComponent, phraseOf, summaryOf, targetOf, textOf } from './nodes.ts';
import type { Outline, Place } from './page.ts';

const lineOf = (node: MdastNode): number => node.position?.start.line ?? 0;

function required(node: Component, name: string): string {
  const value = attribute(node, name);
  if (value === undefined) throw new Error(`<${node.name}> needs a ${name} attribute`);
  return value;
}

function readFence(node: Code, { listings }: Outline): void {
  const line = lineOf(node);
  if (node.lang === 'applesoft') {
    listings.push({ source: node.value, options: parseListingOptions(node.meta ?? ''), outputs: [], line });
  } else if (node.lang === 'output') {
    const listing = listings.at(-1);
    if (!listing) throw new Error('an output block must follow a listing');
    if (node.meta && node.meta !== 'screen') throw new Error(`"${node.meta}" is not an option of an output block`);
    listing.outputs.push({ of: node.meta ? 'screen' : 'printed', text: node.value, line });
  }
}

function readComponent(node: Component, next: MdastNode | undefined, here: Place, outline: Outline): void {
  const at = (anchor: string): Place => ({ ...here, url: `${here.url.split('#')[0]}#${anchor}` });
  switch (node.name) {
    case 'Entry': {
      const keyword = required(node, 'keyword');
      const also = attribute(node, 'also')?.match(/\S+/g) ?? [];
      const syntax = required(node, 'syntax');
      outline.keywords.push({ ...at(keywordAnchor(keyword)), keyword, also, syntax, summary: summaryOf(node) });
      break;
    }
    case 'ErrorEntry': {
      const name = required(node, 'name');
      const given = attribute(node, 'code');
      const code = given === undefined ? undefined : Number(given);
      const summary = next?.type === 'paragraph' ? phraseOf(next) : [];
      outline.errors.push({ ...at(errorAnchor(name, code)), name, code, summary });
      break;
    }
    case 'Address': {
      const [value, name, use] = [Number(required(node, 'value')), required(node, 'name'), required(node, 'use')];
      outline.addresses.push({ ...at(addressAnchor(value, use)), value, name, use, summary: summaryOf(node) });
      break;
    }
    case 'Definition': {
      const term = required(node, 'term');
      outline.definitions.push({ ...at(termAnchor(term)), term, summary: summaryOf(node) });
      break;
    }
    case 'Exercise': {
      const [id, kind] = [required(node, 'id'), required(node, 'kind'), required(node, 'title')];
      if (outline.exercises.some((each) => each.id === id)) throw new Error(`two exercises have the id "${id}"`);
      outline.exercises.push({ id, kind, exercise: exerciseIn(node, kind), line: lineOf(node) });
      break;
    }
    case 'Figure':
      outline.figures.push(required(node, 'name'));
      break;
    case 'Index':
      outline.mentions.push({ ...here, term: required(node, 'term') });
      break;
    case 'K':
    case 'Ref':
    case 'Err':
    case 'Term':
      outline.references.push({ kind: node.name, target: targetOf(node), line: lineOf(node) });
      if (node.name === 'Term') outline.mentions.push({ ...here, term: targetOf(node) });
  }
}

export function outlineOf(tree: MdastNode, page: Place): Outline {
  const outline: Outline = {
    headings: [],
    keywords: [],
    errors: [],
    addresses: [],
    definitions: [],
    mentions: [],
    references: [],
    listings: [],
    exercises: [],
    figures: [],
  };
  const nameHeading = headingNamer();
  let here = page;
  const nodes = [...descendants(tree)];
  for (const [index, node] of nodes.entries()) {
    try {
      if (node.type === 'code') readFence(node, outline);
      else if (isComponent(node)) readComponent(node, nodes[index + 1], here, outline);
      else if (node.type === 'heading') {
        const heading = { ...nameHeading(textOf(node)), depth: node.depth };
        outline.headings.push(heading);
        const citation = heading.number ?? (node.depth > 2 ? here : page).citation;
        here = { url: `${page.url}#${heading.anchor}`, citation, title: heading.title };
      }
    } catch (cause) {
      throw new Error(`line ${lineOf(node)}: ${(cause as Error).message}`, { cause });
    }
  }
  return outline;
}
