import { createReadStream } from 'node:fs';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { LARGEST_DISK_FILE } from '../disks/disk.ts';
import { Failure } from './failure.ts';

export const STANDARD_STREAM = '-';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  ENOSPC: 'no space left',
};

function failure(verb: string, path: string, error: unknown): Failure {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Failure(`cannot ${verb} ${path}: ${REASONS[code] ?? message}`);
}

/** Stops once there is more than any disk holds, so that a huge file or an endless pipe is refused at once. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === STANDARD_STREAM ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LARGEST_DISK_FILE) break;
    }
  } catch (error) {
    throw failure('read', path, error);
  }
  return new Uint8Array(Buffer.concat(chunks));
}

/** An existing file is replaced whole or not at all. */
export async function writeBytes(path: string, bytes: Uint8Array | string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  let temporary: string | undefined;
  try {
    if (!existing?.isFile()) return await writeFile(path, bytes);
    const target = await realpath(path);
    temporary = `${target}.${process.pid}.tmp`;
    await writeFile(temporary, bytes, { mode: existing.mode });
    await rename(temporary, target);
  } catch (error) {
    if (temporary) await rm(temporary, { force: true });
    throw failure('write', path, error);
  }
}
