import type { RunResult } from '../../mission/run-result';
import { findField } from '../../scenario/fields';
import type { Dispersion, Scenario } from '../../scenario/schema';
import { addJudgements } from '../requirements/requirement-tally';
import { normalCdf, normalQuantile } from '../statistics/distributions';
import { addEnding, emptyTallyOf, type Tally } from '../tallies/tally';

/** The runs whose draw of one field fell in one stretch of its range. */
export interface Slice {
  /** The least value that belongs to it. */
  from: number;
  /** Of the values drawn. */
  sum: number;
  tally: Tally;
}

export interface InfluenceTally {
  all: Tally;
  /** In the order of `RunResult.dispersed`. */
  fields: { key: string; slices: Slice[] }[];
}

const SLICES = 8;
/** A truncated normal that keeps less than this of its mass lies too far out for its quantiles to be computed. */
const LEAST_KEPT_MASS = 1e-9;

function quantile(dispersion: Dispersion, share: number): number {
  const { min, max } = dispersion;
  if (dispersion.distribution === 'normal') {
    const { mean, sd } = dispersion;
    const [below, upTo] = [min, max].map((limit) => normalCdf((limit - mean) / sd));
    if (upTo - below > LEAST_KEPT_MASS) return mean + sd * normalQuantile(below + share * (upTo - below));
  }
  return min + share * (max - min);
}

/** Slices that are equally likely, or one for each value of a count. */
function sliceStarts(key: string, dispersion: Dispersion): number[] {
  const { min, max } = dispersion;
  if (findField(key)?.kind === 'integer') return Array.from({ length: max - min + 1 }, (_, i) => min + i);
  return Array.from({ length: SLICES }, (_, i) => (i === 0 ? min : quantile(dispersion, i / SLICES)));
}

export function emptyInfluenceTally(scenario: Scenario): InfluenceTally {
  const { dispersions } = scenario;
  const fields = Object.keys(dispersions)
    .sort()
    .map((key) => ({
      key,
      slices: sliceStarts(key, dispersions[key]).map((from) => ({
        from,
        sum: 0,
        tally: emptyTallyOf(scenario),
      })),
    }));
  return { all: emptyTallyOf(scenario), fields };
}

function add(tally: Tally, run: RunResult): void {
  addEnding(tally, run);
  addJudgements(tally.judged, run, run.weight);
}

export function addInfluence({ all, fields }: InfluenceTally, run: RunResult): void {
  add(all, run);
  fields.forEach(({ slices }, i) => {
    const value = run.dispersed[i];
    let place = slices.length - 1;
    while (place > 0 && value < slices[place].from) place--;
    slices[place].sum += value;
    add(slices[place].tally, run);
  });
}
