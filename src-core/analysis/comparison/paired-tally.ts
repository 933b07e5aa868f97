import type { RunResult } from '../../mission/run-result';
import { byHazard, type Hazard, hazardBit, HAZARDS, type HazardSet, isHazard } from '../hazards/hazards';
import type { Outcome } from '../tallies/outcomes';
import { addMoments, emptyMoments, type Moments } from '../statistics/sums';
import type { Tally } from '../tallies/tally';

type Overlap = Omit<PairTable, 'neither'>;
const noOverlap = (): Overlap => ({ both: 0, onlyA: 0, onlyB: 0 });

/** Sums over the runs that two batches of one seed both hold. Plain JSON. */
export interface PairedTally {
  runs: number;
  /** Only those that some run had. */
  outcomes: Partial<Record<Outcome, Overlap>>;
  hazards: Record<Hazard, Overlap>;
  /** Of the runs in which each held. */
  requirements: Record<string, Overlap>;
  /** s */
  timeInA: number;
  timeInB: number;
  timeDifference: Moments;
}

/** `fixed` failed in A and succeeded in B; `broken` did the opposite. */
export type Flip = 'fixed' | 'broken';

type PairedRun = Pick<RunResult, 'cause' | 'missionTime'> & { hazards: HazardSet };

/** Weighted runs are not paired: McNemar's test counts every flip as one, whatever it weighs. */
export function canPair(a: { seed: number; tally: Tally }, b: { seed: number; tally: Tally }): boolean {
  return a.seed === b.seed && [a, b].every(({ tally }) => tally.runs > 0 && !tally.weighted);
}

export function emptyPairedTally(): PairedTally {
  return {
    runs: 0,
    outcomes: {},
    hazards: byHazard(noOverlap),
    requirements: {},
    timeInA: 0,
    timeInB: 0,
    timeDifference: emptyMoments(),
  };
}

/** Adds the run of one index from each batch. */
export function addPair(pairs: PairedTally, a: PairedRun, b: PairedRun): void {
  pairs.runs++;
  const [endOfA, endOfB] = [a.cause ?? 'success', b.cause ?? 'success'];
  (pairs.outcomes[endOfA] ??= noOverlap())[endOfA === endOfB ? 'both' : 'onlyA']++;
  if (endOfA !== endOfB) (pairs.outcomes[endOfB] ??= noOverlap()).onlyB++;
  pairs.timeInA += a.missionTime;
  pairs.timeInB += b.missionTime;
  addMoments(pairs.timeDifference, 1, b.missionTime - a.missionTime);
  if ((a.hazards | b.hazards) === 0) return;
  for (const hazard of HAZARDS) {
    const [inA, inB] = [a.hazards & hazardBit(hazard), b.hazards & hazardBit(hazard)];
    if (inA || inB) pairs.hazards[hazard][inA && inB ? 'both' : inA ? 'onlyA' : 'onlyB']++;
  }
}

export function addHolding({ requirements }: PairedTally, name: string, inA: boolean, inB: boolean): void {
  if (inA || inB) (requirements[name] ??= noOverlap())[inA && inB ? 'both' : inA ? 'onlyA' : 'onlyB']++;
}

export function flipOf(a: Pick<RunResult, 'cause'>, b: Pick<RunResult, 'cause'>): Flip | null {
  if ((a.cause === null) === (b.cause === null)) return null;
  return b.cause === null ? 'fixed' : 'broken';
}

/** McNemar's table: in which of the two batches a run had an outcome or a hazard, or kept a requirement. */
export interface PairTable {
  both: number;
  onlyA: number;
  onlyB: number;
  neither: number;
}

export function pairTable(
  { runs, outcomes, hazards, requirements }: PairedTally,
  event: Outcome | Hazard,
): PairTable {
  // Both batches have the requirement, so neither can have a cause of its name.
  const { both, onlyA, onlyB } =
    (isHazard(event) ? hazards[event] : (outcomes[event] ?? requirements[event])) ?? noOverlap();
  return { both, onlyA, onlyB, neither: runs - both - onlyA - onlyB };
}
