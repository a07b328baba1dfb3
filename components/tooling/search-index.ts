import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { close, createIndex } from 'pagefind';

/** The site has its own search dialog, and every reader would store Pagefind's for offline use. */
const isUserInterface = (path: string): boolean => /-(ui|highlight)\.(js|css)$/.test(path);

function failOn(errors: readonly string[]): void {
  if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join('; ')}`);
}

export async function writeSearchIndex(site: string): Promise<void> {
  try {
    const { index, errors } = await createIndex({ forceLanguage: 'en' });
    if (!index) return failOn(errors);
    failOn((await index.addDirectory({ path: site })).errors);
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
