import { readCatalog } from '../dos/disk/index.ts';
import { lint as lintText } from '../source/lint/index.ts';
import { openFile } from '../source/open-file.ts';
import type { Request } from './arguments.ts';
import { EXIT, Failure, warn } from './failure.ts';
import { readBytes } from './files.ts';
import { checkedDisk, programOnDisk, reading } from './programs.ts';

/** Prints the findings in a file, or in each program of a disk, and says whether it passed. */
function report(path: string, bytes: Uint8Array): boolean {
  const file = reading(path, () => openFile(bytes));
  if (typeof file !== 'string' && file.kind === 'disk') {
    return readCatalog(checkedDisk(path, file.image))
      .filter(({ type }) => type === 'A')
      .map(({ name }) => report(`${path}(${name})`, programOnDisk(path, file.image, name)))
      .every(Boolean);
  }
  const findings = lintText(typeof file === 'string' ? file : file.text);
  for (const { row, from, severity, message, line, rule } of findings) {
    const finding = `${path}:${row}:${from + 1}: ${severity}${line === undefined ? '' : ` in ${line}`}: ${message} [${rule}]`;
    process.stdout.write(`${finding.replace(/\p{Cc}/gu, '?')}\n`);
  }
  return findings.every(({ severity }) => severity === 'note');
}

export async function lint({ operands }: Request): Promise<number> {
  let status: number = EXIT.success;
  for (const path of operands) {
    try {
      if (!report(path, await readBytes(path))) status ||= EXIT.programFailed;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      warn(error.message);
      status = error.status;
    }
  }
  return status;
}
