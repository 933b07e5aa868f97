import { InputError } from '@core/input-error';
import { createReadStream } from 'node:fs';
import type { Context } from '../service/method';
import { batchSummary, type BatchSummary } from '../service/methods/batches';
import { importBatch } from '../store/import-batch';
import { readBatchFile } from './read-batch-file';

const UNREADABLE: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'Permission is denied.',
};

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(UNREADABLE[code] ?? `${message}.`);
  }
}

/** Adds the batch in a .sortie file to the database: all of it, with its digest checked, or nothing. */
export async function importBatchFile(
  { store, emit }: Context,
  path: string,
  fileName: string,
): Promise<BatchSummary> {
  const bytes = bytesOf(path);
  try {
    const { header, runs } = await readBatchFile(bytes);
    const id = await importBatch(store, header, runs);
    emit({ type: 'batches-changed', id });
    return batchSummary(store, id);
  } catch (error) {
    if (!(error instanceof InputError)) throw store.explain(error);
    throw new InputError(`Cannot import ${fileName.slice(0, 300)}. ${error.message} Nothing was stored.`);
  } finally {
    await bytes.return(undefined);
  }
}
