import { InputError } from '@core/input-error';
import type { ExplicitModel } from '@core/verification/prism/explicit-model';
import type { StreamedFile } from '@core/verification/prism/line-reader';
import { readExplicitModel } from '@core/verification/prism/read-explicit';
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { extname } from 'node:path';
import { getSystemErrorMap } from 'node:util';

const CHUNK_BYTES = 64 * 1024;

/** Reads PRISM's explicit files, given the path of the .tra. */
export function readModel(path: string): ExplicitModel {
  if (extname(path).toLowerCase() !== '.tra') {
    throw new InputError(
      `${path} is not a .tra file. For a model in the PRISM language, first write its explicit files with ` +
        '`prism MODEL -exportmodel MODEL.all`.',
    );
  }
  const stem = path.slice(0, -'.tra'.length);
  const descriptors: number[] = [];

  function* chunksOf(file: string): Generator<Uint8Array> {
    const chunk = new Uint8Array(CHUNK_BYTES);
    try {
      const descriptor = openSync(file, 'r');
      descriptors.push(descriptor);
      for (let length; (length = readSync(descriptor, chunk)) > 0;) yield chunk.subarray(0, length);
    } catch (error) {
      const { errno = 0, message } = error as NodeJS.ErrnoException;
      throw new InputError(`Cannot read ${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
    }
  }
  const source = (name: string): StreamedFile => ({ name, chunks: chunksOf(name) });

  try {
    return readExplicitModel(source(path), (ending) => {
      const found = [stem + ending, stem + ending.toUpperCase()].find((file) => existsSync(file));
      return found === undefined ? undefined : source(found);
    });
  } finally {
    for (const descriptor of descriptors) closeSync(descriptor);
  }
}
