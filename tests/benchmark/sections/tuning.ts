import { clopperPearson } from '@core/analysis/statistics/intervals';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import type { Settings } from '@core/search/settings';
import type { SortieApi } from '@main/service/api';
import { ALL_EQUAL, finished } from '../../support/searches';
import { withScratchService } from '../scratch-service';

/** A slow search runs out of time and a quick one overshoots; a narrow radius misses the target and a wide one loses it. */
const HURRIED = applyOverrides(preset('paper'), { 'targets.count': 1, 'simulation.timeLimit': 90 });
const FIELDS = [
  { key: 'guidance.searchSpeed', low: 0.3, high: 4.3 },
  { key: 'tracker.detectRadius', low: 40, high: 290 },
];
const GRID = { side: 11, runs: 2000 };
const TENTH = { runs: 18_000, checkRuns: 3000 };
const TUNINGS = 5;
/** On a seed of their own, to measure each winner alike. */
const JUDGING = { runs: 10_000, seed: 777 };
const COVERAGE_SEEDS = 200;

async function trueSuccess(api: SortieApi, values: Settings) {
  const { id } = await api.batches.launch({ scenario: applyOverrides(HURRIED, values), ...JUDGING });
  return 100 * (await api.batches.wait({ id })).success!.rate;
}

async function againstGrid(api: SortieApi) {
  const axes = FIELDS.map(({ key, low, high }) => ({
    key,
    values: Array.from(
      { length: GRID.side },
      (_, i) => +(low + ((high - low) * i) / (GRID.side - 1)).toFixed(6),
    ),
  }));
  const { id } = await api.sweeps.launch({ scenario: HURRIED, axes, runs: GRID.runs, seed: 1 });
  const { runs: gridRuns } = await api.sweeps.wait({ id });
  const { points, best } = await api.sweeps.plot({ id });
  const ofGrid = await trueSuccess(api, points.find(({ batch }) => batch === best.chance)!.values);
  const near = points.filter(
    ({ chance }) => chance.rate > Math.max(...points.map((point) => point.chance.rate)) - 0.01,
  ).length;
  const [ofTuning, flights] = [[] as number[], [] as number[]];
  for (let seed = 1; seed <= TUNINGS; seed++) {
    const { result, runs } = await finished(
      api,
      'tune',
      api.searches.tune({ scenario: HURRIED, fields: FIELDS, seed, ...TENTH }),
    );
    ofTuning.push(await trueSuccess(api, result.best.values));
    flights.push(runs);
  }
  return [
    { measure: 'Success at the start', value: `${(await trueSuccess(api, {})).toFixed(2)}%` },
    {
      measure: `At the best of ${points.length} grid points`,
      value: `${ofGrid.toFixed(2)}%; ${near} points are within one of it`,
    },
    {
      measure: `At tune's best, on ${TUNINGS} seeds`,
      value: ofTuning.map((success) => `${success.toFixed(2)}%`).join(', '),
      goal: 'within a point',
      met: Math.min(...ofTuning) > ofGrid - 1,
    },
    {
      measure: "Its flights, checks included, to the grid's",
      value: `${Math.max(...flights)} to ${gridRuns}`,
      goal: 'a tenth',
      met: 10 * Math.max(...flights) <= gridRuns,
    },
  ];
}

async function coverage(api: SortieApi) {
  const covered = { reported: 0, own: 0 };
  const covers = ({ interval: [low, high] }: { interval: number[] }) => Number(low <= 0.2 && high >= 0.2);
  for (let seed = 1; seed <= COVERAGE_SEEDS; seed++) {
    const { result } = await finished(
      api,
      'tune',
      api.searches.tune({ ...ALL_EQUAL, seed, runs: 1000, checkRuns: 300 }),
    );
    covered.reported += covers(result.best.summary.requirements.goal.holds);
    covered.own += covers(result.trials[0].requirements.goal);
  }
  return [
    {
      measure: 'Reported intervals that cover the truth',
      value: `${covered.reported} of ${COVERAGE_SEEDS}`,
      goal: '95%, within noise',
      met: clopperPearson(covered.reported, COVERAGE_SEEDS)[1] >= 0.95,
    },
    { measure: "  intervals from the search's own runs", value: `${covered.own} of ${COVERAGE_SEEDS}` },
  ];
}

export default {
  title: 'Tuning, against a dense grid and a known truth',
  long: true,
  run: () => withScratchService(async ({ api }) => [...(await againstGrid(api)), ...(await coverage(api))]),
};
