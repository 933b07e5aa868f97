import { compareBatches, type Comparison } from '@core/analysis/comparison/comparison';
import { sharedRequirements } from '@core/analysis/comparison/figures';
import {
  addHolding,
  addPair,
  canPair,
  emptyPairedTally,
  type Flip,
  flipOf,
} from '@core/analysis/comparison/paired-tally';
import { summarise } from '@core/analysis/estimates/summary';
import { type TimeBin, timeHistograms } from '@core/analysis/estimates/time-histogram';
import { InputError } from '@core/input-error';
import type { RunResult } from '@core/mission/run-result';
import { placeOfRequirement } from '@core/scenario/requirements';
import type { Scenario } from '@core/scenario/schema';
import * as z from 'zod';
import type { Batch } from '../../store/batch';
import type { KeyCursor } from '../../store/run-keys';
import type { Store } from '../../store/store';
import { idInput, method, pageInputs } from '../method';
import type { BatchSummary } from './batches';

export interface BatchComparison {
  batches: (BatchSummary & { scenario: Scenario })[];
  /** Each later batch as B, with the first as A. */
  comparisons: Comparison[];
  /** Mission times of each batch, on common bins. */
  histograms: TimeBin[][];
}

type Ending = Pick<RunResult, 'cause' | 'missionTime'>;

export interface FlippedRun {
  index: number;
  flip: Flip;
  a: Ending;
  b: Ending;
}

const MOST_BATCHES = 8;

/** Visits the runs that two batches both hold, in index order. */
async function forEachPair(
  store: Store,
  a: Batch,
  b: Batch,
  visit: (inA: KeyCursor, inB: KeyCursor) => void,
): Promise<void> {
  const common = Math.min(a.runs, b.runs);
  const blocksOfB = store.runs.iterateKeys(b.id, common, b.scenario.requirements);
  let inB: KeyCursor | undefined;
  for await (const inA of store.runs.iterateKeys(a.id, common, a.scenario.requirements)) {
    while (inA.next() && inA.index < common) {
      if (!inB?.next()) {
        inB = (await blocksOfB.next()).value as KeyCursor;
        inB.next();
      }
      visit(inA, inB);
    }
  }
}

export async function compareStored(store: Store, ids: readonly number[]): Promise<BatchComparison> {
  const all = ids.map((id) => store.batches.withTally(id)).map(({ batch, tally }) => ({ ...batch, tally }));
  const empty = all.find(({ runs }) => runs === 0);
  if (empty) throw new InputError(`Batch ${empty.id} has no runs to compare yet.`);
  const [first, ...others] = all;
  const comparisons: Comparison[] = [];
  for (const other of others) {
    const pairs = canPair(first, other) ? emptyPairedTally() : null;
    const shared = sharedRequirements(first.scenario, other.scenario).map((name) => ({
      name,
      places: [first, other].map(({ scenario }) => placeOfRequirement(scenario, name)),
    }));
    if (pairs)
      await forEachPair(store, first, other, (inA, inB) => {
        addPair(pairs, inA, inB);
        for (const { name, places } of shared)
          addHolding(pairs, name, !inA.judgement(places[0]).broke, !inB.judgement(places[1]).broke);
      });
    comparisons.push(compareBatches(first, other, pairs));
  }
  return {
    batches: all.map(({ tally, ...batch }) => ({ ...batch, ...summarise(tally) })),
    comparisons,
    histograms: timeHistograms(all.map(({ tally }) => tally)),
  };
}

const endingOf = ({ cause, missionTime }: Ending): Ending => ({ cause, missionTime });
const error = `must name from 2 to ${MOST_BATCHES} batches.`;

export const comparisonMethods = {
  compare: method({
    input: z.strictObject({ ids: z.array(idInput).min(2, { error }).max(MOST_BATCHES, { error }) }),
    handle: ({ ids }, { store }) => compareStored(store, ids),
  }),

  /** The runs that succeeded in just one of two batches with one seed, in index order. */
  flipped: method({
    input: z.strictObject({
      a: idInput,
      b: idInput,
      flip: z.enum(['fixed', 'broken']).optional(),
      ...pageInputs,
    }),
    async handle({ flip: wanted, offset, limit, ...ids }, { store }) {
      const [a, b] = [store.batches.get(ids.a), store.batches.get(ids.b)];
      if (a.seed !== b.seed)
        throw new InputError(`Batches ${a.id} and ${b.id} have different seeds, so they share no runs.`);
      const page = { total: 0, runs: [] as FlippedRun[] };
      await forEachPair(store, a, b, (inA, inB) => {
        const flip = flipOf(inA, inB);
        if (flip === null || flip !== (wanted ?? flip)) return;
        if (page.total++ >= offset && page.runs.length < limit)
          page.runs.push({ index: inA.index, flip, a: endingOf(inA), b: endingOf(inB) });
      });
      return page;
    },
  }),
};
