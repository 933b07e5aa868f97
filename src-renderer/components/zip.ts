import { strToU8, zipSync } from 'fflate';

/** Several text files as one download. */
export function zipped(files: readonly { name: string; text: string }[]): Blob {
  const archive = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])));
  return new Blob([new Uint8Array(archive)], { type: 'application/zip' });
}
