import { isRequirement, requirementNames } from '../../scenario/requirements';
import type { HazardSums } from '../hazards/hazard-tally';
import { type Hazard, isHazard } from '../hazards/hazards';
import {
  type Mean,
  meanOf,
  type MeanWithError,
  meanWithError,
  type Proportion,
  proportion,
  weightedProportion,
} from '../statistics/intervals';
import {
  AFTER_ROTOR_LOSS,
  type Fault,
  faultBehind,
  type HazardMeasure,
  isAfterRotorLoss,
  type Measure,
  type OutcomeFilter,
  outcomesIn,
} from '../tallies/outcomes';
import {
  effectiveCount,
  emptyMass,
  type Mass,
  massWithout,
  type Moments,
  sumMasses,
  sumMoments,
} from '../statistics/sums';
import { type OutcomeTally, selectOutcomes, type Tally } from '../tallies/tally';

/** How far a weighted batch can be trusted. */
export interface Weighting {
  effectiveRuns: number;
  /** Near 1 when the runs cover what the weights describe. */
  meanWeight: number;
  /** Sentences to show beside the estimates; empty when all is well. */
  warnings: string[];
}

const FEWEST_EFFECTIVE_RUNS = 100;
/** From this many runs with a fault, the heaviest of them stands for the heaviest to come. */
export const RUNS_TO_KNOW_A_WEIGHT = 20;
/** Standard errors by which the mean weight may miss 1 by chance. */
const CHANCE_SHORTFALL = 4;
const MEAN_WEIGHT_TOLERANCE = 0.2;

export const runsIn = (tally: Tally, filter: OutcomeFilter): Mass =>
  sumMasses(selectOutcomes(tally, filter).map(({ runs }) => runs));

export const runsWithFault = (tally: Tally, fault: Fault): Mass =>
  sumMasses(Object.values(tally.outcomes).map(({ faults }) => faults[fault].runs));

/** Weights average 1, so a shortfall beyond chance belongs to kinds of run that the batch never flew. */
export function missingWeight([count, weight, squares]: Mass): number {
  if (count === 0) return 0;
  const spread = Math.sqrt(Math.max(0, squares - (weight * weight) / count));
  const missing = count - weight - CHANCE_SHORTFALL * spread;
  return missing > 1 ? missing : 0;
}

/**
 * The share of `event` beside `rest`. Naming the fault that the event needs lets its upper limit allow only
 * for runs with that fault, which weigh little when its rate was raised.
 */
export type Share = (event: Mass, rest: Mass, needs?: Fault) => Proportion;

export function shareEstimator(tally: Tally): Share {
  if (!tally.weighted) return ([count], [others]) => proportion(count, count + others);
  const missing = missingWeight(runsIn(tally, 'all'));
  const any = Math.max(tally.heaviest.any, missing);
  return (event, rest, needs) => {
    const known = needs && missing === 0 && runsWithFault(tally, needs)[0] >= RUNS_TO_KNOW_A_WEIGHT;
    return weightedProportion(event, rest, { event: known ? tally.heaviest[needs] : any, rest: any });
  };
}

/** `unknown` counts the runs that were not followed far enough to tell. The upper limit allows for them. */
export interface HazardEstimate extends Proportion {
  unknown: number;
}

export const hasUnknown = (chance: Proportion | HazardEstimate): boolean =>
  'unknown' in chance && chance.unknown > 0;

/** The runs with an event, those without, and among the latter those that may yet have had it. */
type Masses = [event: Mass, rest: Mass, unknown: Mass];

function hazardMasses(parts: readonly HazardSums[], hazard: Hazard, all: Mass): Masses {
  const seen = sumMasses(parts.map((sums) => sums[hazard].seen));
  return [seen, massWithout(all, seen), sumMasses(parts.map((sums) => sums[hazard].unknown))];
}

const hazardSumsIn = (tally: Tally, filter: OutcomeFilter): HazardSums[] =>
  selectOutcomes(tally, filter).map(({ hazards }) => hazards);

/** An outcome and its opposite are summed apart, so that a tiny side keeps its digits. */
export function measureMasses(tally: Tally, measure: Measure): Masses {
  if (isRequirement(tally, measure)) {
    const { held, unsettled, broken } = tally.judged[requirementNames(tally).indexOf(measure)];
    return [held, sumMasses([broken, unsettled]), unsettled];
  }
  if (isHazard(measure)) return hazardMasses(hazardSumsIn(tally, 'all'), measure, runsIn(tally, 'all'));
  if (isAfterRotorLoss(measure))
    return hazardMasses([tally.descents.hazards], AFTER_ROTOR_LOSS[measure], runsIn(tally, 'all'));
  if (measure === 'rotor-loss-while-carrying') {
    const event = sumMasses(Object.values(tally.outcomes).map((sums) => sums.rotorLossWhileCarrying));
    return [event, massWithout(runsIn(tally, 'all'), event), emptyMass()];
  }
  const included = outcomesIn(measure, tally.machine);
  const others = outcomesIn('all', tally.machine).filter((outcome) => !included.includes(outcome));
  return [
    runsIn(tally, measure),
    sumMasses(others.map((outcome) => tally.outcomes[outcome]?.runs)),
    emptyMass(),
  ];
}

function chanceOf(tally: Tally, [event, rest, unknown]: Masses, needs?: Fault): Proportion {
  const share = shareEstimator(tally);
  const known = share(event, rest, needs);
  if (unknown[0] === 0) return known;
  const atMost = share(sumMasses([event, unknown]), massWithout(rest, unknown), needs);
  return { ...known, interval: [known.interval[0], atMost.interval[1]] };
}

/** The chance of an event in one mission. */
export function estimate(tally: Tally, measure: Measure): Proportion {
  const masses = measureMasses(tally, measure);
  const chance = chanceOf(tally, masses, faultBehind(measure));
  if (!isRequirement(tally, measure)) return chance;
  // As with a hazard, the estimate counts what was seen to go wrong, and the interval allows for the rest.
  const [held, rest, unsettled] = masses;
  const seen = shareEstimator(tally)(sumMasses([held, unsettled]), massWithout(rest, unsettled));
  return { ...seen, interval: chance.interval };
}

export function hazardEstimate(tally: Tally, measure: HazardMeasure): HazardEstimate {
  const masses = measureMasses(tally, measure);
  const [, , [unknown]] = masses;
  return { ...chanceOf(tally, masses, faultBehind(measure)), unknown };
}

/** The share of the filter's runs that had a hazard. */
export function hazardAmong(tally: Tally, filter: OutcomeFilter, hazard: Hazard): Proportion {
  return chanceOf(tally, hazardMasses(hazardSumsIn(tally, filter), hazard, runsIn(tally, filter)));
}

/** A mean over the filter's runs. It has no interval when weight is missing, since the missing runs may be anywhere. */
export function meanOver(
  tally: Tally,
  filter: OutcomeFilter,
  momentsOf: (sums: OutcomeTally) => Moments,
): Mean {
  const mean = meanOf(sumMoments(selectOutcomes(tally, filter).map(momentsOf)), runsIn(tally, filter));
  if (!mean.interval || missingWeight(runsIn(tally, 'all')) > 0) return { ...mean, interval: null };
  return { ...mean, interval: [Math.max(0, mean.interval[0]), mean.interval[1]] };
}

export const meanMissionTime = (tally: Tally, filter: OutcomeFilter = 'all'): Mean =>
  meanOver(tally, filter, (sums) => sums.missionTime);

/** Null when the runs are too few, or weight is missing. */
export function missionTimeWithError(tally: Tally): MeanWithError | null {
  const runs = runsIn(tally, 'all');
  const moments = sumMoments(selectOutcomes(tally, 'all').map((sums) => sums.missionTime));
  return missingWeight(runs) > 0 ? null : meanWithError(moments, runs);
}

/** Null when every weight is 1. */
export function weightingOf(tally: Tally): Weighting | null {
  if (!tally.weighted) return null;
  const all = runsIn(tally, 'all');
  const effectiveRuns = effectiveCount(all);
  const meanWeight = all[1] / all[0];
  const warnings: string[] = [];
  if (effectiveRuns < FEWEST_EFFECTIVE_RUNS) {
    // Rounded as it is wherever it is shown, but never up to the number that it falls short of.
    const shown = Math.min(Math.round(effectiveRuns), FEWEST_EFFECTIVE_RUNS - 1);
    warnings.push(
      `The weighted runs say only as much as ${shown} plain ones, and at least ${FEWEST_EFFECTIVE_RUNS} are needed to trust the intervals.`,
    );
  }
  if (missingWeight(all) > 0 || Math.abs(meanWeight - 1) > MEAN_WEIGHT_TOLERANCE) {
    warnings.push(
      `The weights average ${Number(meanWeight.toPrecision(Math.abs(meanWeight - 1) < 0.1 ? 5 : 2))} instead of 1: the runs flown do not cover the missions that these fault rates produce.`,
    );
  }
  return { effectiveRuns, meanWeight, warnings };
}

type MassOf = (sums: OutcomeTally) => Mass;

export const massOver = (tally: Tally, filter: OutcomeFilter, pick: MassOf): Mass =>
  sumMasses(selectOutcomes(tally, filter).map(pick));

/** The share of the filter's runs that `pick` counts. */
export function shareOfRuns(tally: Tally, filter: OutcomeFilter, pick: MassOf, needs?: Fault): Proportion {
  const rest = massOver(tally, filter, (sums) => massWithout(sums.runs, pick(sums)));
  return shareEstimator(tally)(massOver(tally, filter, pick), rest, needs);
}
