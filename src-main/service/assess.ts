// Holds a stored batch against other requirements, by flying its runs again.
import {
  addJudgements,
  emptyRequirementTally,
  type RequirementTally,
} from '@core/analysis/requirements/requirement-tally';
import { InputError } from '@core/input-error';
import { machineOf } from '@core/logic/machine';
import { isRequirement, isSameFormula, requirementNames } from '@core/scenario/requirements';
import type { Requirements, Scenario } from '@core/scenario/schema';
import { setMaxListeners } from 'node:events';
import { flyInOrder } from '../batches/fly-in-order';
import { LocalFleet } from '../batches/local-fleet';
import { type Batch, isActive } from '../store/batch';
import { editionOf, splitRecord } from '../store/judgement-codec';
import { decodeRecord } from '../store/run-codec';
import type { Store } from '../store/store';
import type { JobControl } from './jobs';
import type { Context } from './method';
import { sweptScenario } from './sweep-records';

/** Refuses what cannot be assessed, and the loss of a requirement that a stored result rests on. */
export function checkAssessment(
  store: Store,
  { id, status, runs, scenario, stopping, sweep }: Batch,
  requirements: Requirements,
): void {
  if (isActive(status)) throw new InputError(`Batch ${id} is being flown. Wait for it, or pause it first.`);
  if (runs === 0) throw new InputError(`Batch ${id} has no runs to assess yet.`);
  const relied = [
    ...(stopping && isRequirement(scenario, stopping.rule.measure)
      ? [[stopping.rule.measure, 'its stopping rule']]
      : []),
    ...(sweep
      ? requirementNames(sweptScenario(store, sweep.id)).map((name) => [name, `sweep ${sweep.id}`])
      : []),
  ];
  for (const [name, user] of relied) {
    if (!isSameFormula(scenario.requirements[name], requirements[name]))
      throw new InputError(
        `Batch ${id} must keep ${name} as it is, since ${user} rests on it. Give the new formula another name.`,
      );
  }
}

async function* oneByOne<Item>(groups: AsyncIterable<Item[]>): AsyncGenerator<Item, undefined> {
  for await (const group of groups) yield* group;
}

async function judgeRuns(
  { store, pool }: Context,
  batch: Batch,
  scenario: Scenario,
  workers: number,
  { signal, report }: JobControl,
): Promise<RequirementTally[]> {
  const [{ id, seed, runs }, { requirements }] = [batch, scenario];
  const judged = requirementNames(scenario).map(emptyRequirementTally);
  const leaving = new AbortController();
  setMaxListeners(0, leaving.signal);
  signal.addEventListener('abort', () => leaving.abort());
  const flown = oneByOne(
    flyInOrder(new LocalFleet(pool, workers), { scenario, seed, first: 0, count: runs }, leaving.signal),
  );
  let done = 0;
  try {
    signal.throwIfAborted();
    for await (const block of store.runs.iterateBytes(id, { to: runs, requirements: {} })) {
      const judgements: Uint8Array[] = [];
      for (const stored of block) {
        const record = (await flown.next()).value as Uint8Array;
        const [bytes, ofRun] = splitRecord(record, requirements);
        if (Buffer.compare(bytes, stored) !== 0)
          throw new InputError(
            `Run ${done} of batch ${id} does not replay as stored, so the answer would be about another flight.`,
          );
        const run = decodeRecord(record, machineOf(scenario), requirements);
        addJudgements(judged, run, run.weight);
        judgements.push(ofRun);
        report({ done: ++done, total: runs, stage: 'Flying the runs again' });
      }
      store.batches.info(id); // Throws if it was deleted meanwhile.
      store.writer.putJudgements(id, done - block.length, requirements, judgements);
    }
    return judged;
  } finally {
    leaving.abort();
  }
}

/** The batch has its old requirements until the last run is in, so a cancel or a crash changes nothing. */
export async function assess(
  context: Context,
  batch: Batch,
  scenario: Scenario,
  workers: number,
  control: JobControl,
): Promise<void> {
  const { store, emit } = context;
  const [{ id, runs }, { requirements }] = [batch, scenario];
  try {
    const known =
      editionOf(requirements) === editionOf(batch.scenario.requirements)
        ? store.batches.withTally(id).tally.judged
        : undefined;
    const judged =
      requirementNames(scenario).length === 0
        ? []
        : (known ?? (await judgeRuns(context, batch, scenario, workers, control)));
    store.writer.setRequirements(id, runs, requirements, judged);
  } catch (error) {
    store.writer.dropOtherJudgements(id);
    throw error;
  }
  emit({ type: 'batches-changed', id });
}
