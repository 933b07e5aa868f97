// What is stored for each kind of search.
import type { Comparison } from '@core/analysis/comparison/comparison';
import { InputError } from '@core/input-error';
import { namedFor, namedForChanges } from '@core/scenario/naming';
import { applyOverrides } from '@core/scenario/overrides';
import type { Scenario } from '@core/scenario/schema';
import { scenarioAsStored } from '@core/scenario/stored';
import type { Falsification, FalsifyRequest } from '@core/search/falsify/falsify';
import type { Settings } from '@core/search/settings';
import type { Suggestions, SuggestRequest } from '@core/search/suggest/suggest';
import type { TuneRequest } from '@core/search/tune/problem';
import type { TrialFigures } from '@core/search/tune/trials';
import type { SearchInfo, SearchKind } from '../../store/searches';
import type { Store } from '../../store/store';
import type { BatchSummary } from '../methods/batches';

/** The summaries are of two batches on a seed that the search never saw. */
export interface Tuning {
  best: { values: Settings; summary: BatchSummary };
  start: { summary: BatchSummary };
  /** The best, less the start. */
  change: Pick<Comparison, 'success' | 'missionTime' | 'requirements'>;
  /** The winner first. */
  trials: TrialFigures[];
}

interface Parts {
  suggest: [SuggestRequest, Suggestions];
  tune: [TuneRequest, Tuning];
  falsify: [FalsifyRequest, Falsification];
}

/** Its result is null until it is complete. */
export type Search<Kind extends SearchKind = SearchKind> = {
  [One in Kind]: SearchInfo & { kind: One; request: Parts[One][0]; result: Parts[One][1] | null };
}[Kind];

export function readSearch({ searches, database }: Store, id: number): Search {
  return database.transaction(() => {
    const request = searches.read(id, 'request') as Search['request'];
    const scenario = scenarioAsStored(request.scenario);
    return {
      ...searches.info(id),
      request: { ...request, scenario },
      result: searches.read(id, 'result'),
    } as Search;
  })();
}

export const tunedScenario = (scenario: Scenario, values: Settings): Scenario =>
  namedFor(applyOverrides(scenario, values), 'tuned');

/** A suggestion or a trial, by its place; or a violation as shrunk (0) or at its worst (1). */
export function foundScenario({ id, kind, request: { scenario }, result }: Search, place: number): Scenario {
  if (kind === 'suggest' && result?.helpful[place])
    return namedForChanges(scenario, applyOverrides(scenario, result.helpful[place].set));
  if (kind === 'tune' && result?.trials[place]) return tunedScenario(scenario, result.trials[place].values);
  if (kind === 'falsify' && result && place < 2)
    return scenarioAsStored([result, result.worst][place].scenario);
  throw new InputError(`Search ${id} has found no such scenario.`);
}
