import { InputError } from '@core/input-error';
import type { Database } from 'better-sqlite3';
import { setImmediate } from 'node:timers/promises';
import { isActive } from './batch';
import { BatchWriter } from './batch-writer';
import { BatchStore } from './batches';
import { DocumentStore } from './documents';
import { openDatabase } from './open-database';
import { Owners } from './owners';
import { RunStore } from './runs';
import { ScenarioStore } from './scenarios';
import { SearchStore } from './searches';
import { SettingStore } from './settings';
import { errorCode, explainStorageError, isDamage } from './storage-error';

const BLOCKS_PURGED_PER_TURN = 16;

/** One open database. Several processes may each have one on the same file. */
export class Store {
  readonly batches: BatchStore;
  readonly writer: BatchWriter;
  readonly runs: RunStore;
  readonly documents: DocumentStore;
  readonly searches: SearchStore;
  readonly scenarios: ScenarioStore;
  readonly settings: SettingStore;
  readonly database: Database;
  private readonly owners: Owners;
  private damage: unknown;

  constructor(readonly path: string) {
    this.database = openDatabase(path);
    this.owners = new Owners(path);
    this.batches = new BatchStore(this.database, this.owners);
    this.writer = new BatchWriter(this.database, this.owners, this.batches);
    this.runs = new RunStore(this.database, this.batches);
    this.documents = new DocumentStore(this.database);
    this.searches = new SearchStore(this.database, this.owners);
    this.scenarios = new ScenarioStore(this.database);
    this.settings = new SettingStore(this.database);
  }

  /** Puts an error from the store into a user's words. After a sign of damage, nothing more is written. */
  explain(error: unknown): unknown {
    if (isDamage(error) && this.database.open) {
      this.damage = error;
      this.database.pragma('query_only = ON');
    }
    return explainStorageError(
      errorCode(error) === 'SQLITE_READONLY' ? (this.damage ?? error) : error,
      this.path,
    );
  }

  /** Differs from its last value if another process has committed anything since. */
  foreignChanges(): number {
    return this.database.pragma('data_version', { simple: true }) as number;
  }

  /** Deletes batches that nobody is flying. They vanish together, and their runs are then cleared in slices. */
  async deleteBatches(ids: readonly number[]): Promise<void> {
    const hide = this.database.prepare("UPDATE batches SET status = 'hidden', owner = ? WHERE id = ?");
    this.writer.atomically(() => {
      for (const id of ids) {
        if (isActive(this.batches.info(id).status))
          throw new InputError(
            `Batch ${id} is still being flown by another Sortie process. Stop it there first.`,
          );
        hide.run(this.owners.enlist(), id);
      }
    });
    await this.purge(ids);
  }

  /** Removes hidden batches, and returns their space to the file system. */
  async purge(ids: readonly number[]): Promise<void> {
    const deleteSome = this.database.prepare(
      `DELETE FROM run_blocks WHERE rowid IN
         (SELECT rowid FROM run_blocks WHERE batch_id = ? ORDER BY first_index DESC LIMIT ${BLOCKS_PURGED_PER_TURN})`,
    );
    const deleteBatch = this.database.prepare('DELETE FROM batches WHERE id = ?');
    for (const id of ids) {
      for (let done = false; !done; await setImmediate()) {
        this.writer.atomically(() => {
          done = deleteSome.run(id).changes < BLOCKS_PURGED_PER_TURN;
          if (done) deleteBatch.run(id);
          this.database.exec('PRAGMA incremental_vacuum');
        });
      }
    }
  }

  /** Clears what dead processes left: their claims, their lock files, and half-done imports and deletions. */
  async tidy(): Promise<void> {
    const interrupt = this.database.prepare(
      "UPDATE batches SET status = 'interrupted', owner = NULL, stop_request = NULL WHERE owner = ? AND status != 'hidden'",
    );
    const hidden = this.database
      .prepare<[string], number>("SELECT id FROM batches WHERE owner = ? AND status = 'hidden'")
      .pluck();
    for (const owner of this.batches.deadOwners()) {
      interrupt.run(owner);
      this.owners.forget(owner);
      await this.purge(hidden.all(owner));
    }
    this.owners.forgetStrays();
  }

  close(): void {
    this.database.close();
    this.owners.close();
  }
}
