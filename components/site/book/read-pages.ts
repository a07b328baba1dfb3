import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { mdxToMdast } from 'satteri';
import { parse as parseYaml } from 'yaml';
import { childrenOf } from './nodes.ts';
import { outlineOf } from './outline.ts';
import type { Page } from './page.ts';
import { curlApostrophes } from './typography.ts';

const CONTENT_FOLDER = resolve('content');

/** Every page's file, relative to content/. */
export function pageFiles(): string[] {
  return readdirSync(CONTENT_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.mdx'))
    .map((file) => file.replaceAll('\\', '/'))
    .sort();
}

export function parsePage(file: string, text: string): Page {
  try {
    const tree = mdxToMdast(text);
    const [first] = childrenOf(tree);
    // The failsafe schema keeps section 5.10 from becoming the number 5.1.
    const frontMatter: Record<string, string | undefined> =
      (first?.type === 'yaml' && parseYaml(first.value, { schema: 'failsafe' })) || {};
    const { section } = frontMatter;
    const [title, description] = [frontMatter.title, frontMatter.description].map((each) =>
      curlApostrophes(each ?? ''),
    );
    if (!title || !description) throw new Error('the front matter needs a title and a description');

    const url = file.replace(/(^|\/)index\.mdx$/, '$1').replace(/\.mdx$/, '/');
    const lesson = /^learn\/(\d+)-/.exec(file)?.[1];
    const place = { url, title, citation: section ?? (lesson ? `Lesson ${lesson}` : title) };
    const folder = file.includes('/') ? file.split('/')[0] : '';
    return { ...place, ...outlineOf(tree, place), file, folder, description, section, lesson };
  } catch (cause) {
    throw new Error(`content/${file}: ${(cause as Error).message}`, { cause });
  }
}

const parsed = new Map<string, { text: string; page: Page }>();

/** Parses a file again only if it has changed. */
export function readPage(file: string): Page {
  const text = readFileSync(join(CONTENT_FOLDER, file), 'utf8');
  const known = parsed.get(file);
  const page = known?.text === text ? known.page : parsePage(file, text);
  parsed.set(file, { text, page });
  return page;
}
