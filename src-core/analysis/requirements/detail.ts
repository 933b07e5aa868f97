// How near a requirement's runs come to breaking it, and when and where they do. It is summed from the stored runs
// when it is asked for, so that the bins can suit the margins that turned up.
import type { Judgement } from '../../mission/run-result';
import type { Scenario } from '../../scenario/schema';
import { type ArenaGrid, arenaGrid, cellAt } from '../tallies/arena-grid';
import { isWorse, type JudgedRun } from './requirement-tally';

/** `share` is of all runs, by weight. */
export interface Heap {
  count: number;
  share: number;
}

export interface Histogram {
  start: number;
  width: number;
  bins: Heap[];
}

export interface RequirementDetail {
  runs: number;
  /** Of the finite margins. `lower` and `higher` lie beyond the bins, and `infinite` has −∞ and +∞. */
  margins: Histogram & { lower: Heap; higher: Heap; infinite: [Heap, Heap] };
  /** s, of each run's first break. */
  times: Histogram;
  /** Where those were, each with its worst run. One outside the arena is in the nearest cell, and counted in `outside`. */
  map: ArenaGrid & { cells: Record<number, Heap & { worst: JudgedRun }>; outside: number };
  worst: JudgedRun[];
}

const [MOST_BINS, MOST_WORST] = [40, 10];
/** The bins reach twice as far as the margins between these tails span, so that a few fly-aways do not flatten the rest. */
const TAILS = [0.1, 0.01, 0];

const heap = (): Heap => ({ count: 0, share: 0 });

/** With an edge on 0, so that no bin holds both broken runs and clearly sound ones. */
function histogramOver(low: number, high: number): Histogram {
  const span = high - low || Math.abs(high) || 1;
  const decade = 10 ** Math.floor(Math.log10(span / MOST_BINS));
  const width = decade * ([1, 2, 5].find((factor) => span / (decade * factor) <= MOST_BINS) ?? 10);
  const first = Math.floor(low / width);
  return {
    start: first * width,
    width,
    bins: Array.from({ length: Math.floor(high / width) - first + 1 }, heap),
  };
}

const placeIn = ({ start, width }: Histogram, value: number): number =>
  Math.floor(value / width) - Math.round(start / width);

/** `sample` holds some of the finite margins, and `longest` is the longest mission, in s. */
export function emptyDetail(scenario: Scenario, sample: number[], longest: number): RequirementDetail {
  const sorted = Float64Array.from(sample.length > 0 ? sample : [0]).sort();
  const spans = TAILS.map((tail) => Math.floor(tail * sorted.length)).map((cut) => [
    sorted[cut],
    sorted[sorted.length - 1 - cut],
  ]);
  const [low, high] = spans.find(([from, to]) => to > from) ?? spans[0];
  const reach = 2 * (high - low);
  const margins = histogramOver(
    Math.max(sorted[0], low - reach),
    Math.min(sorted[sorted.length - 1], high + reach),
  );
  return {
    runs: 0,
    margins: { ...margins, lower: heap(), higher: heap(), infinite: [heap(), heap()] },
    times: histogramOver(0, longest + 0.001),
    map: { ...arenaGrid(scenario), cells: {}, outside: 0 },
    worst: [],
  };
}

/** `share` is the run's part of the batch's weight. */
export function addDetail(
  detail: RequirementDetail,
  index: number,
  { margin, broke }: Judgement,
  share: number,
): void {
  const { margins, times, map, worst } = detail;
  const run = { index, margin, broke };
  const add = (to: Heap): void => {
    to.count++;
    to.share += share;
  };
  detail.runs++;
  if (typeof margin === 'string') add(margins.infinite[margin === 'Infinity' ? 1 : 0]);
  else
    add(
      margins.bins[placeIn(margins, margin)] ??
        (margin < margins.start + margins.width ? margins.lower : margins.higher),
    );
  if (worst.length < MOST_WORST || isWorse(run, worst[MOST_WORST - 1])) {
    const place = worst.findIndex((other) => isWorse(run, other));
    worst.splice(place < 0 ? worst.length : place, 0, run);
    worst.splice(MOST_WORST);
  }
  if (!broke) return;
  add(times.bins[Math.min(times.bins.length - 1, placeIn(times, broke.time))]);
  const cell = (map.cells[cellAt(map, broke)] ??= { ...heap(), worst: run });
  add(cell);
  if (isWorse(run, cell.worst)) cell.worst = run;
  if (Math.abs(broke.x) > map.width / 2 || Math.abs(broke.y) > map.length / 2) map.outside++;
}
