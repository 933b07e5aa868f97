import { PILOT_RUNS, PILOT_SEED, suggestBoost } from '@core/analysis/studies/boosts';
import { withoutFaults } from '@core/scenario/scripted-faults';
import { type InfluenceRanking, rankInfluence } from '@core/analysis/studies/influence';
import { addInfluence, emptyInfluenceTally } from '@core/analysis/studies/influence-tally';
import { rareEvents } from '@core/analysis/studies/rare-events';
import { Reweighting, type WhatIf } from '@core/analysis/studies/what-if';
import { InputError } from '@core/input-error';
import { FAULTS } from '@core/mission/fault-laws';
import * as z from 'zod';
import { byId, idInput, method, scenarioInput } from '../method';
import { sweepMethods } from './sweeps';

const WHAT_IF = 'what-if';
const INFLUENCE = 'influence';

const ofBatch = z.strictObject({ batch: idInput });

const whatIfMethods = {
  /** With `keep`, the answer is stored with the batch, in place of any earlier one to the same question. */
  evaluate: method({
    input: ofBatch.extend({ changes: z.record(z.string(), z.unknown()), keep: z.boolean().default(false) }),
    async handle({ batch, changes, keep }, { store, emit }): Promise<WhatIf> {
      const reweighting = new Reweighting(store.batches.get(batch).scenario, changes);
      for await (const runs of store.runs.iterate(batch)) for (const run of runs) reweighting.add(run);
      const answer = reweighting.result();
      if (keep) {
        store.documents.put({ kind: WHAT_IF, key: JSON.stringify(answer.changes), batchId: batch }, answer);
        emit({ type: 'documents-changed', kind: WHAT_IF });
      }
      return answer;
    },
  }),

  /** Newest first. */
  list: method({
    input: ofBatch,
    handle: ({ batch }, { store }) =>
      store.documents
        .list<WhatIf>({ kind: WHAT_IF, batchId: store.batches.info(batch).id })
        .map(({ id, body }) => ({ id, ...body })),
  }),

  delete: method({
    input: byId,
    handle({ id }, { store, emit }) {
      store.documents.delete(WHAT_IF, id);
      emit({ type: 'documents-changed', kind: WHAT_IF });
    },
  }),
};

const influenceMethods = {
  /** Stored with the batch, and worked out again when the batch has gained runs or other requirements. */
  rank: method({
    input: ofBatch,
    async handle({ batch }, { store }): Promise<InfluenceRanking> {
      const { scenario, runs } = store.batches.get(batch);
      if (Object.keys(scenario.dispersions).length === 0) {
        throw new InputError(
          `Batch ${batch} has no dispersed fields to rank. Fly one with a field drawn for each run, such as vehicle.mass=uniform(1.4,1.6).`,
        );
      }
      const address = { kind: INFLUENCE, key: 'ranking', batchId: batch };
      const asked = JSON.stringify(scenario.requirements);
      const { askedOf, ...stored } =
        store.documents.find<InfluenceRanking & { askedOf?: string }>(address)?.body ?? {};
      if (askedOf === asked && 'runs' in stored && stored.runs === runs) return stored as InfluenceRanking;
      const tally = emptyInfluenceTally(scenario);
      for await (const page of store.runs.iterate(batch)) for (const run of page) addInfluence(tally, run);
      const ranking = rankInfluence(tally);
      store.documents.put(address, { ...ranking, askedOf: asked });
      return ranking;
    },
  }),
};

const rareEventMethods = {
  report: method({
    input: ofBatch,
    handle({ batch: id }, { store }) {
      const { batch, tally } = store.batches.withTally(id);
      return rareEvents(tally, batch.scenario);
    },
  }),

  /** Flies a few missions without faults to measure the exposure. The same scenario always gets the same factor. */
  suggestBoost: method({
    input: z.strictObject({ scenario: scenarioInput, fault: z.enum(FAULTS) }),
    async handle({ scenario, fault }, { pool }): Promise<number> {
      const flights = Array.from({ length: PILOT_RUNS }, (_, index) =>
        pool.run('flyOne', { scenario: withoutFaults(scenario), seed: PILOT_SEED, index }, { urgent: true }),
      );
      return suggestBoost(scenario, fault, await Promise.all(flights));
    },
  }),
};

export const studyAreas = {
  sweeps: sweepMethods,
  whatIf: whatIfMethods,
  influence: influenceMethods,
  rareEvents: rareEventMethods,
};
