import { estimate } from '@core/analysis/estimates/estimates';
import type { RequirementTally } from '@core/analysis/requirements/requirement-tally';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { MODEL_VERSION } from '@core/mission/run-result';
import type { Requirements } from '@core/scenario/schema';
import type { Database } from 'better-sqlite3';
import {
  type BatchInfo,
  type BatchStatus,
  isActive,
  type NewBatch,
  type Stopping,
  type StopStatus,
} from './batch';
import type { BatchStore } from './batches';
import { editionOf, judgementBytes } from './judgement-codec';
import { EMPTY_DIGEST, type Ledger } from './ledger';
import type { Owners } from './owners';
import { StatementCache } from './statement-cache';
import { encodeTally } from './tally-codec';

/** Where a batch is to be flown. */
export interface Assignment {
  workers: number;
  redisHost: string | null;
}

/** How a batch that was flown elsewhere differs from a new one. */
export interface Provenance {
  modelVersion: number;
  createdAt: string;
  flightSeconds: number;
}

export const madeNow = (): Provenance => ({
  modelVersion: MODEL_VERSION,
  createdAt: new Date().toISOString(),
  flightSeconds: 0,
});

function requireCurrentModel({ id, modelVersion, currentModel }: BatchInfo): void {
  if (currentModel) return;
  throw new InputError(
    `Batch ${id} was flown with version ${modelVersion} of the flight model, and this Sortie has version ${MODEL_VERSION}. Runs of the two must not be mixed: launch a new batch from its scenario.`,
  );
}

/** Changes batches. Only the process that owns a batch adds runs to it. */
export class BatchWriter {
  private readonly statements: StatementCache;

  constructor(
    private readonly database: Database,
    private readonly owners: Owners,
    private readonly batches: BatchStore,
  ) {
    this.statements = new StatementCache(database);
  }

  /** Takes the write lock first, so that what `work` reads stays true until it is done. */
  atomically<T>(work: () => T): T {
    return this.database.transaction(work).immediate();
  }

  /** Adds batches, all or none, owned by this process. With a provenance they are hidden until released. */
  create(batches: readonly NewBatch[], assignment: Assignment, provenance?: Provenance): number[] {
    const insert = this.statements.get(
      `INSERT INTO batches (name, notes, status, owner, created_at, scenario_name, weighted, seed, model_version, workers,
         redis_host, stopping, requested_runs, flight_seconds, digest)
       VALUES (@name, @notes, @status, @owner, @createdAt, @scenarioName, @weighted, @seed, @modelVersion, @workers,
         @redisHost, @stopping, @requestedRuns, @flightSeconds, @digest)`,
    );
    const insertScenario = this.statements.get('INSERT INTO batch_scenarios VALUES (?, ?)');
    const shared = {
      ...assignment,
      ...(provenance ?? madeNow()),
      status: provenance ? 'hidden' : 'queued',
      owner: this.owners.enlist(),
      digest: EMPTY_DIGEST,
    };
    return this.atomically(() =>
      batches.map(({ scenario, seed, requestedRuns, name, notes = '', stopping }) => {
        const { lastInsertRowid: id } = insert.run({
          ...shared,
          name: name || scenario.name,
          notes,
          seed,
          requestedRuns,
          scenarioName: scenario.name,
          weighted: Object.values(scenario.sampling).some((boost) => boost > 1) ? 1 : 0,
          stopping: stopping ? JSON.stringify(stopping) : null,
        });
        insertScenario.run(id, JSON.stringify(scenario));
        return Number(id);
      }),
    );
  }

  /** Makes hidden batches the points of a sweep, in this order. */
  queueAsSweep(ids: readonly number[], sweepId: number): void {
    const update = this.statements.get(
      "UPDATE batches SET status = 'queued', sweep_id = ?, sweep_point = ? WHERE id = ?",
    );
    ids.forEach((id, point) => update.run(sweepId, point, id));
  }

  /** Queues a partial batch under this process. False if it is complete, or is in this process's hands already. */
  claim(id: number, { workers, redisHost }: Assignment): boolean {
    return this.atomically(() => {
      const batch = this.batches.info(id);
      if (batch.elsewhere) throw new InputError(`Batch ${id} is being flown by another Sortie process.`);
      if (batch.status === 'complete' || isActive(batch.status)) return false;
      requireCurrentModel(batch);
      const changes =
        "status = 'queued', owner = ?, stop_request = NULL, error = NULL, workers = ?, redis_host = ?";
      this.set(id, changes, this.owners.enlist(), workers, redisHost);
      this.batches.unrecorded.delete(id);
      return true;
    });
  }

  /** Asks for more runs. A verdict was about the runs up to it, so its rule is dropped. */
  extend(id: number, runs: number): void {
    this.atomically(() => {
      const batch = this.batches.info(id);
      requireCurrentModel(batch);
      if (batch.requestedRuns + runs > LIMITS.runsPerBatch) {
        throw new InputError(
          `A batch holds at most ${LIMITS.runsPerBatch.toLocaleString('en')} runs, and this one would have ${(batch.requestedRuns + runs).toLocaleString('en')}.`,
        );
      }
      this.set(id, 'requested_runs = requested_runs + ?', runs);
      if (batch.status === 'complete') this.set(id, "status = 'interrupted'");
      if (batch.stopping?.verdict) this.set(id, 'stopping = NULL');
    });
  }

  markRunning(id: number): void {
    this.set(id, "status = 'running'");
  }

  /**
   * Stores a ledger's new runs with its tally and digest, in one transaction. The last run, or a verdict,
   * completes the batch in that same transaction.
   */
  commit(id: number, ledger: Ledger, seconds: number, decided?: Stopping): void {
    const { tally } = ledger;
    const packedTally = encodeTally(tally);
    const success = tally.runs > 0 ? JSON.stringify(estimate(tally, 'success')) : null;
    this.atomically(() => {
      const { changes } = this.statements
        .get(
          `UPDATE batches SET runs = ?, digest = ?, success = ?, weighted = weighted OR ?, flight_seconds = flight_seconds + ?
           WHERE id = ? AND owner = ? AND runs = ?`,
        )
        .run(
          tally.runs,
          ledger.digest,
          success,
          Number(tally.weighted),
          seconds,
          id,
          this.owners.self,
          ledger.committed,
        );
      if (changes === 0) throw new Error(`Another Sortie process has taken over batch ${id}.`);
      const insert = this.statements.get('INSERT INTO run_blocks VALUES (?, ?, ?, ?, ?)');
      for (const { firstIndex, keys, hazards, results, judgements } of ledger.blocks) {
        insert.run(id, firstIndex, Buffer.concat(keys), Buffer.from(hazards), Buffer.concat(results));
        this.putJudgements(id, firstIndex, tally.requirements, judgements);
      }
      this.statements.get('INSERT OR REPLACE INTO batch_tallies VALUES (?, ?)').run(id, packedTally);
      if (decided) this.set(id, 'stopping = ?, requested_runs = runs', JSON.stringify(decided));
      this.statements
        .get(
          `UPDATE batches SET status = 'complete', owner = NULL, stop_request = NULL
           WHERE id = ? AND status = 'running' AND runs = requested_runs`,
        )
        .run(id);
    });
    ledger.markCommitted();
  }

  /** For the runs of one block. They are read only once these are the batch's requirements. */
  putJudgements(id: number, firstIndex: number, requirements: Requirements, judgements: Uint8Array[]): void {
    if (Object.keys(requirements).length === 0) return;
    this.statements
      .get('INSERT OR REPLACE INTO run_judgements VALUES (?, ?, ?, ?)')
      .run(id, firstIndex, editionOf(requirements), Buffer.concat(judgements));
  }

  /** Gives a batch other requirements, once every one of its `runs` has its judgements. Nothing else of it changes. */
  setRequirements(id: number, runs: number, requirements: Requirements, judged: RequirementTally[]): void {
    this.atomically(() => {
      const { batch, tally } = this.batches.withTally(id);
      const [{ bytes }] = this.statements
        .get<{ bytes: number }>(
          'SELECT total(length(judgements)) AS bytes FROM run_judgements WHERE batch_id = ? AND edition = ?',
        )
        .all(id, editionOf(requirements));
      if (batch.runs !== runs || isActive(batch.status) || bytes !== runs * judgementBytes(requirements))
        throw new InputError(`Batch ${id} was changed while it was being assessed. Assess it again.`);
      // Only this key is set, so that a scenario of an earlier release stays one.
      this.statements
        .get(
          "UPDATE batch_scenarios SET scenario = json_set(scenario, '$.requirements', json(?)) WHERE batch_id = ?",
        )
        .run(JSON.stringify(requirements), id);
      this.statements
        .get('UPDATE batch_tallies SET tally = ? WHERE batch_id = ?')
        .run(encodeTally({ ...tally, judged }), id);
      this.dropOtherJudgements(id);
    });
  }

  /** Those of earlier requirements, and of an assessment that did not finish. */
  dropOtherJudgements(id: number): void {
    this.statements
      .get('DELETE FROM run_judgements WHERE batch_id = ? AND edition != ?')
      .run(id, editionOf(this.batches.get(id).scenario.requirements));
  }

  /** Gives up those of the batches that this process still owns. */
  release(ids: readonly number[], status: BatchStatus, error: string | null = null): void {
    const update = this.statements.get(
      'UPDATE batches SET status = ?, error = ?, owner = NULL, stop_request = NULL WHERE id = ? AND owner = ?',
    );
    this.atomically(() => ids.forEach((id) => update.run(status, error, id, this.owners.self)));
  }

  /** Asks the owner of a batch to stop it. One that is at rest can still be cancelled. */
  requestStop(id: number, status: StopStatus): void {
    const batch = this.batches.info(id);
    if (isActive(batch.status)) this.set(id, 'stop_request = ?', status);
    else if (status === 'cancelled' && batch.status !== 'complete')
      this.set(id, 'status = ?, owner = NULL, error = NULL', status);
  }

  stopRequests(): { id: number; status: StopStatus }[] {
    return this.statements
      .get<{ id: number; status: StopStatus }>(
        'SELECT id, stop_request AS status FROM batches WHERE owner = ? AND stop_request IS NOT NULL',
      )
      .all(this.owners.self);
  }

  describe(id: number, { name, notes }: { name?: string; notes?: string }): void {
    this.set(id, 'name = coalesce(?, name), notes = coalesce(?, notes)', name ?? null, notes ?? null);
  }

  private set(id: number, changes: string, ...parameters: unknown[]): void {
    this.statements.get(`UPDATE batches SET ${changes} WHERE id = ?`).run(...parameters, id);
  }
}
