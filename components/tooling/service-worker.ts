import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { transformWithOxc } from 'vite';
import { filesIn, urlOfFile } from './site-files.ts';

const SOURCE = resolve('components/site/offline/service-worker.ts');
const OUTPUT = 'service-worker.js';

/** Hosts keep their settings files to themselves. */
const isForReaders = (file: string): boolean => !/^(_headers|\.)/.test(file) && file !== OUTPUT;

/** The worker holds a digest of the site, so browsers install it afresh whenever any file changes. */
export async function writeServiceWorker(site: string): Promise<void> {
  const files = filesIn(site).filter(isForReaders);
  const digest = createHash('sha256');
  for (const file of files) digest.update(file).update(await readFile(join(site, file)));
  const deployment = { files: files.map(urlOfFile), version: digest.digest('hex').slice(0, 16) };

  const { code } = await transformWithOxc(await readFile(SOURCE, 'utf8'), SOURCE);
  const script = code.replace(/^export \{\};$/m, '');
  await writeFile(join(site, OUTPUT), `const DEPLOYMENT = ${JSON.stringify(deployment)};\n${script}`);
}
