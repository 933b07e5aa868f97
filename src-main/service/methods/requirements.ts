import { runsIn } from '@core/analysis/estimates/estimates';
import { addDetail, emptyDetail, type RequirementDetail } from '@core/analysis/requirements/detail';
import { InputError } from '@core/input-error';
import type { Judgement } from '@core/mission/run-result';
import { placeOfRequirement } from '@core/scenario/requirements';
import { validateScenario } from '@core/scenario/validate';
import * as z from 'zod';
import type { Batch } from '../../store/batch';
import type { Store } from '../../store/store';
import { assess, checkAssessment } from '../assess';
import { flightInputs, idInput, method } from '../method';

const KIND = 'assessment';
/** Runs whose margins set the histogram's range. */
const SAMPLE = 20_000;

/** Only a weighted batch needs more than the runs' keys. */
async function forEachJudgement(
  store: Store,
  { id, scenario: { requirements }, weighted }: Batch,
  runs: number,
  place: number,
  visit: (judgement: Judgement, index: number, weight: number) => void,
): Promise<void> {
  if (weighted) {
    for await (const page of store.runs.iterate(id, { to: runs, requirements }))
      for (const { judgements = [], index, weight } of page) visit(judgements[place], index, weight);
    return;
  }
  for await (const key of store.runs.iterateKeys(id, runs, requirements))
    while (key.next() && key.index < runs) visit(key.judgement(place), key.index, 1);
}

export async function requirementDetail(store: Store, id: number, name: string): Promise<RequirementDetail> {
  const { batch, tally } = store.batches.withTally(id);
  const place = placeOfRequirement(batch.scenario, name);
  const sample: number[] = [];
  await forEachJudgement(
    store,
    batch,
    Math.min(SAMPLE, batch.runs),
    place,
    ({ margin }) => typeof margin === 'number' && sample.push(margin),
  );
  const detail = emptyDetail(
    batch.scenario,
    sample,
    Math.max(0, ...Object.values(tally.outcomes).map(({ longest }) => longest)),
  );
  const [, whole] = runsIn(tally, 'all');
  await forEachJudgement(store, batch, batch.runs, place, (judgement, index, weight) =>
    addDetail(detail, index, judgement, weight / (whole || 1)),
  );
  return detail;
}

export const requirementMethods = {
  /** Starts a job, keyed by the batch, after which these are all of the batch's requirements. */
  assess: method({
    input: z.strictObject({ batch: idInput, requirements: z.unknown(), workers: flightInputs.workers }),
    handle({ batch: id, requirements, workers }, context) {
      const { store, jobs, pool } = context;
      const batch = store.batches.get(id);
      const scenario = validateScenario({ ...batch.scenario, requirements });
      checkAssessment(store, batch, scenario.requirements);
      if (
        jobs
          .list()
          .some(({ kind, key, status }) => kind === KIND && key === String(id) && status === 'running')
      )
        throw new InputError(`Batch ${id} is being assessed already.`);
      return jobs.start({ kind: KIND, key: String(id) }, (control) =>
        assess(context, batch, scenario, workers ?? pool.cores, control),
      );
    },
  }),

  detail: method({
    input: z.strictObject({ batch: idInput, name: z.string() }),
    handle: ({ batch, name }, { store }) => requirementDetail(store, batch, name),
  }),
};
