import Sqlite, { type Database } from 'better-sqlite3';
import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Migration, MIGRATIONS } from './migrations';
import { DamagedRecordError, errorCode, explainStorageError, StorageError } from './storage-error';

/** "SRTE": marks the file as Sortie's. */
const APPLICATION_ID = 0x53525445;
const LOCK_WAIT_MS = 10_000;
/** Above this size the stored runs are left out of the check on opening, to keep the start quick. */
const FULL_CHECK_BYTES = 64 * 1024 * 1024;

function requireWritable(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  accessSync(dirname(path), constants.W_OK);
  if (!existsSync(path)) return;
  if (!statSync(path).isFile()) throw new StorageError(`Cannot use ${path} as a database: it is not a file.`);
  accessSync(path, constants.W_OK);
}

/** The format version, which is 0 for an empty file. Refuses a file that is not ours to write to. */
function formatVersion(database: Database, newest: number): number {
  const { application, version, tables } = database
    .prepare(
      `SELECT application_id AS application, user_version AS version, (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_application_id, pragma_user_version`,
    )
    .get() as { application: number; version: number; tables: number };
  if (application !== APPLICATION_ID && (application !== 0 || version !== 0 || tables > 0)) {
    throw new StorageError(
      `${database.name} is another program's database, not Sortie's. It was left as it is.`,
    );
  }
  if (version > newest) {
    throw new StorageError(
      `${database.name} was written by a newer version of Sortie (format ${version}; this one reads up to ${newest}). It was left as it is. Update Sortie, or use another database.`,
    );
  }
  return version;
}

function requireIntact(database: Database): void {
  const checks =
    statSync(database.name).size <= FULL_CHECK_BYTES
      ? ['1']
      : ['batches', 'batch_scenarios', 'scenarios', 'settings'];
  for (const check of checks) {
    if (database.pragma(`quick_check(${check})`, { simple: true }) !== 'ok')
      throw new DamagedRecordError('some of its pages are damaged');
  }
}

function inspect(path: string, newest: number): void {
  if (!existsSync(path)) return;
  // Closing a writable connection would fold a crash's log into the file; a read-only one would leave a new log behind.
  const database = new Sqlite(path, { readonly: existsSync(`${path}-wal`), timeout: LOCK_WAIT_MS });
  try {
    if (formatVersion(database, newest) > 0) requireIntact(database);
    // SQLite takes a file of one byte for an empty database.
    else if (statSync(path).size === 1) throw new DamagedRecordError('file is not a database');
  } finally {
    database.close();
  }
}

/** SQLite does not wait for the lock that this switch needs, and two processes may make one database at once. */
function useWriteAheadLog(database: Database): void {
  const deadline = performance.now() + LOCK_WAIT_MS;
  for (;;) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (errorCode(error) !== 'SQLITE_BUSY' || performance.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** Copies through a second connection, since the first holds the write lock. A copy cut short never gets the name. */
function backUp(path: string, version: number): void {
  const partial = `${path}.backup-partial`;
  const source = new Sqlite(path, { readonly: true });
  try {
    rmSync(partial, { force: true });
    source.prepare('VACUUM INTO ?').run(partial);
    let backup = `${path}.format-${version}.backup`;
    for (let copy = 2; existsSync(backup); copy++) backup = `${path}.format-${version}.backup-${copy}`;
    renameSync(partial, backup);
  } catch (cause) {
    if (statSync(partial, { throwIfNoEntry: false })?.isFile()) rmSync(partial);
    throw new StorageError(
      `${path} must be upgraded from format ${version}, but could not be backed up first: ${(cause as Error).message}. It was left as it is.`,
      { cause },
    );
  } finally {
    source.close();
  }
}

function requireNoOrphans(database: Database): void {
  const table = database.prepare('SELECT "table" FROM pragma_foreign_key_check LIMIT 1').pluck().get();
  if (table === undefined) return;
  throw new StorageError(
    `${database.name} could not be upgraded: rows of ${table} would belong to nothing. It was left as it is.`,
  );
}

function migrate(database: Database, migrations: readonly Migration[]): void {
  if (formatVersion(database, migrations.length) === migrations.length) return;
  const upgrade = database.transaction(() => {
    // Another process may have done it while this one waited for the lock.
    const version = formatVersion(database, migrations.length);
    if (version > 0 && version < migrations.length) backUp(database.name, version);
    for (const migration of migrations.slice(version)) {
      if (typeof migration === 'string') database.exec(migration);
      else migration(database);
    }
    requireNoOrphans(database);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  // With foreign keys on, dropping a table to rebuild it deletes every row that refers to it.
  // SQLite ignores this switch inside a transaction.
  database.pragma('foreign_keys = OFF');
  upgrade.immediate();
  // A rebuilt table leaves its old pages free.
  database.exec('PRAGMA incremental_vacuum');
}

/** Opens or creates a database in the current format. A file that cannot be used is not written to. */
export function openDatabase(path: string, migrations = MIGRATIONS): Database {
  let database: Database | undefined;
  try {
    requireWritable(path);
    inspect(path, migrations.length);
    database = new Sqlite(path, { timeout: LOCK_WAIT_MS });
    // Takes effect only in a new file, where it lets a deleted batch give its space back.
    if (statSync(path).size === 0) database.pragma('auto_vacuum = INCREMENTAL');
    useWriteAheadLog(database);
    database.pragma('synchronous = NORMAL');
    // Runs are written once and scanned in order, so a larger cache would only make memory grow with the batch.
    database.pragma('cache_size = -2000');
    migrate(database, migrations);
    database.pragma('foreign_keys = ON');
    return database;
  } catch (error) {
    database?.close();
    throw explainStorageError(error, path);
  }
}
