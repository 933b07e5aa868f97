import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { TestContext } from 'vitest';

/** The first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** Skips the running Vitest test, with a reason that `npm test` prints. */
export function skipBecause(context: TestContext, reason: string): never {
  Object.assign(context.task.meta, { skipReason: reason });
  return context.skip(reason);
}

/** The path of a program that the running Vitest test needs. Without it, the test skips and says so. */
export function requireProgram(context: TestContext, name: string): string {
  return findProgram(name) ?? skipBecause(context, `it needs ${name}, which is not on the PATH`);
}
