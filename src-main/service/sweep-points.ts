import { estimate, meanMissionTime, weightingOf } from '@core/analysis/estimates/estimates';
import type { Mean, Proportion } from '@core/analysis/statistics/intervals';
import { checkMeasure, isWanted, type Measure, measuresListed } from '@core/analysis/tallies/outcomes';
import { sweepGrid, type SweepValues } from '@core/analysis/studies/sweep';
import { emptyTallyOf, type Tally } from '@core/analysis/tallies/tally';
import { setImmediate } from 'node:timers/promises';
import type { BatchInfo, BatchStatus } from '../store/batch';
import type { Store } from '../store/store';
import { batchSummary, type BatchSummary } from './methods/batches';
import { readSweep, type SweepInfo, sweptScenario } from './sweep-records';

interface PointFigures {
  runs: number;
  /** Of the measure that was asked for. */
  chance: Proportion;
  /** s */
  missionTime: Mean;
  warnings: string[];
}

/** A point with only what a curve or a heat map draws. */
export interface PlottedPoint extends PointFigures {
  values: SweepValues;
  batch: number;
  status: BatchStatus;
  requestedRuns: number;
}

/** `measures` are those that apply to its logic, its `requirements` among them. */
export type SweepPlot = SweepInfo & {
  measure: Measure;
  measures: Measure[];
  requirements: string[];
  points: PlottedPoint[];
  /** The batches of the points with the best chance and the shortest mean time; null until one is complete. */
  best: { chance: number | null; missionTime: number | null };
};

/** What `sortie sweep --json` prints. */
export type SweepSummary = SweepInfo & { points: { values: SweepValues; summary: BatchSummary }[] };

const TURN_MS = 10;

/** Maps up to 10,000 points without holding up the interface. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let turnEnds = performance.now() + TURN_MS;
  for (const item of items) {
    results.push(map(item));
    if (performance.now() < turnEnds) continue;
    await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  }
  return results;
}

async function withPoints<Point>(
  store: Store,
  id: number,
  describe: (batch: BatchInfo) => Point,
): Promise<SweepInfo & { points: ({ values: SweepValues } & Point)[] }> {
  const { sweep, batches } = readSweep(store, id);
  const grid = sweepGrid(sweep.axes);
  const points = await mapInTurns(batches, (batch) => ({
    values: grid[batch.sweep?.point ?? 0],
    ...describe(batch),
  }));
  return { ...sweep, points };
}

function figuresOf(tally: Tally, measure: Measure): PointFigures {
  const warnings = weightingOf(tally)?.warnings ?? [];
  return {
    runs: tally.runs,
    chance: estimate(tally, measure),
    missionTime: meanMissionTime(tally),
    warnings,
  };
}

/** A tie goes to the quicker. A partial or unreliable point could win by luck alone, and is left out. */
function least(points: readonly PlottedPoint[], cost: (point: PlottedPoint) => number): number | null {
  const sound = points.filter(({ status, warnings }) => status === 'complete' && warnings.length === 0);
  return (
    sound.sort((a, b) => cost(a) - cost(b) || (a.missionTime.mean ?? 0) - (b.missionTime.mean ?? 0)).at(0)
      ?.batch ?? null
  );
}

/** A screen asks again and again while its sweep flies, and only the points that gained runs need reading. */
const lastPlots = new WeakMap<Store, { id: number; measure: Measure; figures: Map<number, PointFigures> }>();

export async function sweepPlot(store: Store, id: number, measure: Measure): Promise<SweepPlot> {
  const scenario = sweptScenario(store, id);
  const unflown = emptyTallyOf(scenario);
  checkMeasure(measure, unflown.machine, scenario.requirements);
  const known = lastPlots.get(store);
  const figures =
    known?.id === id && known.measure === measure ? known.figures : new Map<number, PointFigures>();
  lastPlots.set(store, { id, measure, figures });
  const plot = await withPoints(store, id, ({ id: batch, status, runs, requestedRuns }) => {
    let point = figures.get(batch);
    if (point?.runs !== runs)
      figures.set(
        batch,
        (point = figuresOf(runs > 0 ? store.batches.withTally(batch).tally : unflown, measure)),
      );
    return { batch, status, requestedRuns, ...point };
  });
  return {
    ...plot,
    best: {
      chance: least(plot.points, ({ chance }) => (isWanted(scenario, measure) ? -chance.rate : chance.rate)),
      missionTime: least(plot.points, ({ missionTime }) => missionTime.mean ?? Infinity),
    },
    measure,
    measures: measuresListed(scenario),
    requirements: Object.keys(scenario.requirements),
  };
}

export function sweepSummary(store: Store, id: number): Promise<SweepSummary> {
  return withPoints(store, id, (batch) => ({ summary: batchSummary(store, batch.id) }));
}
