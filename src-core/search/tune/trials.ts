// One setting of the tuned fields, what its runs have shown, and how two are ranked.
import { proportion, type Proportion } from '../../analysis/statistics/intervals';
import type { RunResult } from '../../mission/run-result';
import { requirementNames } from '../../scenario/requirements';
import type { Scenario } from '../../scenario/schema';
import type { Point } from '../space';
import type { Settings } from '../settings';
import { MISSION_TIME, type TuneRequest } from './problem';

/** Over runs 0 to `runs` − 1, so that trials of one size have met the same luck. */
interface Sums {
  runs: number;
  /** s, over all its runs. */
  time: number;
  /** How many succeeded, then how many kept each requirement to the end of the flight. */
  counts: number[];
}

export interface Trial extends Sums {
  point: Point;
  values: Settings;
  scenario: Scenario;
  /** As they stood at the size at which trials are set against each other for the front. */
  common?: Sums;
}

export const newTrial = (point: Point, values: Settings, scenario: Scenario): Trial => ({
  point,
  values,
  scenario,
  runs: 0,
  time: 0,
  counts: [0, ...requirementNames(scenario).map(() => 0)],
});

export function addRuns(trial: Trial, runs: readonly RunResult[]): void {
  for (const { cause, missionTime, judgements = [] } of runs) {
    trial.runs++;
    trial.time += missionTime;
    if (!cause) trial.counts[0]++;
    judgements.forEach(({ broke, unsettled }, i) => (trial.counts[i + 1] += Number(!broke && !unsettled)));
  }
}

export const successOf = ({ counts, runs }: Sums): number => counts[0] / runs;
export const meanTimeOf = ({ time, runs }: Sums): number => time / runs;

/** A mission that fails early is quick and breaks few rules, so another objective may cost no more success than this. */
export const SUCCESS_ALLOWANCE = 0.02;

export class Ranking {
  /** `startSucceeded` is of the starting scenario's runs, in order. */
  constructor(
    private readonly request: TuneRequest,
    private readonly startSucceeded: readonly boolean[],
  ) {}

  /** By how much its rates miss the shares that they must reach, with `errors` standard errors of the check to spare. */
  shortfall(trial: Trial, errors = 0): number {
    const { scenario, checkRuns, objective, minSuccess } = this.request;
    const start = this.startSucceeded.slice(0, trial.runs);
    const floor =
      objective === 'success' ? 0 : start.filter(Boolean).length / start.length - SUCCESS_ALLOWANCE;
    const spare = (share = 0): number =>
      Math.min(1, share + errors * Math.sqrt((share * (1 - share)) / checkRuns));
    const needs = [
      minSuccess === undefined ? floor : spare(minSuccess),
      ...Object.values(scenario.requirements).map(({ atLeast }) => spare(atLeast)),
    ];
    return needs.reduce((sum, need, i) => sum + Math.max(0, need - trial.counts[i] / trial.runs), 0);
  }

  /**
   * Deb's rules: the lesser shortfall wins, and then the objective. Room to spare comes before the objective too,
   * or the winner would sit on a requirement's limit, where the check could not decide it.
   */
  bestFirst(trials: readonly Trial[]): Trial[] {
    const { scenario, objective } = this.request;
    const place = requirementNames(scenario).indexOf(objective) + 1;
    const scored = trials.map((trial) => ({
      trial,
      costs: [
        this.shortfall(trial),
        Number(this.shortfall(trial, 3) > 0),
        objective === MISSION_TIME ? meanTimeOf(trial) : -trial.counts[place] / trial.runs,
        -successOf(trial),
        meanTimeOf(trial),
      ],
    }));
    return scored
      .sort((a, b) => a.costs.map((cost, i) => cost - b.costs[i]).find(Boolean) ?? 0)
      .map(({ trial }) => trial);
  }

  /** Those that no other beats in both success and time, the quickest first. Any that miss a requirement are left out. */
  front(trials: readonly Trial[]): Trial[] {
    const atLeast = Object.values(this.request.scenario.requirements).map(
      (requirement) => requirement.atLeast ?? 0,
    );
    let best = -1;
    return trials
      .map((trial) => ({ ...(trial.common ?? trial), trial }))
      .filter(({ counts, runs }) => atLeast.every((share, i) => counts[i + 1] / runs >= share))
      .sort((a, b) => meanTimeOf(a) - meanTimeOf(b) || successOf(b) - successOf(a))
      .filter((sums) => best < (best = Math.max(best, successOf(sums))))
      .map(({ trial }) => trial);
  }
}

export interface Standing {
  runs: number;
  success: Proportion;
  /** The mean, in s. */
  missionTime: number;
}

const standingOf = (sums: Sums): Standing => ({
  runs: sums.runs,
  success: proportion(sums.counts[0], sums.runs),
  missionTime: meanTimeOf(sums),
});

/** A trial as it is reported. The best were picked for these figures, which therefore flatter them. */
export interface TrialFigures extends Standing {
  values: Settings;
  /** On the runs that the front is drawn from; null if it was dropped before them. */
  common: Standing | null;
  requirements: Record<string, Proportion>;
  /** Its rates reach every `atLeast`, and the least success. */
  feasible: boolean;
  onFront: boolean;
}

export function figuresOf(trial: Trial, ranking: Ranking, front: readonly Trial[]): TrialFigures {
  const { values, runs, counts, scenario } = trial;
  return {
    values,
    ...standingOf(trial),
    common: trial.common ? standingOf(trial.common) : null,
    requirements: Object.fromEntries(
      requirementNames(scenario).map((name, i) => [name, proportion(counts[i + 1], runs)]),
    ),
    feasible: ranking.shortfall(trial) === 0,
    onFront: front.includes(trial),
  };
}
