import { catalogOf, type DiskSystem } from '../disks/index.ts';
import { programsInArticle } from '../source/article.ts';
import { openFile } from '../source/open-file.ts';
import { writeText } from '../source/write.ts';
import { readBytes } from './files.ts';
import { programOnDisk, programsIn, reading } from './programs.ts';

export interface ProgramText {
  /** What to call it in a message. */
  readonly label: string;
  /** That of the disk that it is on. */
  readonly system?: DiskSystem;
  /** Throws a `Failure` if this one cannot be read, which leaves the others to be tried. */
  readonly text: () => string;
}

/** The text of every program in a file, a disk or an article, whatever faults the text has. */
export async function textsIn(path: string): Promise<ProgramText[]> {
  const bytes = await readBytes(path);
  const file = reading(path, () => openFile(bytes));
  if (typeof file === 'string') {
    const programs = programsInArticle(file);
    return (programs.length > 0 ? programs : [{ text: file }]).map((each) => ({ label: path, text: () => each.text }));
  }
  if (file.kind !== 'disk') return [{ label: path, text: () => file.text }];
  return programsIn(reading(path, () => catalogOf(file))).map((name) => ({
    label: `${path}(${name})`,
    system: file.system,
    text: () => writeText(programOnDisk(path, file, name)),
  }));
}
