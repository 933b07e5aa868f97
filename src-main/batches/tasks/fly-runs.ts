import { machineOf } from '@core/logic/machine';
import { flyRun } from '@core/mission/fly-run';
import type { RunResult } from '@core/mission/run-result';
import type { Scenario } from '@core/scenario/schema';
import { encodeRecord } from '../../store/run-codec';
import type { Chunk, FlownChunk } from '../fleet';
import type { ReportProgress } from '../worker-protocol';

const HEARTBEAT_MS = 500;

function flyChunk({ scenario, seed, first, count }: Chunk, report: ReportProgress): FlownChunk {
  const started = performance.now();
  let lastHeartbeat = started;
  const runs: Uint8Array[] = [];
  let failure: string | null = null;
  try {
    while (runs.length < count) {
      runs.push(encodeRecord(flyRun(scenario, seed, first + runs.length), machineOf(scenario)));
      if (performance.now() - lastHeartbeat < HEARTBEAT_MS) continue;
      lastHeartbeat = performance.now();
      report();
    }
  } catch (error) {
    failure = error instanceof Error ? error.message : String(error);
  }
  return { runs, milliseconds: performance.now() - started, failure };
}

function flyOne({ scenario, seed, index }: { scenario: Scenario; seed: number; index: number }): RunResult {
  return flyRun(scenario, seed, index);
}

export const flightTasks = { flyChunk, flyOne };
