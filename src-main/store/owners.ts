import Sqlite, { type Database } from 'better-sqlite3';
import { randomBytes } from 'node:crypto';
import { readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from './storage-error';

const OWNER_ID = /^[0-9a-f]{16}$/;
/** A file younger than this may have been made by a process that has yet to lock it. */
const NEW_FILE_MS = 60_000;

/**
 * Tells whether the process that has a batch in hand is alive. Each holds an exclusive lock on an empty file
 * beside the database. The operating system lifts it the moment the process dies, which a heartbeat cannot
 * match, and it is not fooled by a process id that has been used again. SQLite takes the lock, as Node cannot.
 */
export class Owners {
  readonly self = randomBytes(8).toString('hex');
  private readonly databasePath: string;
  private lock?: Database;

  constructor(databasePath: string) {
    this.databasePath = realpathSync(databasePath);
  }

  /** Takes this process's lock, if it has not yet, and returns the id to store. */
  enlist(): string {
    if (!this.lock) {
      const lock = new Sqlite(this.lockPath(this.self));
      lock.pragma('journal_mode = MEMORY');
      lock.exec('BEGIN EXCLUSIVE');
      this.lock = lock;
    }
    return this.self;
  }

  isAlive(owner: string): boolean {
    if (owner === this.self) return true;
    if (!OWNER_ID.test(owner)) return false;
    let probe: Database | undefined;
    try {
      probe = new Sqlite(this.lockPath(owner), { readonly: true, timeout: 0 });
      probe.pragma('schema_version');
      return false;
    } catch (error) {
      return errorCode(error) === 'SQLITE_BUSY';
    } finally {
      probe?.close();
    }
  }

  /** Removes the file that a dead owner left behind. */
  forget(owner: string): void {
    if (OWNER_ID.test(owner)) rmSync(this.lockPath(owner), { force: true });
  }

  /** Removes the files of processes that died with no batch in hand. */
  forgetStrays(): void {
    const [folder, prefix] = [dirname(this.databasePath), this.lockPath('')];
    for (const path of readdirSync(folder).map((name) => join(folder, name))) {
      if (!path.startsWith(prefix)) continue;
      const made = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
      const owner = path.slice(prefix.length);
      if (Date.now() - made > NEW_FILE_MS && !this.isAlive(owner)) this.forget(owner);
    }
  }

  close(): void {
    this.lock?.close();
    this.lock = undefined;
    this.forget(this.self);
  }

  private lockPath(owner: string): string {
    return `${this.databasePath}-owner-${owner}`;
  }
}
