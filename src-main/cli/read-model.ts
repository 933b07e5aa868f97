import { InputError } from '@core/input-error';
import type { ExplicitModel } from '@core/verification/prism/explicit-model';
import type { StreamedFile } from '@core/verification/prism/line-reader';
import { readExplicitModel } from '@core/verification/prism/read-explicit';
import { closeSync, existsSync, openSync, readFileSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { gunzipSync } from 'node:zlib';

const CHUNK_BYTES = 64 * 1024;

const MOST_UNZIPPED_BYTES = 2 ** 31;

/** Unpacked whole, so that its checksum is tested before a row is read. */
function* unzippedChunks(file: string): Generator<Uint8Array, undefined> {
  const bytes = gunzipSync(readFileSync(file), { maxOutputLength: MOST_UNZIPPED_BYTES });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

/** Reads PRISM's explicit files, given the path of the .tra. */
export function readModel(path: string): ExplicitModel {
  const [, stem, zipped = ''] = /^(.*)\.tra(\.gz|\.gzip|\.xz)?$/is.exec(path) ?? [];
  if (zipped.toLowerCase() === '.xz')
    throw new InputError(`${path} is compressed with xz. Unpack it, or export it with gzip.`);
  if (stem === undefined) {
    throw new InputError(
      `${path} is not a .tra file. For a model in the PRISM language, first write its explicit files with ` +
        '`prism MODEL -exportmodel MODEL.all`.',
    );
  }
  const descriptors: number[] = [];

  function* chunksOf(file: string): Generator<Uint8Array> {
    const chunk = new Uint8Array(CHUNK_BYTES);
    try {
      if (/\.gz(ip)?$/i.test(file)) return yield* unzippedChunks(file);
      const descriptor = openSync(file, 'r');
      descriptors.push(descriptor);
      for (let length; (length = readSync(descriptor, chunk)) > 0;) yield chunk.subarray(0, length);
    } catch (error) {
      const { errno = 0, syscall, message } = error as NodeJS.ErrnoException;
      const cause = syscall ? getSystemErrorMap().get(errno)?.[1] : `it cannot be unpacked (${message})`;
      throw new InputError(`Cannot read ${file}: ${cause ?? message}.`);
    }
  }
  const source = (name: string): StreamedFile => ({ name, chunks: chunksOf(name) });

  try {
    return readExplicitModel(source(path), (ending) => {
      const found = [zipped, '', '.gz', '.gzip']
        .flatMap((zip) => [stem + ending + zip, stem + ending.toUpperCase() + zip])
        .find((file) => existsSync(file));
      return found === undefined ? undefined : source(found);
    });
  } finally {
    for (const descriptor of descriptors) closeSync(descriptor);
  }
}
