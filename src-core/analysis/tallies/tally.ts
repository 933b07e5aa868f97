import { type Machine, machineOf } from '../../logic/machine';
import { FAULTS } from '../../mission/fault-laws';
import type { RunResult } from '../../mission/run-result';
import type { Pose, Requirements, Scenario } from '../../scenario/schema';
import { type ArenaGrid, arenaGrid, cellAt, coarsened } from './arena-grid';
import {
  addDescent,
  addHazards,
  type DescentTally,
  emptyDescentTally,
  emptyHazardSums,
  type HazardSums,
} from '../hazards/hazard-tally';
import { type HazardSet, hazardsOf } from '../hazards/hazards';
import {
  addJudgements,
  emptyRequirementTally,
  type RequirementTally,
} from '../requirements/requirement-tally';
import { byFault, type Fault, type OutcomeFilter, outcomesIn } from './outcomes';
import { addMass, addMoments, emptyMass, emptyMoments, type Mass, type Moments } from '../statistics/sums';
import { addTimeline, emptyTimelineTally, type TimelineTally } from './timeline-tally';

/** Masses by the number of a bin or a cell; an empty one has no entry. */
export type Bins = Record<number, Mass>;

/** Sums over the runs that ended one way. */
export interface OutcomeTally extends TimelineTally {
  runs: Mass;
  allInDropZone: Mass;
  rotorLossWhileCarrying: Mass;
  hazards: HazardSums;
  /** s */
  missionTime: Moments;
  shortest: number;
  longest: number;
  timeBins: Bins;
  /** `struck` and `spared` count trials. */
  faults: Record<Fault, { runs: Mass; struck: Mass; spared: Mass }>;
  /** Runs that began with a target in each cell. */
  fineCells: Bins;
  coarseCells: Bins;
}

/** All that the statistics need of a batch: plain JSON, of bounded size. Add runs in index order. */
export interface Tally {
  /** What numbers its modes and transitions, and what its runs were held against. The scenario gives both, so neither is stored. */
  machine: Machine;
  requirements: Requirements;
  runs: number;
  /** Whether any weight differs from 1. */
  weighted: boolean;
  /** The greatest weight of any run, and of any run in which each fault struck. */
  heaviest: Record<Fault | 'any', number>;
  /** s; doubles whenever a mission would fall past the last bin. */
  timeBinWidth: number;
  /** Only those that some run had. */
  outcomes: Record<string, OutcomeTally>;
  descents: DescentTally;
  /** In the order of the requirements. */
  judged: RequirementTally[];
}

export type Ending = Pick<RunResult, 'cause' | 'missionTime' | 'weight' | 'exposure' | 'faults'> & {
  rotorLoss: { whileCarrying: boolean } | null;
};

const TIME_BINS = 256;

export function emptyTally(machine: Machine, requirements: Requirements = {}): Tally {
  return {
    machine,
    requirements,
    runs: 0,
    weighted: false,
    heaviest: { any: 0, ...byFault(() => 0) },
    timeBinWidth: 0.25,
    outcomes: {},
    descents: emptyDescentTally(),
    judged: Object.keys(requirements).map(emptyRequirementTally),
  };
}

export const emptyTallyOf = (scenario: Scenario): Tally =>
  emptyTally(machineOf(scenario), scenario.requirements);

function emptyOutcome(machine: Machine, missionTime: number): OutcomeTally {
  return {
    runs: emptyMass(),
    allInDropZone: emptyMass(),
    rotorLossWhileCarrying: emptyMass(),
    hazards: emptyHazardSums(),
    missionTime: emptyMoments(),
    shortest: missionTime,
    longest: missionTime,
    timeBins: {},
    ...emptyTimelineTally(machine),
    faults: byFault(() => ({ runs: emptyMass(), struck: emptyMass(), spared: emptyMass() })),
    fineCells: {},
    coarseCells: {},
  };
}

/** Adds up several sets of bins, merging each `factor` neighbours into one. */
export function mergedBins(parts: readonly Bins[], factor = 1): Bins {
  const merged: Bins = {};
  for (const [bin, mass] of parts.flatMap((bins) => Object.entries(bins))) {
    const total = (merged[Math.floor(Number(bin) / factor)] ??= emptyMass());
    mass.forEach((value, i) => (total[i] += value));
  }
  return merged;
}

function addTimeBin(tally: Tally, sums: OutcomeTally, { missionTime, weight }: RunResult): void {
  while (missionTime >= tally.timeBinWidth * TIME_BINS) {
    tally.timeBinWidth *= 2;
    for (const outcome of Object.values(tally.outcomes)) outcome.timeBins = mergedBins([outcome.timeBins], 2);
  }
  addMass((sums.timeBins[Math.floor(missionTime / tally.timeBinWidth)] ??= emptyMass()), weight);
  sums.shortest = Math.min(sums.shortest, missionTime);
  sums.longest = Math.max(sums.longest, missionTime);
}

function addFaults(tally: Tally, sums: OutcomeTally, { faults, exposure, weight }: Ending): void {
  for (const fault of FAULTS) {
    const { runs, struck, spared } = sums.faults[fault];
    addMass(spared, weight, exposure[fault] - faults[fault]);
    if (faults[fault] === 0) continue;
    addMass(struck, weight, faults[fault]);
    addMass(runs, weight);
    tally.heaviest[fault] = Math.max(tally.heaviest[fault], weight);
  }
}

function addTargets(cells: Bins, grid: ArenaGrid, targets: readonly Pose[], weight: number): void {
  const occupied: number[] = [];
  for (const target of targets) {
    const cell = cellAt(grid, target);
    if (occupied.includes(cell)) continue;
    occupied.push(cell);
    addMass((cells[cell] ??= emptyMass()), weight);
  }
}

/** Adds only how a run ended, which is enough for the chances of the outcomes and for the mean mission time. */
export function addEnding(tally: Tally, run: Ending): OutcomeTally {
  const { weight } = run;
  const sums = (tally.outcomes[run.cause ?? 'success'] ??= emptyOutcome(tally.machine, run.missionTime));
  tally.runs++;
  tally.weighted ||= weight !== 1;
  tally.heaviest.any = Math.max(tally.heaviest.any, weight);
  addMass(sums.runs, weight);
  if (run.rotorLoss?.whileCarrying) addMass(sums.rotorLossWhileCarrying, weight);
  addMoments(sums.missionTime, weight, run.missionTime);
  addFaults(tally, sums, run);
  return sums;
}

/** `scenario` is the batch's, before any dispersion is drawn. Returns the run's hazards. */
export function addRun(tally: Tally, run: RunResult, scenario: Scenario): HazardSet {
  const sums = addEnding(tally, run);
  const hazards = hazardsOf(run, scenario);
  addHazards(sums.hazards, hazards, run.weight);
  if (run.rotorLoss) addDescent(tally.descents, run, hazards);
  if (run.allInDropZone) addMass(sums.allInDropZone, run.weight);
  addJudgements(tally.judged, run, run.weight);
  addTimeBin(tally, sums, run);
  addTimeline(sums, run, tally.machine);
  const grid = arenaGrid(scenario);
  addTargets(sums.fineCells, grid, run.placement.targets, run.weight);
  addTargets(sums.coarseCells, coarsened(grid), run.placement.targets, run.weight);
  return hazards;
}

export function tallyOf(runs: Iterable<RunResult>, scenario: Scenario): Tally {
  const tally = emptyTallyOf(scenario);
  for (const run of runs) addRun(tally, run, scenario);
  return tally;
}

/** The sums of each outcome that the filter lets through and that some run had. */
export function selectOutcomes(tally: Tally, filter: OutcomeFilter): OutcomeTally[] {
  return outcomesIn(filter, tally.machine).flatMap((outcome) => tally.outcomes[outcome] ?? []);
}
