import { type Change, independentMeanChange, independentRateChange } from '../statistics/changes';
import { chiSquarePValue, normalQuantile, TAIL } from '../statistics/distributions';
import {
  estimate,
  meanMissionTime,
  measureMasses,
  missionTimeWithError,
  runsIn,
  weightingOf,
} from '../estimates/estimates';
import type { InfluenceTally, Slice } from './influence-tally';
import type { Interval, Mean, Proportion } from '../statistics/intervals';
import { effectiveCount, massWithout, type Moments, sumMoments } from '../statistics/sums';
import { selectOutcomes, type Tally } from '../tallies/tally';

export interface Influence {
  key: string;
  /** The share of the outcome's variance that this field explains alone, less what chance would explain. */
  share: number;
  interval: Interval;
  /** For "the outcome is the same in every slice", allowing for the number of fields (Bonferroni). */
  pValue: number;
  withinNoise: boolean;
  /** The outcome in the highest slice less that in the lowest. Null when the runs are too few. */
  lowToHigh: Change | null;
}

export interface SliceEstimate {
  /** The mean of the values drawn in the slice. */
  value: number;
  runs: number;
  failure: Proportion;
  missionTime: Mean;
  /** How often each holds. */
  requirements: Record<string, Proportion>;
}

export interface InfluenceRanking {
  runs: number;
  /** Strongest first. */
  failure: Influence[];
  missionTime: Influence[];
  /** On whether each holds. */
  requirements: Record<string, Influence[]>;
  /** By key. */
  slices: Record<string, SliceEstimate[]>;
  warnings: string[];
}

interface Response {
  momentsOf(tally: Tally): Moments;
  change(low: Tally, high: Tally): Change | null;
}

const FAILURE: Response = {
  momentsOf(tally) {
    const [, weight, squares] = runsIn(tally, 'failure');
    return [weight, weight, squares, squares];
  },
  change: (low, high) => independentRateChange(estimate(low, 'failure'), estimate(high, 'failure')),
};

/** The runs in which it was seen to break. */
function brokenIn(tally: Tally, requirement: string): ReturnType<typeof runsIn> {
  const [, rest, unsettled] = measureMasses(tally, requirement);
  return massWithout(rest, unsettled);
}

const holdingOf = (requirement: string): Response => ({
  momentsOf(tally) {
    const [, weight, squares] = brokenIn(tally, requirement);
    return [weight, weight, squares, squares];
  },
  change: (low, high) => independentRateChange(estimate(low, requirement), estimate(high, requirement)),
});

const MISSION_TIME: Response = {
  momentsOf: (tally) => sumMoments(selectOutcomes(tally, 'all').map((sums) => sums.missionTime)),
  change(low, high) {
    const [inLow, inHigh] = [low, high].map(missionTimeWithError);
    return inLow && inHigh && independentMeanChange(inLow, inHigh);
  },
};

/** The chi-square test needs about five runs of each kind in each of eight slices. */
const FEWEST_RUNS = 40;

/** The correlation ratio, which also finds effects that are not monotonic, such as a best value in mid-range. */
function explainedVariance(
  all: Tally,
  slices: Slice[],
  { momentsOf }: Response,
): Pick<Influence, 'share' | 'interval' | 'pValue'> {
  const [, weight, squares] = runsIn(all, 'all');
  const [wx, wxx, wwx, wwxx] = momentsOf(all);
  const mean = wx / weight;
  const total = wxx - mean * wx;
  const noise = (wwxx - 2 * mean * wwx + mean * mean * squares) / weight;
  const freedom = slices.length - 1;
  if (!(total > 1e-12 * wxx && noise > 0 && freedom > 0)) return { share: 0, interval: [0, 1], pValue: 1 };

  const between = slices.reduce((sum, { tally }) => {
    const [, sliceWeight] = runsIn(tally, 'all');
    return sliceWeight > 0 ? sum + (momentsOf(tally)[0] - mean * sliceWeight) ** 2 / sliceWeight : sum;
  }, 0);
  const chiSquare = between / noise;
  const toShare = (noncentrality: number): number =>
    Math.max(0, Math.min(1, (noncentrality * noise) / total));
  // The root of a shifted noncentral chi-square is close to normal, with a variance of at most 1.
  const shift = (freedom - 1) / 2;
  const root = Math.sqrt(Math.max(shift, chiSquare - shift));
  const limit = (side: number): number =>
    toShare(Math.max(0, root + side * normalQuantile(1 - TAIL)) ** 2 - shift);
  return {
    share: toShare(chiSquare - freedom),
    interval: [limit(-1), limit(1)],
    pValue: chiSquarePValue(chiSquare, freedom),
  };
}

function ranked({ all, fields }: InfluenceTally, response: Response, testable: boolean): Influence[] {
  return fields
    .map(({ key, slices }): Influence => {
      const explained = explainedVariance(all, slices, response);
      const pValue = testable ? Math.min(1, explained.pValue * fields.length) : 1;
      return {
        key,
        share: explained.share,
        interval: testable ? explained.interval : [0, 1],
        pValue,
        withinNoise: pValue >= 2 * TAIL,
        lowToHigh:
          slices.length > 1 ? response.change(slices[0].tally, slices[slices.length - 1].tally) : null,
      };
    })
    .sort((a, b) => b.share - a.share);
}

export function rankInfluence({ all, fields: allFields }: InfluenceTally): InfluenceRanking {
  const fields = allFields.map(({ key, slices }) => ({
    key,
    slices: slices.filter(({ tally }) => tally.runs > 0),
  }));
  const [failures, successes] = (['failure', 'success'] as const).map((filter) =>
    Math.floor(effectiveCount(runsIn(all, filter)) + 1e-6),
  );
  const enough = Math.min(failures, successes) >= FEWEST_RUNS;
  const tooFew = `Ranking the influence on failure takes at least ${FEWEST_RUNS} failures and ${FEWEST_RUNS} successes, and the batch has ${failures} and ${successes}${all.weighted ? ', allowing for their weights' : ''}. Add runs.`;
  const names = Object.keys(all.requirements);
  const byName = <T>(valueOf: (name: string) => T): Record<string, T> =>
    Object.fromEntries(names.map((name) => [name, valueOf(name)]));
  const isTestable = (name: string): boolean =>
    [brokenIn(all, name), massWithout(runsIn(all, 'all'), brokenIn(all, name))].every(
      (mass) => effectiveCount(mass) + 1e-6 >= FEWEST_RUNS,
    );
  const untestable = names
    .filter((name) => !isTestable(name))
    .map(
      (name) =>
        `Ranking the influence on ${name} takes ${FEWEST_RUNS} runs that break it and ${FEWEST_RUNS} that do not.`,
    );
  const estimateOf = ({ sum, tally }: Slice): SliceEstimate => ({
    value: sum / tally.runs,
    runs: tally.runs,
    failure: estimate(tally, 'failure'),
    missionTime: meanMissionTime(tally),
    requirements: byName((name) => estimate(tally, name)),
  });
  return {
    runs: all.runs,
    failure: ranked({ all, fields }, FAILURE, enough),
    missionTime: ranked({ all, fields }, MISSION_TIME, all.runs >= FEWEST_RUNS),
    requirements: byName((name) => ranked({ all, fields }, holdingOf(name), isTestable(name))),
    slices: Object.fromEntries(fields.map(({ key, slices }) => [key, slices.map(estimateOf)])),
    warnings: [...(enough ? [] : [tooFew]), ...untestable, ...(weightingOf(all)?.warnings ?? [])],
  };
}
