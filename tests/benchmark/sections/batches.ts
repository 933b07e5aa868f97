import { machineOf } from '@core/logic/machine';
import { Ledger } from '@main/store/ledger';
import { encodeRun } from '@main/store/run-codec';
import type { Service } from '@main/service/service';
import { statSync } from 'node:fs';
import { Sortie } from '../../support/cli';
import { residentMegabytes, workersOf } from '../../support/processes';
import { mediansOf, secondsFor, secondsToFly, withScratchService } from '../scratch-service';

const RUNS = 2000;

/** Adds the time spent in a method to `clock`, until the returned function is called. */
function timeCalls(owner: any, name: string, clock: { seconds: number }) {
  const original = owner[name];
  owner[name] = function (...input: unknown[]) {
    const started = performance.now();
    const result = original.apply(this, input);
    clock.seconds += (performance.now() - started) / 1000;
    return result;
  };
  return () => (owner[name] = original);
}

/** Encoding, decoding, tallying, hashing and committing, over the wall-clock time of a batch on two workers. */
async function storageShare(service: Service) {
  const { store } = service.context;
  const clock = { seconds: 0 };
  const restore = [timeCalls(Ledger.prototype, 'add', clock), timeCalls(store.writer, 'commit', clock)];
  const total = await secondsToFly(service, RUNS, { workers: 2 }).finally(() =>
    restore.forEach((undo) => undo()),
  );
  // The workers encode, out of reach of the clock, so that is done again here.
  const [{ id }] = store.batches.list();
  const machine = machineOf(store.batches.get(id).scenario);
  for await (const runs of store.runs.iterate(id)) {
    clock.seconds += await secondsFor(() => runs.map((run) => encodeRun(run, machine)));
  }
  return clock.seconds / total;
}

/** Flies a batch with the command line, and samples the memory of it and its two workers. */
async function footprint(runs: number) {
  const sortie = new Sortie();
  try {
    await sortie.json('list');
    const empty = statSync(sortie.database).size;
    const { child, ended } = sortie.start('run', 'paper', '--runs', runs, '--workers', 2, '--json');
    let megabytes = 0;
    const sample = () =>
      (megabytes = Math.max(megabytes, residentMegabytes([child.pid!, ...workersOf(child.pid!)])));
    const timer = setInterval(sample, 500);
    const { code, stderr } = await ended.finally(() => clearInterval(timer));
    if (code !== 0) throw new Error(stderr);
    return { megabytes, bytesPerRun: (statSync(sortie.database).size - empty) / runs };
  } finally {
    await sortie.dispose();
  }
}

export default {
  title: 'Batches',
  async run() {
    const [one, two, share] = await withScratchService(async (service) => {
      await secondsToFly(service, 200, { workers: 2 });
      return mediansOf(
        () => secondsToFly(service, RUNS, { workers: 1 }),
        () => secondsToFly(service, RUNS, { workers: 2 }),
        () => storageShare(service),
      );
    });
    const [small, large] = [await footprint(RUNS), await footprint(10 * RUNS)];
    return [
      { measure: '2,000 runs of paper, one worker', value: `${one.toFixed(2)} s` },
      { measure: '2,000 runs of paper, two workers', value: `${two.toFixed(2)} s` },
      { measure: 'Speed-up from the second worker', value: `${(one / two).toFixed(2)}×` },
      {
        measure: "Storage's share of the two-worker time",
        value: `${(100 * share).toFixed(1)}%`,
        goal: 'under 5%',
        met: share < 0.05,
      },
      {
        measure: 'Peak memory of the command and two workers, 2,000 and 20,000 runs',
        value: `${small.megabytes.toFixed(0)} and ${large.megabytes.toFixed(0)} MB`,
        goal: 'within 15%',
        met: large.megabytes < 1.15 * small.megabytes,
      },
      {
        measure: 'Growth of the database for each run, 2,000 and 20,000 runs',
        value: `${small.bytesPerRun.toFixed(0)} and ${large.bytesPerRun.toFixed(0)} bytes`,
        goal: 'under 600 bytes',
        met: Math.max(small.bytesPerRun, large.bytesPerRun) < 600,
      },
    ];
  },
};
