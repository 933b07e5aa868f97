import { emptyTallyOf, type Tally } from '@core/analysis/tallies/tally';
import { InputError } from '@core/input-error';
import { MODEL_VERSION } from '@core/mission/run-result';
import { scenarioAsStored } from '@core/scenario/stored';
import type { Database } from 'better-sqlite3';
import { type Batch, type BatchInfo, type BatchStatus, isActive } from './batch';
import type { Owners } from './owners';
import { StatementCache } from './statement-cache';
import { readRecord } from './storage-error';
import { decodeTally } from './tally-codec';

interface Row extends Omit<
  BatchInfo,
  'success' | 'weighted' | 'currentModel' | 'sweep' | 'stopping' | 'elsewhere'
> {
  owner: string | null;
  success: string | null;
  weighted: number;
  sweepId: number | null;
  sweepPoint: number;
  stopping: string | null;
}

const SELECT = `SELECT id, name, notes, status, error, runs, requested_runs AS requestedRuns, seed, digest, success,
  scenario_name AS scenarioName, weighted, model_version AS modelVersion, created_at AS createdAt,
  flight_seconds AS flightSeconds, workers, redis_host AS redisHost, sweep_id AS sweepId, sweep_point AS sweepPoint,
  stopping, owner FROM batches WHERE status != 'hidden'`;

/** Reads batches. BatchWriter changes them. */
export class BatchStore {
  /** Endings that could not be written, as on a full disk. Other processes see them as interruptions later. */
  readonly unrecorded = new Map<number, { status: BatchStatus; error: string | null }>();
  private readonly statements: StatementCache;

  constructor(
    private readonly database: Database,
    private readonly owners: Owners,
  ) {
    this.statements = new StatementCache(database);
  }

  info(id: number): BatchInfo {
    const [info] = this.select('id = ?', id);
    if (!info) throw new InputError(`There is no batch ${id}.`);
    return info;
  }

  get(id: number): Batch {
    const info = this.info(id);
    const text = this.database
      .prepare<[number], string>('SELECT scenario FROM batch_scenarios WHERE batch_id = ?')
      .pluck()
      .get(id);
    return {
      ...info,
      scenario: readRecord(`the scenario of batch ${id}`, () => scenarioAsStored(JSON.parse(text ?? ''))),
    };
  }

  /** A batch with the tally of exactly its stored runs, even while another process adds to it. */
  withTally(id: number): { batch: Batch; tally: Tally } {
    const stored = this.database
      .prepare<[number], Buffer>('SELECT tally FROM batch_tallies WHERE batch_id = ?')
      .pluck();
    return this.database.transaction(() => {
      const batch = this.get(id);
      if (batch.runs === 0) return { batch, tally: emptyTallyOf(batch.scenario) };
      const bytes = stored.get(id) ?? '';
      return {
        batch,
        tally: readRecord(`the tally of batch ${id}`, () => decodeTally(bytes, batch.scenario)),
      };
    })();
  }

  /** Newest first. */
  list(includeSweeps = false): BatchInfo[] {
    return this.select(`${includeSweeps ? 'TRUE' : 'sweep_id IS NULL'} ORDER BY id DESC`);
  }

  /** In the order of the sweep's points. */
  ofSweep(sweepId: number): BatchInfo[] {
    return this.select('sweep_id = ? ORDER BY sweep_point', sweepId);
  }

  /** Those being flown now, by any process. */
  running(): BatchInfo[] {
    return this.select("owner IS NOT NULL AND status = 'running'").filter(
      ({ status }) => status === 'running',
    );
  }

  /** Processes that died with a batch in hand. */
  deadOwners(): string[] {
    return this.database
      .prepare<[], string>('SELECT DISTINCT owner FROM batches WHERE owner IS NOT NULL')
      .pluck()
      .all()
      .filter((owner) => !this.owners.isAlive(owner));
  }

  private select(condition: string, ...parameters: unknown[]): BatchInfo[] {
    const statement = this.statements.get<Row>(`${SELECT} AND ${condition}`);
    const rows = statement.all(...parameters);
    const owners = new Set(rows.flatMap(({ owner }) => owner ?? []));
    const dead = [...owners].filter((owner) => !this.owners.isAlive(owner));
    // Read again, since an owner that has gone may have finished its batch first.
    return (dead.length > 0 ? statement.all(...parameters) : rows).map((row) => this.toInfo(row, dead));
  }

  private toInfo({ owner, sweepId, sweepPoint, ...row }: Row, deadOwners: string[]): BatchInfo {
    const mine = owner === this.owners.self;
    const status = owner !== null && deadOwners.includes(owner) ? 'interrupted' : row.status;
    return {
      ...row,
      status,
      ...(mine ? this.unrecorded.get(row.id) : {}),
      success: JSON.parse(row.success ?? 'null'),
      weighted: row.weighted !== 0,
      currentModel: row.modelVersion === MODEL_VERSION,
      sweep: sweepId === null ? null : { id: sweepId, point: sweepPoint },
      stopping: JSON.parse(row.stopping ?? 'null'),
      elsewhere: isActive(status) && !mine,
    };
  }
}
