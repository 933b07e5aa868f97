import { InputError } from '@core/input-error';
import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const BAD_PATHS: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'the name is too long',
};

async function replace(path: string, chunks: Chunks, mode?: number, signal?: AbortSignal): Promise<void> {
  const temporary = join(dirname(path), `.sortie-${randomBytes(6).toString('hex')}.part`);
  const file = await open(temporary, 'wx', mode);
  try {
    try {
      await writeFile(file, chunks, { signal });
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Writes a file that appears whole or not at all. A failure leaves an earlier file of that name as it was. */
export async function writeWhole(path: string, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) await writeFile(path, chunks, { signal });
    else await replace(existing ? await realpath(path) : path, chunks, existing?.mode, signal);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code in BAD_PATHS) throw new InputError(`Cannot write ${path}: ${BAD_PATHS[code]}.`);
    if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code))
      throw new Error(`Cannot write ${path}: the disk is full.`, { cause: error });
    if (signal?.aborted) throw new Error(`Stopped before ${path} was written.`, { cause: error });
    throw error;
  }
}
