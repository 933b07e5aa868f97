import type { Cause } from '../../logic/causes';
import { type LogicChange, logicChanges } from '../../logic/differences';
import { arrowKey, causesOf, type Mode, type Reason } from '../../logic/machine';
import { type Difference, scenarioDifferences } from '../../scenario/differences';
import { isSameFormula, requirementNames } from '../../scenario/requirements';
import type { Scenario } from '../../scenario/schema';
import {
  type Change,
  independentMeanChange,
  independentRateChange,
  meanChange,
  pairedRateChange,
  type RateChange,
} from '../statistics/changes';
import {
  estimate,
  hazardEstimate,
  measureMasses,
  missionTimeWithError,
  runsIn,
  shareEstimator,
} from '../estimates/estimates';
import { byHazard, type Hazard } from '../hazards/hazards';
import { meanWithError, type Proportion } from '../statistics/intervals';
import { emptyMass } from '../statistics/sums';
import { byCause, type Outcome, outcomesIn } from '../tallies/outcomes';
import { type PairedTally, pairTable } from './paired-tally';
import type { Tally } from '../tallies/tally';
import { type TimeBin, timeHistograms } from '../estimates/time-histogram';
import { edgeEstimates, type TransitionEstimate } from '../estimates/transition-estimates';

export interface ComparedBatch {
  scenario: Scenario;
  seed: number;
  tally: Tally;
  modelVersion?: number;
}

/** The means are in s. */
export interface TimeChange extends Change {
  a: number;
  b: number;
}

type ExitShare = Pick<TransitionEstimate, 'count' | 'exits' | 'probability' | 'interval'>;

/** Over all runs, and never paired. Where one batch never left the mode, the difference is 0, in [−1, 1]. */
export interface ExitChange extends Change {
  from: Mode;
  to: Mode;
  a: ExitShare;
  b: ExitShare;
}

export interface TransitionChange extends ExitChange {
  /** In B's machine, or else in A's. */
  id: number;
  /** Null where a machine lacks it. */
  ids: { a: number | null; b: number | null };
  reason: Reason;
}

export interface ComparisonFigures {
  paired: boolean;
  /** `common` is null unless paired. The paired figures, their `a` and `b` too, rest on the common runs alone. */
  runs: { a: number; b: number; common: number | null };
  scenarioDifferences: Difference[];
  /** The modes, exits, failsafes and variables that B adds, removes or changes. */
  logicChanges: LogicChange[];
  /** `fixed` runs failed in A and succeeded in B. Null unless paired. */
  flips: { fixed: number; broken: number; bothSucceeded: number; bothFailed: number } | null;
  success: RateChange;
  causes: Record<Cause, RateChange>;
  /** Not paired where some run leaves the hazard unknown: the batches' own intervals allow for that. */
  hazards: Record<Hazard, RateChange>;
  /** How often each holds, for those that both have with one formula. The same goes for an unsettled run. */
  requirements: Record<string, RateChange>;
  /** Those that only one has, or that differ in their formulas. */
  requirementsNotCompared: string[];
  /** Null when the runs are too few to give an interval. */
  missionTime: TimeChange | null;
  histograms: { a: TimeBin[]; b: TimeBin[] };
  /** The transitions, and the pairs of modes, that either batch took. */
  transitions: TransitionChange[];
  edges: ExitChange[];
}

function timeChange(a: Tally, b: Tally, pairs: PairedTally | null): TimeChange | null {
  if (pairs) {
    const { runs, timeInA, timeInB, timeDifference } = pairs;
    const difference = meanWithError(timeDifference, [runs, runs, runs]);
    return difference && { ...meanChange(difference), a: timeInA / runs, b: timeInB / runs };
  }
  const [inA, inB] = [a, b].map(missionTimeWithError);
  return inA && inB && { ...independentMeanChange(inA, inB), a: inA.mean, b: inB.mean };
}

function exitChange(inA: ExitShare & { from: Mode; to: Mode }, inB: ExitShare): ExitChange {
  const [a, b] = [inA, inB].map(({ count, exits, probability, interval }) => ({
    count,
    exits,
    probability,
    interval,
  }));
  const change: Change =
    a.exits === 0 || b.exits === 0
      ? { difference: 0, interval: [-1, 1], pValue: 1, withinNoise: true }
      : independentRateChange({ ...a, rate: a.probability }, { ...b, rate: b.probability });
  return { from: inA.from, to: inA.to, a, b, ...change };
}

/** Rows that have the same key are paired. One that a machine lacks is never taken there, with certainty. */
function matched<Row extends ExitShare & { from: Mode; to: Mode }>(
  rows: Row[][],
  keyOf: (row: Row) => string,
): { change: ExitChange; sides: (Row | undefined)[]; row: Row }[] {
  const byKey = rows.map((own) => new Map(own.map((row) => [keyOf(row), row])));
  const lacking = (side: number, { from }: Row): ExitShare => {
    const exits = rows[side].find((row) => row.from === from)?.exits ?? 0;
    return { count: 0, exits, probability: 0, interval: [0, exits > 0 ? 0 : 1] };
  };
  return [...new Map([...byKey[0], ...byKey[1]])].flatMap(([key, row]) => {
    const sides = byKey.map((own) => own.get(key));
    const [inA, inB] = sides.map((own, side) => own ?? lacking(side, row));
    return inA.count + inB.count > 0 ? { change: exitChange({ ...row, ...inA }, inB), sides, row } : [];
  });
}

function exitChanges(a: Tally, b: Tally): Pick<ComparisonFigures, 'transitions' | 'edges'> {
  const edges = [a, b].map((tally) => edgeEstimates(tally));
  const transitions = edges.map((own) => own.flatMap((edge) => edge.transitions));
  return {
    transitions: matched(transitions, arrowKey).map(({ change, sides: [inA, inB], row: { id, reason } }) => {
      return { id, ids: { a: inA?.id ?? null, b: inB?.id ?? null }, reason, ...change };
    }),
    edges: matched(edges, ({ from, to }) => `${from} ${to}`).map(({ change }) => change),
  };
}

/** A cause that only the other batch's logic names is one that no run of this batch had. */
function chanceOfOutcome(tally: Tally, outcome: Outcome): Proportion {
  if (outcomesIn('all', tally.machine).includes(outcome)) return estimate(tally, outcome);
  return shareEstimator(tally)(emptyMass(), runsIn(tally, 'all'));
}

export const sharedRequirements = (a: Scenario, b: Scenario): string[] =>
  requirementNames(a).filter((name) => isSameFormula(a.requirements[name], b.requirements[name]));

/** `pairs` holds the common runs when `canPair` allows it, and is null otherwise. */
export function comparisonFigures(
  a: ComparedBatch,
  b: ComparedBatch,
  pairs: PairedTally | null,
): ComparisonFigures {
  const unpaired = ([inA, inB]: Proportion[]): RateChange => ({
    ...independentRateChange(inA, inB),
    a: inA,
    b: inB,
  });
  const rateChange = (outcome: Outcome): RateChange =>
    pairs
      ? pairedRateChange(pairTable(pairs, outcome))
      : unpaired([a, b].map(({ tally }) => chanceOfOutcome(tally, outcome)));
  const hazardChange = (hazard: Hazard): RateChange => {
    const both = [a, b].map(({ tally }) => hazardEstimate(tally, hazard));
    return pairs && both.every(({ unknown }) => unknown === 0)
      ? pairedRateChange(pairTable(pairs, hazard))
      : unpaired(both);
  };
  const shared = sharedRequirements(a.scenario, b.scenario);
  const holdingChange = (name: string): RateChange =>
    pairs && [a, b].every(({ tally }) => measureMasses(tally, name)[2][0] === 0)
      ? pairedRateChange(pairTable(pairs, name))
      : unpaired([a, b].map(({ tally }) => estimate(tally, name)));
  const table = pairs && pairTable(pairs, 'success');
  const histograms = timeHistograms([a.tally, b.tally]);
  return {
    paired: pairs !== null,
    runs: { a: a.tally.runs, b: b.tally.runs, common: pairs?.runs ?? null },
    scenarioDifferences: scenarioDifferences(a.scenario, b.scenario),
    logicChanges: logicChanges(a.scenario.logic, b.scenario.logic),
    flips: table && {
      fixed: table.onlyB,
      broken: table.onlyA,
      bothSucceeded: table.both,
      bothFailed: table.neither,
    },
    success: rateChange('success'),
    causes: byCause([...causesOf(a.tally.machine), ...b.tally.machine.namedCauses], rateChange),
    hazards: byHazard(hazardChange),
    requirements: Object.fromEntries(shared.map((name) => [name, holdingChange(name)])),
    requirementsNotCompared: requirementNames({
      requirements: { ...a.scenario.requirements, ...b.scenario.requirements },
    }).filter((name) => !shared.includes(name)),
    missionTime: timeChange(a.tally, b.tally, pairs),
    histograms: { a: histograms[0], b: histograms[1] },
    ...exitChanges(a.tally, b.tally),
  };
}
