import type { Judgement, Margin, RunResult } from '../../mission/run-result';
import { addMass, emptyMass, type Mass } from '../statistics/sums';

/** One run, as a list of the worst shows it. */
export interface JudgedRun extends Pick<Judgement, 'margin' | 'broke'> {
  index: number;
}

/** Sums for one requirement. Each run is in one of the three masses. */
export interface RequirementTally {
  held: Mass;
  unsettled: Mass;
  broken: Mass;
  /** Counts of runs. */
  vacuous: number;
  undefined: number;
  least: Margin | null;
  greatest: Margin | null;
  worst: JudgedRun | null;
}

export const emptyRequirementTally = (): RequirementTally => ({
  held: emptyMass(),
  unsettled: emptyMass(),
  broken: emptyMass(),
  vacuous: 0,
  undefined: 0,
  least: null,
  greatest: null,
  worst: null,
});

/** A broken run is worse than one that held, then the lesser margin is, and then the earlier break. */
export function isWorse(a: Omit<JudgedRun, 'index'>, b: Omit<JudgedRun, 'index'>): boolean {
  if (!a.broke !== !b.broke) return !b.broke;
  return a.margin === b.margin
    ? (a.broke?.time ?? 0) < (b.broke?.time ?? 0)
    : Number(a.margin) < Number(b.margin);
}

export function addJudgements(
  tallies: RequirementTally[],
  { index, judgements }: Pick<RunResult, 'index' | 'judgements'>,
  weight: number,
): void {
  judgements?.forEach((judgement, place) => {
    const [sums, { margin, broke }] = [tallies[place], judgement];
    addMass(broke ? sums.broken : judgement.unsettled ? sums.unsettled : sums.held, weight);
    if (judgement.vacuous) sums.vacuous++;
    if (judgement.undefined) sums.undefined++;
    if (sums.least === null || Number(margin) < Number(sums.least)) sums.least = margin;
    if (sums.greatest === null || Number(margin) > Number(sums.greatest)) sums.greatest = margin;
    if (!sums.worst || isWorse(judgement, sums.worst)) sums.worst = { index, margin, broke };
  });
}

/** How a run fared, by the requirement's name. */
export type RunVerdicts = Record<string, Judgement & { holds: boolean }>;

export const verdictsOf = (
  { judgements = [] }: Pick<RunResult, 'judgements'>,
  names: readonly string[],
): RunVerdicts =>
  Object.fromEntries(judgements.map((judgement, i) => [names[i], { holds: !judgement.broke, ...judgement }]));
