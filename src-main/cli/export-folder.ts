import { InputError } from '@core/input-error';
import type { NamedText } from '@core/verification/prism/text';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { writeWhole } from '../exchange/write-whole';

export async function makeFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file is in the way' : message;
    throw new InputError(`Cannot make the folder ${folder}: ${cause}.`);
  }
}

/** Returns the files' paths. */
export async function writeFiles(folder: string, files: readonly NamedText[]): Promise<string[]> {
  for (const { name, text } of files) await writeWhole(join(folder, name), [text]);
  return files.map(({ name }) => join(folder, name));
}
