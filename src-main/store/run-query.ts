import { arenaGrid } from '@core/analysis/tallies/arena-grid';
import { hazardBit, HAZARDS, UNFOLLOWED } from '@core/analysis/hazards/hazards';
import { outcomesIn } from '@core/analysis/tallies/outcomes';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { FIRST_MODE } from '@core/logic/document';
import { type Machine, machineOf, modeNames } from '@core/logic/machine';
import { FAULTS } from '@core/mission/fault-laws';
import { didYouMean, shown } from '@core/problems';
import { placeOfRequirement } from '@core/scenario/requirements';
import type { Scenario } from '@core/scenario/schema';
import * as z from 'zod';
import type { Batch } from './batch';
import { outcomeCode } from './run-codec';
import { type KeyCursor, transitionBits } from './run-keys';
import type { RunStore } from './runs';

/** A run must pass every part that is given. */
export const runFilterSchema = z.strictObject({
  outcome: z.string().optional(),
  hazard: z.enum(HAZARDS).optional(),
  /** It broke this requirement. */
  violates: z.string().optional(),
  /** It kept this requirement only because a condition never arose. */
  vacuous: z.string().optional(),
  /** It ended in the air, out of control, so where and how it came down is not known. */
  unfollowed: z.boolean().optional(),
  /** It took at least one of these transitions, by id. */
  transitions: z.array(z.int().min(0)).max(LIMITS.transitions).optional(),
  /** It was in this mode at some time. */
  mode: z.string().optional(),
  /** This fault struck at least once. */
  fault: z.enum(FAULTS).optional(),
  allInDropZone: z.boolean().optional(),
  rotorLossWhileCarrying: z.boolean().optional(),
  /** s; `minTime <= missionTime < maxTime`, as in a histogram's bin. */
  minTime: z.number().optional(),
  maxTime: z.number().optional(),
  /** m; some target began in a cell of the arena map whose centre lies in this rectangle. */
  targetIn: z
    .strictObject({ xMin: z.number(), xMax: z.number(), yMin: z.number(), yMax: z.number() })
    .optional(),
});

export type RunFilter = z.output<typeof runFilterSchema>;

export const RUN_SORTS = ['index', 'missionTime', 'cause', 'margin'] as const;

export interface RunQuery {
  filter: RunFilter;
  /** Ties are in index order. Successes come before the causes, the built-in ones first. */
  sort: (typeof RUN_SORTS)[number];
  /** Whose margin to sort by. */
  requirement?: string;
  descending: boolean;
  offset: number;
  limit: number;
}

type Test = (key: KeyCursor) => boolean;

function sortValue({ sort, requirement = '' }: RunQuery, scenario: Scenario): (key: KeyCursor) => number {
  if (sort === 'index') return () => 0;
  if (sort !== 'margin') return sort === 'cause' ? (key) => key.outcome : (key) => key.missionTime;
  const place = placeOfRequirement(scenario, requirement);
  return (key) => Number(key.judgement(place).margin);
}

function cellsIn(
  { xMin, xMax, yMin, yMax }: NonNullable<RunFilter['targetIn']>,
  scenario: Scenario,
): boolean[] {
  const { columns, rows, width, length } = arenaGrid(scenario);
  return Array.from({ length: columns * rows }, (_, cell) => {
    const x = (((cell % columns) + 0.5) / columns - 0.5) * width;
    const y = ((Math.floor(cell / columns) + 0.5) / rows - 0.5) * length;
    return x >= xMin && x <= xMax && y >= yMin && y <= yMax;
  });
}

function checkAgainst(machine: Machine, { mode, transitions = [] }: RunFilter): void {
  const modes = modeNames(machine);
  if (mode !== undefined && !modes.includes(mode))
    throw new InputError(`filter.mode ${shown(mode)} is not a mode of this batch.${didYouMean(mode, modes)}`);
  if (transitions.some((id) => id >= machine.transitions.length))
    throw new InputError(
      `filter.transitions must be below ${machine.transitions.length}, the number that this batch has.`,
    );
}

function testOf(filter: RunFilter, scenario: Scenario): Test {
  const {
    outcome = 'all',
    hazard,
    unfollowed,
    transitions,
    mode,
    fault,
    allInDropZone,
    rotorLossWhileCarrying,
    minTime = -Infinity,
    maxTime = Infinity,
    targetIn,
  } = filter;
  const machine = machineOf(scenario);
  checkAgainst(machine, filter);
  const outcomes = new Uint8Array(256);
  for (const one of outcomesIn(outcome, machine))
    outcomes[outcomeCode(one === 'success' ? null : one, machine)] = 1;
  const hazards = hazard && hazardBit(hazard);
  const taken = transitions && transitionBits(transitions, machine);
  // Every run starts in Idle.
  const entries =
    mode &&
    mode !== FIRST_MODE &&
    transitionBits(
      machine.transitions.flatMap(({ id, to }) => (to === mode ? id : [])),
      machine,
    );
  const [broken, untested] = [filter.violates, filter.vacuous].map((name) =>
    name === undefined ? -1 : placeOfRequirement(scenario, name),
  );
  const cells = targetIn && cellsIn(targetIn, scenario);
  return (key) =>
    outcomes[key.outcome] === 1 &&
    (!hazards || (key.hazards & hazards) !== 0) &&
    (unfollowed === undefined || ((key.hazards & UNFOLLOWED) !== 0) === unfollowed) &&
    key.missionTime >= minTime &&
    key.missionTime < maxTime &&
    (allInDropZone === undefined || key.allInDropZone === allInDropZone) &&
    (rotorLossWhileCarrying === undefined || key.rotorLossWhileCarrying === rotorLossWhileCarrying) &&
    (!fault || key.wasStruckBy(fault)) &&
    (!taken || key.tookAny(taken)) &&
    (!entries || key.tookAny(entries)) &&
    (!cells || key.hasTargetIn(cells)) &&
    (broken < 0 || key.judgement(broken).broke !== null) &&
    (untested < 0 || key.judgement(untested).vacuous);
}

/** The indices of the first runs that pass a filter. Unlike a page, this reads no further than it must. */
export async function firstRuns(
  runs: RunStore,
  batch: Batch,
  filter: RunFilter,
  limit: number,
): Promise<number[]> {
  const passes = testOf(filter, batch.scenario);
  const indices: number[] = [];
  for await (const key of runs.iterateKeys(batch.id, batch.runs, batch.scenario.requirements)) {
    while (key.next() && key.index < batch.runs) if (passes(key)) indices.push(key.index);
    if (indices.length >= limit) break;
  }
  return indices.slice(0, limit);
}

/** For each value that has runs in places `from` to `to` of the ascending order, the place of its first run. */
function firstPlaces(counts: Map<number, number>, from: number, to: number): Map<number, number> {
  const places = new Map<number, number>();
  let place = 0;
  for (const value of Float64Array.from(counts.keys()).sort()) {
    if (place >= to) break;
    const count = counts.get(value) ?? 0;
    if (place + count > from) places.set(value, place);
    place += count;
  }
  return places;
}

/**
 * The indices of one page of runs, and how many pass the filter. This is a counting sort: one scan counts the
 * runs with each value, and a second picks out the page. Any page costs the same, and no list of runs is built.
 */
export async function findRuns(
  runs: RunStore,
  batch: Batch,
  query: RunQuery,
): Promise<{ total: number; indices: number[] }> {
  const { filter, sort, descending, offset, limit } = query;
  const [passes, valueOf] = [testOf(filter, batch.scenario), sortValue(query, batch.scenario)];
  const scan = async (
    visit: (value: number, index: number) => void,
    done = (): boolean => false,
  ): Promise<void> => {
    for await (const key of runs.iterateKeys(batch.id, batch.runs, batch.scenario.requirements)) {
      while (key.next() && key.index < batch.runs) if (passes(key)) visit(valueOf(key), key.index);
      if (done()) break;
    }
  };
  const everyRun =
    sort === 'index' && Object.values(filter).every((part) => part === undefined || part === 'all');
  const counts = new Map<number, number>();
  if (everyRun) counts.set(0, batch.runs);
  else await scan((value) => counts.set(value, (counts.get(value) ?? 0) + 1));

  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const length = Math.max(0, Math.min(limit, total - offset));
  const from = descending ? total - offset - length : offset;
  const indices = Array.from({ length }, (_, i) => from + i);
  if (!everyRun && length > 0) {
    const places = firstPlaces(counts, from, from + length);
    const [least, greatest] = [Math.min(...places.keys()), Math.max(...places.keys())];
    let missing = length;
    const pick = (value: number, index: number): void => {
      if (value < least || value > greatest) return;
      const place = places.get(value) ?? 0;
      places.set(value, place + 1);
      if (place < from || place >= from + length) return;
      indices[place - from] = index;
      missing--;
    };
    await scan(pick, () => missing === 0);
  }
  return { total, indices: descending ? indices.reverse() : indices };
}
