import { LIMITS } from '@core/limits';
import { MODEL_VERSION } from '@core/mission/run-result';
import { preset } from '@core/scenario/resolve';
import { scenarioAsStored } from '@core/scenario/stored';
import { findProblems } from '@core/scenario/validate';
import { capitalised } from '@core/wording';
import { type Job, UnrecoverableError, Worker } from 'bullmq';
import { setMaxListeners } from 'node:events';
import * as z from 'zod';
import type { Fleet } from '../fleet';
import type { RedisAddress } from './address';
import { atMost, cannotUse, connect, isRefusal, safeMessage, settingUp } from './connection';
import { type ChunkJob, type ChunkResult, KEY_PREFIX, packResult, QUEUE_NAME, REFUSAL } from './messages';

export interface RedisWorkerOptions {
  address: RedisAddress;
  /** Flies the chunks on this machine. */
  fleet: Fleet;
  /** Something that whoever started the worker should know. */
  onNotice(text: string): void;
  modelVersion?: number;
}

export interface RedisWorker {
  readonly runsFlown: number;
  /** Resolves with the reason if this machine turns out unable to fly, after which it takes no more jobs. */
  readonly withdrawn: Promise<string>;
  /** Finishes the chunks in hand, if that is quick. Any others go back to the queue. */
  close(): Promise<void>;
}

/** A dead worker's jobs go back to the queue a little after this. */
const LOCK_MS = 5000;
const STALL_CHECK_MS = 1000;
/** After a refusal, its own or Redis's, the queue is left to other workers for this long. */
const STAND_BACK_MS = 2000;
const CLOSE_MS = 3000;

const runCount = z.int().min(0).max(LIMITS.runsPerBatch);
const rangeSchema = z.object({ seed: z.int().min(0), first: runCount, count: runCount });

function reasonToRefuse(job: ChunkJob, modelVersion: number): string | undefined {
  if (job.modelVersion !== modelVersion) {
    return `the batch needs version ${job.modelVersion} of the flight model, and the worker has version ${modelVersion}.`;
  }
  if (!rangeSchema.safeParse(job).success) return 'the job names no valid seed and runs.';
  const [problem] = findProblems(job.scenario);
  return problem && `to this worker, ${problem.key} ${problem.message}`;
}

/** Flies a run that any sound machine can, to tell a broken machine from a run that is to blame. */
async function whyUnfit(fleet: Fleet, signal: AbortSignal): Promise<string | null> {
  const flown = fleet.fly({ scenario: preset('paper'), seed: 1, first: 0, count: 1 }, signal);
  const cause = await flown.then(
    ({ failure }) => failure,
    (error: Error) => error.message,
  );
  return cause && `This machine cannot fly. ${capitalised(cause).replace(/\.?$/, '.')}`;
}

/** Takes chunks from a Redis queue until it is closed. It keeps nothing, and needs no database. */
export async function startRedisWorker(options: RedisWorkerOptions): Promise<RedisWorker> {
  const { address, fleet, onNotice, modelVersion = MODEL_VERSION } = options;
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const unfit = await whyUnfit(fleet, closing.signal);
  if (unfit) throw new Error(unfit);
  const connection = await connect(address);
  let withdraw: (reason: string) => void;
  const withdrawn = new Promise<string>((resolve) => (withdraw = resolve));
  let staysBack = false;
  let runsFlown = 0;
  let lastNotice = '';
  let standingBack: NodeJS.Timeout | undefined;

  function notify(text: string): void {
    if (text !== lastNotice && !closing.signal.aborted) onNotice(text);
    lastNotice = text;
  }

  function standBack(notice: string): void {
    notify(notice);
    clearTimeout(standingBack);
    worker.pause(true).catch(() => {});
    if (!staysBack) standingBack = setTimeout(() => worker.resume().catch(() => {}), STAND_BACK_MS).unref();
  }

  function refuse(reason: string): never {
    standBack(`Refused a job: ${reason}`);
    throw new UnrecoverableError(REFUSAL + reason);
  }

  async function fly({ data }: Job<ChunkJob>): Promise<ChunkResult> {
    // The coordinator may be of an earlier release.
    const job = { ...data, scenario: scenarioAsStored(data.scenario) };
    const reason = reasonToRefuse(job, modelVersion);
    if (reason) refuse(reason);
    const flown = await fleet.fly(job, closing.signal).catch((error: Error) => error);
    const isSuspect = (flown instanceof Error || flown.failure !== null) && !closing.signal.aborted;
    const broken = isSuspect && (await whyUnfit(fleet, closing.signal));
    if (broken) {
      staysBack = true;
      withdraw(broken);
      refuse(broken);
    }
    if (flown instanceof Error) throw flown;
    lastNotice = '';
    runsFlown += flown.runs.length;
    return packResult(flown);
  }

  const worker = new Worker<ChunkJob, ChunkResult>(QUEUE_NAME, fly, {
    connection,
    autorun: false,
    prefix: KEY_PREFIX,
    // One chunk waits here, so that no core stands idle for a round trip.
    concurrency: fleet.width() + 1,
    lockDuration: LOCK_MS,
    lockRenewTime: LOCK_MS / 3,
    stalledInterval: STALL_CHECK_MS,
    // A run can kill only a child process, so a stall is never the job's fault.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
    runRetryDelay: STALL_CHECK_MS,
  });
  // BullMQ would ask again at once, for ever. Lost locks and lost jobs are the coordinator's to make up for.
  worker.on('error', (error) => {
    if (isRefusal(error) && !worker.isPaused())
      standBack(
        `Redis at ${address.label} answers: ${safeMessage(error, address).replace(/ script: .*/, '')}. Trying again every ${STAND_BACK_MS / 1000} s.`,
      );
  });
  connection.on('reconnecting', () => notify(`Lost Redis at ${address.label}; waiting for it to come back.`));
  connection.on('ready', () => notify(`Redis at ${address.label} is back.`));

  const handle: RedisWorker = {
    get runsFlown() {
      return runsFlown;
    },
    withdrawn,
    async close() {
      staysBack = true;
      clearTimeout(standingBack);
      if (connection.status === 'ready')
        await atMost(
          CLOSE_MS,
          worker.pause().catch(() => {}),
        );
      await atMost(
        CLOSE_MS,
        worker.close(true).catch(() => {}),
      );
      connection.disconnect();
      closing.abort();
    },
  };
  await settingUp(address, worker.waitUntilReady(), handle.close);
  worker.run().catch((error) => withdraw(cannotUse(address, error)));
  return handle;
}
