import { DEFAULT_RUNS } from '@core/defaults';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { didYouMean, shown } from '@core/problems';
import { isRequirement, requirementNames } from '@core/scenario/requirements';
import { DEFAULT_FALSIFY_RUNS, type FalsifyRequest } from '@core/search/falsify/falsify';
import { asSearched } from '@core/search/searcher';
import { checkAim } from '@core/search/suggest/aims';
import type { SuggestRequest } from '@core/search/suggest/suggest';
import {
  defaultCheckRuns,
  defaultSearchRuns,
  FEWEST_SEARCH_RUNS,
  rangesOf,
  type TuneRequest,
} from '@core/search/tune/problem';
import { setTimeout } from 'node:timers/promises';
import * as z from 'zod';
import type { SearchInfo } from '../../store/searches';
import type { Store } from '../../store/store';
import {
  byId,
  flightInputs,
  idInput,
  method,
  nameInput,
  noInput,
  runCountInput,
  scenarioInput,
  seedInput,
  wholeNumber,
} from '../method';
import { SEARCH, startSearch } from '../searches/fly-search';
import { foundScenario, readSearch } from '../searches/records';

const POLL_MS = 50;
const STOP_WAIT_MS = 5000;

const searchRuns = (fewest = 1): z.ZodOptional<z.ZodInt> =>
  wholeNumber(fewest, LIMITS.runsPerSearch).optional();
const ofScenario = {
  scenario: scenarioInput.transform(asSearched),
  seed: seedInput,
  name: nameInput.optional(),
  ...flightInputs,
};
const short = (name: string): string => name.slice(0, LIMITS.nameCharacters);

async function atRest({ searches }: Store, id: number, milliseconds = Infinity): Promise<SearchInfo> {
  for (const deadline = performance.now() + milliseconds; ; await setTimeout(POLL_MS)) {
    const search = searches.info(id);
    if (search.status !== 'running' || performance.now() > deadline) return search;
  }
}

function cancel(store: Store, id: number): Promise<SearchInfo> {
  store.searches.requestStop(id);
  return atRest(store, id, STOP_WAIT_MS);
}

/** The first three return as soon as the search has begun. */
export const searchMethods = {
  suggest: method({
    input: z.strictObject({
      batch: idInput,
      measure: z.string().optional(),
      runs: searchRuns(),
      ...flightInputs,
    }),
    handle({ batch: id, measure, runs, ...options }, context) {
      const batch = context.store.batches.get(id);
      if (batch.runs === 0) throw new InputError(`Batch ${id} has no runs to learn from yet.`);
      if (measure !== undefined) checkAim(batch.scenario, measure);
      const request: SuggestRequest = {
        scenario: asSearched(batch.scenario),
        seed: batch.seed,
        runs: runs ?? Math.min(batch.runs, DEFAULT_RUNS),
        measure,
      };
      return startSearch(context, options, () =>
        context.store.searches.create(
          { kind: 'suggest', name: short(`What to try on ${batch.name}`), batch: id },
          request,
        ),
      );
    },
  }),

  tune: method({
    input: z.strictObject({
      ...ofScenario,
      fields: z.array(
        z.strictObject({
          key: z.string(),
          low: z.number().optional(),
          high: z.number().optional(),
          logarithmic: z.boolean().optional(),
        }),
      ),
      objective: z.string().default('success'),
      runs: searchRuns(FEWEST_SEARCH_RUNS),
      checkRuns: runCountInput.optional(),
      minSuccess: z.number().min(0).max(1).optional(),
    }),
    handle({ name, workers, redis, runs: given, checkRuns, ...problem }, context) {
      rangesOf(problem);
      const runs = given ?? defaultSearchRuns(problem.fields.length);
      const request: TuneRequest = { ...problem, runs, checkRuns: checkRuns ?? defaultCheckRuns(runs) };
      return startSearch(context, { workers, redis }, () =>
        context.store.searches.create(
          {
            kind: 'tune',
            name: name || short(`${problem.scenario.name}, tuned for ${problem.objective}`),
            batch: null,
          },
          request,
        ),
      );
    },
  }),

  falsify: method({
    input: z.strictObject({
      ...ofScenario,
      requirement: z.string(),
      runs: searchRuns(),
      keepGoing: z.boolean().optional(),
    }),
    handle({ name, workers, redis, runs = DEFAULT_FALSIFY_RUNS, ...problem }, context) {
      const { scenario, requirement } = problem;
      if (!isRequirement(scenario, requirement))
        throw new InputError(
          `${shown(requirement)} is not a requirement of this scenario.${didYouMean(requirement, requirementNames(scenario)) || ' It has none.'}`,
        );
      const request: FalsifyRequest = { ...problem, runs };
      return startSearch(context, { workers, redis }, () =>
        context.store.searches.create(
          {
            kind: 'falsify',
            name: name || short(`Worst case of ${requirement} in ${scenario.name}`),
            batch: null,
          },
          request,
        ),
      );
    },
  }),

  /** Newest first. */
  list: method({ input: noInput, handle: (_, { store }) => store.searches.list() }),

  info: method({ input: byId, handle: ({ id }, { store }) => store.searches.info(id) }),

  get: method({ input: byId, handle: ({ id }, { store }) => readSearch(store, id) }),

  /** See `foundScenario`. */
  scenario: method({
    input: z.strictObject({ id: idInput, place: idInput.default(0) }),
    handle: ({ id, place }, { store }) => foundScenario(readSearch(store, id), place),
  }),

  /** Resolves when it is no longer running. The status says how it ended. */
  wait: method({ input: byId, handle: ({ id }, { store }) => atRest(store, id) }),

  /** Whichever process flies it. It keeps its runs, and can be resumed. */
  cancel: method({ input: byId, handle: ({ id }, { store }) => cancel(store, id) }),

  resume: method({
    input: z.strictObject({ id: idInput, ...flightInputs }),
    handle: ({ id, ...options }, context) => startSearch(context, options, () => id),
  }),

  /** The batches that checked its winner stay. */
  delete: method({
    input: byId,
    async handle({ id }, { store, emit }) {
      await cancel(store, id);
      store.searches.delete(id);
      emit({ type: 'documents-changed', kind: SEARCH });
    },
  }),
};
