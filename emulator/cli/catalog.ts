import { type Catalog, type CatalogFile, catalogOf, findFile } from '../disks/index.ts';
import { programsInArticle } from '../source/article.ts';
import { toPictures } from '../source/characters.ts';
import { openFile } from '../source/open-file.ts';
import type { Request } from './arguments.ts';
import { EXIT, Failure } from './failure.ts';
import { readBytes } from './files.ts';
import { reading } from './programs.ts';

/** As DOS 3.3's CATALOG has it. A ProDOS file's path is whole, as the other commands take it. */
function rowFor({ locked, type, size, path }: CatalogFile): string {
  return `${locked ? '*' : ' '}${type} ${String(size).padStart(3, '0')} ${toPictures(path)}`;
}

function diskRows(path: string, catalog: Catalog, folderName: string | undefined): string[] {
  const { volume, files, free, unit } = catalog;
  const folder = folderName === undefined ? undefined : findFile(catalog, folderName.replace(/\/$/, ''));
  if (folderName !== undefined && folder?.kind !== 'folder')
    throw new Failure(`${path}: the disk has no folder named ${folderName}.`);
  const shown = files.filter((file) => !folder || file.path.startsWith(`${folder.path}/`));
  const heading = volume === undefined ? 'DOS 3.3 disk' : `ProDOS volume /${volume}`;
  return [heading, '', ...shown.map(rowFor), '', `${free} ${unit} free`];
}

export async function catalog({ operands: [path, folder] }: Request): Promise<number> {
  const bytes = await readBytes(path);
  const rows = reading(path, () => {
    const file = openFile(bytes);
    if (typeof file !== 'string') return file.kind === 'disk' ? diskRows(path, catalogOf(file), folder) : [];
    return programsInArticle(file).map(({ title }, at) => `${at + 1}  ${title}`);
  });
  if (rows.length === 0) throw new Failure(`${path} is not a disk image or an article, so it has no catalog.`);
  process.stdout.write(rows.map((row) => `${row.replace(/\p{Cc}/gu, '?')}\n`).join(''));
  return EXIT.success;
}
