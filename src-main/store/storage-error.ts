/** The database cannot be used. The message names the file, the cause and the remedy. */
export class StorageError extends Error {
  override name = 'StorageError';
}

/** Stored bytes that SQLite returned without complaint, but that make no sense. It reads as corruption. */
export class DamagedRecordError extends Error {
  readonly code = 'SQLITE_CORRUPT';
}

/** Parses a stored record. Whatever goes wrong in that is damage. */
export function readRecord<T>(what: string, parse: () => T): T {
  try {
    return parse();
  } catch (cause) {
    throw new DamagedRecordError(`${what} cannot be read`, { cause });
  }
}

const DAMAGED = /^SQLITE_(CORRUPT|NOTADB)/;

const EXPLANATIONS: [code: RegExp, explain: (path: string, detail: string) => string][] = [
  [
    DAMAGED,
    (path, detail) =>
      `${path} is corrupt, or is not a Sortie database (${detail}). It was left as it is. Restore a backup, or use another database.`,
  ],
  [
    /^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG|SQLITE_IOERR_(WRITE|SHMSIZE|SHMOPEN))/,
    (path) =>
      `Cannot write to ${path}: the disk is full, or refuses to let the file grow. What was stored before is safe. Free some space and try again.`,
  ],
  [
    /^(SQLITE_READONLY|SQLITE_PERM|EACCES|EPERM|EROFS)/,
    (path) =>
      `Cannot write to ${path}: the file or its folder is read-only. Nothing was changed. Allow writing, or copy the database to another folder.`,
  ],
  [
    /^ERR_DLOPEN_FAILED/,
    (_, detail) =>
      /GLIBC/.test(detail)
        ? `This system is too old for SQLite's binding, which needs glibc 2.34, as in Debian 12, Ubuntu 22.04 or RHEL 9. The loader said: ${detail}`
        : `SQLite's binding cannot be loaded. Install Sortie again. The loader said: ${detail}`,
  ],
  [
    /^SQLITE_(BUSY|LOCKED)/,
    (path) => `${path} is locked by another program. Nothing was changed. Close that program and try again.`,
  ],
  [
    /^(SQLITE_CANTOPEN|SQLITE_IOERR|ENOTDIR|EEXIST|ENOENT|ENAMETOOLONG)/,
    (path, detail) => `Cannot use ${path} as a database: ${detail}.`,
  ],
];

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function isDamage(error: unknown): boolean {
  return DAMAGED.test(errorCode(error));
}

/** Puts an error from SQLite or the file system into a user's words. Any other is returned as it is. */
export function explainStorageError(error: unknown, path: string): unknown {
  const explain = EXPLANATIONS.find(([code]) => code.test(errorCode(error)))?.[1];
  return explain ? new StorageError(explain(path, (error as Error).message), { cause: error }) : error;
}
