import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { close, createIndex } from 'pagefind';
import { CODE_BREAK } from '../site/search/code-break.ts';
import { filesIn } from './site-files.ts';

/** The site has its own search dialog, and every reader would store Pagefind's for offline use. */
const isUserInterface = (path: string): boolean => /-(ui|highlight)\.(js|css)$/.test(path);

const withCodeBreaks = (html: string): string =>
  html.replace(/(<pre\b[^>]*>)(.*?)(?=<\/pre>)/gs, (_, tag, code) =>
    [tag, ...code.split('\n'), ''].join(` ${CODE_BREAK} `),
  );

function failOn(errors: readonly string[]): void {
  if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join('; ')}`);
}

export async function writeSearchIndex(site: string): Promise<void> {
  try {
    const { index, errors } = await createIndex({ forceLanguage: 'en' });
    if (!index) return failOn(errors);
    for (const sourcePath of filesIn(site).filter((path) => path.endsWith('.html'))) {
      const content = withCodeBreaks(await readFile(join(site, sourcePath), 'utf8'));
      // Given a folder, Pagefind leaves out the pages that mark no body; given a file, it does not.
      if (content.includes('data-pagefind-body')) failOn((await index.addHTMLFile({ sourcePath, content })).errors);
    }
    const built = await index.getFiles();
    failOn(built.errors);
    for (const { path, content } of built.files.filter((file) => !isUserInterface(file.path))) {
      const file = join(site, 'pagefind', path);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, content);
    }
  } finally {
    await close();
  }
}
