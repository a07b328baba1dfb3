import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';

/** Every file under a folder, as sorted relative paths with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

/** The address of a built file, relative to the site's root. */
export const urlOfFile = (file: string): string => file.replace(/(^|\/)index\.html$/, '$1');
