// Flies changed scenarios on the runs of an unchanged one, and measures them against it run by run.
import {
  type Change,
  meanChange,
  pairedRateChange,
  type RateChange,
} from '../../analysis/statistics/changes';
import { meanWithError } from '../../analysis/statistics/intervals';
import { addMoments, emptyMoments } from '../../analysis/statistics/sums';
import type { Scenario } from '../../scenario/schema';
import type { Flights, Searcher } from '../searcher';
import { type Aim, type Mark, markOf } from './aims';
import type { Settings } from '../settings';

export interface Runner {
  set: Settings;
  scenario: Scenario;
  /** By run index. */
  marks: Map<number, Mark>;
}

/** A round flies the first `opening` runs, and for each aim the first `troubled` that missed it. */
export interface Round {
  opening: number;
  troubled: number;
}

/** `indices` rise. */
function asRanges(indices: readonly number[]): Pick<Flights, 'first' | 'count'>[] {
  const ranges: Pick<Flights, 'first' | 'count'>[] = [];
  for (const index of indices) {
    const last = ranges.at(-1);
    if (last && last.first + last.count === index) last.count++;
    else ranges.push({ first: index, count: 1 });
  }
  return ranges;
}

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

export class Race {
  constructor(
    private readonly searcher: Searcher,
    private readonly seed: number,
    private readonly baseline: readonly Mark[],
  ) {}

  indicesOf({ opening, troubled }: Round, aims: readonly Aim[]): number[] {
    const wanted = new Set(aims.flatMap((aim) => this.missing(aim).slice(0, troubled)));
    return [...this.baseline.keys()].filter((index) => index < opening || wanted.has(index));
  }

  /** Those of the runs that each has yet to fly; by default, all. */
  async fly(runners: readonly Runner[], indices = [...this.baseline.keys()]): Promise<void> {
    const wanted = runners.flatMap((runner) =>
      asRanges(indices.filter((index) => !runner.marks.has(index))).map((range) => ({ runner, range })),
    );
    const flown = await this.searcher.fly(
      wanted.map(({ runner: { scenario }, range }) => ({ scenario, seed: this.seed, ...range })),
    );
    wanted.forEach(({ runner: { marks, scenario } }, i) =>
      flown[i].forEach((run) => marks.set(run.index, markOf(run, scenario))),
    );
  }

  /** A stratified estimate: the runs that missed the aim are oversampled, since only they can be mended. */
  likelyGain({ marks }: Runner, aim: Aim, { opening, troubled }: Round): number {
    const missing = this.missing(aim);
    const others = [...this.baseline.slice(0, opening).keys()].filter(
      (index) => !this.baseline[index].missed.includes(aim),
    );
    const missesNow = (index: number): number => Number(marks.get(index)?.missed.includes(aim));
    const share = missing.length / this.baseline.length;
    return (
      share * mean(missing.slice(0, troubled).map((index) => 1 - missesNow(index))) -
      (1 - share) * mean(others.map(missesNow))
    );
  }

  /** In the share of runs that meet the aim. The runner must have flown them all. */
  gain({ marks }: Runner, aim: Aim): RateChange {
    const table = { both: 0, onlyA: 0, onlyB: 0, neither: 0 };
    for (const [index, { missed }] of marks) {
      const [before, after] = [!this.baseline[index].missed.includes(aim), !missed.includes(aim)];
      table[before ? (after ? 'both' : 'onlyA') : after ? 'onlyB' : 'neither']++;
    }
    return pairedRateChange(table);
  }

  /** How many of the runs that missed the aim one mends and the other does not. Both must have flown them all. */
  mendedOnlyBy({ marks }: Runner, other: Runner, aim: Aim): number {
    return this.missing(aim).filter(
      (index) => !marks.get(index)?.missed.includes(aim) && other.marks.get(index)?.missed.includes(aim),
    ).length;
  }

  /** s */
  timeChange({ marks }: Runner): Change | null {
    const moments = emptyMoments();
    for (const [index, { missionTime }] of marks)
      addMoments(moments, 1, missionTime - this.baseline[index].missionTime);
    const difference = meanWithError(moments, [marks.size, marks.size, marks.size]);
    return difference && meanChange(difference);
  }

  private missing(aim: Aim): number[] {
    return [...this.baseline.keys()].filter((index) => this.baseline[index].missed.includes(aim));
  }
}
