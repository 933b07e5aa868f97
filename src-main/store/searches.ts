import { InputError } from '@core/input-error';
import { MODEL_VERSION } from '@core/mission/run-result';
import type { Database } from 'better-sqlite3';
import type { BatchStatus } from './batch';
import type { Owners } from './owners';

export type SearchKind = 'suggest' | 'tune' | 'falsify';
export type SearchStatus = Exclude<BatchStatus, 'queued' | 'paused'>;

export interface SearchProgress {
  runs: number;
  /** A guess, until it is complete. */
  plannedRuns: number;
  stage: string;
  /** What is holding it up, such as a Redis that has no workers. */
  notice: string | null;
  /** The batches that it has launched. */
  batches: number[];
}

export interface SearchInfo extends SearchProgress {
  id: number;
  kind: SearchKind;
  name: string;
  /** The batch that it gives advice on, and is deleted with. */
  batch: number | null;
  /** ISO 8601 */
  createdAt: string;
  status: SearchStatus;
  error: string | null;
  redisHost: string | null;
  modelVersion: number;
  currentModel: boolean;
}

type Row = Omit<SearchInfo, keyof SearchProgress | 'currentModel'> & {
  owner: string | null;
  progress: string;
};

/** The records of some runs, under the hash of what was flown. */
export type FlownRuns = [flights: string, records: Uint8Array[]];

const SELECT = `SELECT id, kind, name, batch_id AS batch, created_at AS createdAt, status, error, redis_host AS redisHost,
  model_version AS modelVersion, owner, progress FROM searches`;
const NO_PROGRESS: SearchProgress = { runs: 0, plannedRuns: 0, stage: '', notice: null, batches: [] };
const LENGTH_BYTES = 4;

function packed(records: Uint8Array[]): Buffer {
  return Buffer.concat(
    records.flatMap((record) => {
      const length = Buffer.alloc(LENGTH_BYTES);
      length.writeUInt32LE(record.length);
      return [length, record];
    }),
  );
}

function unpacked(bytes: Buffer): Uint8Array[] {
  const records: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;)
    records.push(bytes.subarray(at + LENGTH_BYTES, (at += LENGTH_BYTES + bytes.readUInt32LE(at))));
  return records;
}

/** Searches, and the runs that the unfinished ones have flown. Only the process that has claimed one changes it. */
export class SearchStore {
  constructor(
    private readonly database: Database,
    private readonly owners: Owners,
  ) {}

  /** It is at rest until it is claimed. */
  create({ kind, name, batch }: Pick<SearchInfo, 'kind' | 'name' | 'batch'>, request: object): number {
    const { lastInsertRowid } = this.database
      .prepare(
        `INSERT INTO searches (kind, name, batch_id, created_at, model_version, status, progress, request)
         VALUES (?, ?, ?, ?, ?, 'interrupted', ?, ?)`,
      )
      .run(
        kind,
        name,
        batch,
        new Date().toISOString(),
        MODEL_VERSION,
        JSON.stringify(NO_PROGRESS),
        JSON.stringify(request),
      );
    return Number(lastInsertRowid);
  }

  /** Newest first. */
  list(): SearchInfo[] {
    return this.select('ORDER BY id DESC');
  }

  info(id: number): SearchInfo {
    const [search] = this.select('WHERE id = ?', id);
    if (!search) throw new InputError(`There is no search ${id}.`);
    return search;
  }

  /** The result is null until it is complete. */
  read(id: number, part: 'request' | 'result'): unknown {
    this.info(id);
    return JSON.parse(
      this.database
        .prepare<[number], string | null>(`SELECT ${part} FROM searches WHERE id = ?`)
        .pluck()
        .get(id) ?? 'null',
    );
  }

  /** False if it is complete. */
  claim(id: number, redisHost: string | null): boolean {
    const claim = this.database.transaction(() => {
      const { status, currentModel, modelVersion } = this.info(id);
      if (status === 'complete') return false;
      if (status === 'running') throw new InputError(`Search ${id} is being flown already.`);
      if (!currentModel)
        throw new InputError(
          `Search ${id} was begun with version ${modelVersion} of the flight model, and cannot go on with this one. Start a new one.`,
        );
      this.database
        .prepare(
          "UPDATE searches SET status = 'running', owner = ?, stop_requested = 0, error = NULL, redis_host = ? WHERE id = ?",
        )
        .run(this.owners.enlist(), redisHost, id);
      return true;
    });
    return claim.immediate();
  }

  /** Returns whether it should go on, which it should not once it has been cancelled or deleted. */
  save(id: number, progress: SearchProgress, flown: readonly FlownRuns[]): boolean {
    const save = this.database.transaction(() => {
      const stopRequested = this.database
        .prepare('UPDATE searches SET progress = ? WHERE id = ? RETURNING stop_requested')
        .pluck()
        .get(JSON.stringify(progress), id);
      const insert = this.database.prepare('INSERT OR REPLACE INTO search_runs VALUES (?, ?, ?)');
      for (const [flights, records] of stopRequested === undefined ? [] : flown)
        insert.run(id, flights, packed(records));
      return stopRequested === 0;
    });
    return save.immediate();
  }

  flown(id: number, flights: string): Uint8Array[] | undefined {
    const bytes = this.database
      .prepare<[number, string], Buffer>(
        'SELECT records FROM search_runs WHERE search_id = ? AND flights = ?',
      )
      .pluck()
      .get(id, flights);
    return bytes && unpacked(bytes);
  }

  complete(id: number, result: object): void {
    const complete = this.database.transaction(() => {
      this.database
        .prepare("UPDATE searches SET status = 'complete', owner = NULL, result = ? WHERE id = ?")
        .run(JSON.stringify(result), id);
      this.database.prepare('DELETE FROM search_runs WHERE search_id = ?').run(id);
      this.database.exec('PRAGMA incremental_vacuum');
    });
    complete.immediate();
  }

  /** Gives up one that is unfinished. */
  release(id: number, error: string | null): void {
    this.database
      .prepare(
        `UPDATE searches SET owner = NULL, error = @error,
           status = CASE WHEN @error IS NOT NULL THEN 'failed' WHEN stop_requested THEN 'cancelled' ELSE 'interrupted' END
         WHERE id = @id`,
      )
      .run({ id, error });
  }

  requestStop(id: number): void {
    this.database.prepare('UPDATE searches SET stop_requested = 1 WHERE id = ?').run(id);
  }

  delete(id: number): void {
    this.database.prepare('DELETE FROM searches WHERE id = ?').run(id);
  }

  private select(clause: string, ...parameters: number[]): SearchInfo[] {
    return this.database
      .prepare<number[], Row>(`${SELECT} ${clause}`)
      .all(...parameters)
      .map(({ owner, progress, ...row }) => ({
        ...row,
        ...(JSON.parse(progress) as SearchProgress),
        status: owner && !this.owners.isAlive(owner) ? 'interrupted' : row.status,
        currentModel: row.modelVersion === MODEL_VERSION,
      }));
  }
}
