import { InputError } from '@core/input-error';
import { statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { type Chunks, writeWhole } from '../exchange/write-whole';
import type { Service } from '../service/service';
import { interruptible } from './interrupt';

function isSameFile(...paths: [string, string]): boolean {
  try {
    const [a, b] = paths.map((path) => statSync(path, { bigint: true }));
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

export async function saveFile({ context }: Service, path: string, chunks: Chunks): Promise<void> {
  if (['', '-wal', '-shm'].some((suffix) => isSameFile(path, context.store.path + suffix)))
    throw new InputError(`Cannot write ${path}: it is the database.`);
  const stop = new AbortController();
  await interruptible(
    () => writeWhole(path, chunks, stop.signal),
    () => stop.abort(),
  );
}

/** Gives the path, or null if `out` is `-`, for stdout. */
export async function exportTo(
  service: Service,
  request: object,
  out: string | undefined,
): Promise<string | null> {
  const { openExport } = await import('../exchange/transfers');
  const { fileName, chunks } = await openExport(service.context, request);
  if (out === '-') {
    await pipeline(chunks, process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
    return null;
  }
  await saveFile(service, out ?? fileName, chunks);
  return out ?? fileName;
}
