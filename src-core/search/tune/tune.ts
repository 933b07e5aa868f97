// Iterated racing (López-Ibáñez and others), with successive halving as each race, on common random numbers.
import { InputError } from '../../input-error';
import { clamp } from '../../numeric/elementary';
import { randomStream } from '../../numeric/random';
import { getValue } from '../../paths';
import { applyOverrides } from '../../scenario/overrides';
import type { Scenario } from '../../scenario/schema';
import type { Searcher } from '../searcher';
import { freshPoints, pick, type Point, pointNear, type Range, spreadPoints } from '../space';
import { withSettings } from '../settings';
import { rangesOf, settingsAt, type TuneRequest } from './problem';
import { addRuns, figuresOf, newTrial, Ranking, type Trial, type TrialFigures } from './trials';

/** A third of a race's trials go on to each next rung, where they fly three times the runs. */
const RUNGS = [1, 3, 9];
/** A race's runs for each trial that enters, in first rungs. */
const RACE_COST = 1 + 2 / 3 + 6 / 9;
/** Of the budget. The rest is for the last race, among the elites. */
const SHARES = { races: 0.7, front: 0.1 };
const ELITES = 3;
/** Of each range, in the second race; it then shrinks from race to race to `last`. */
const SPREAD = { first: 0.2, last: 0.07 };
const FEWEST_FIRST_RUNS = 5;

function planOf(budget: number, fields: number): { races: number; entrants: number; rungs: number[] } {
  const races = budget < 1000 ? 2 : 2 + Math.ceil(Math.log2(Math.max(2, fields)));
  // The starting scenario's runs cost as much as nine entrants' first rungs.
  const firstRuns = (entrants: number): number =>
    (SHARES.races * budget) / (races * entrants * RACE_COST + RUNGS[2]);
  let entrants = 9 * clamp(fields, 2, 5);
  while (entrants > 3 && firstRuns(entrants) < FEWEST_FIRST_RUNS) entrants -= 3;
  return {
    races,
    entrants,
    rungs: RUNGS.map((factor) => factor * Math.max(1, Math.floor(firstRuns(entrants)))),
  };
}

/** The scenario's own values, if they are among those on offer. */
function startingPoint(scenario: Scenario, ranges: readonly Range[]): Point | null {
  const point = ranges.map(({ key }) => Number(getValue(scenario, key)));
  return ranges.every(
    ({ key, low, high }, i) => point[i] >= low && point[i] <= high && !(key in scenario.dispersions),
  )
    ? point
    : null;
}

/** Gives the trials, the winner first, and then by how far each got. */
export async function tune(request: TuneRequest, searcher: Searcher): Promise<TrialFigures[]> {
  const { scenario, seed, runs: budget, checkRuns } = request;
  const ranges = rangesOf(request);
  const { races, entrants, rungs } = planOf(budget, ranges.length);
  const random = randomStream(seed, 0, 'tuning');
  const announce = (stage: string): void => searcher.announce(stage, budget + 2 * checkRuns);
  const [trials, seen, startSucceeded]: [Trial[], Set<string>, boolean[]] = [[], new Set(), []];
  const ranking = new Ranking(request, startSucceeded);
  const origin = startingPoint(scenario, ranges);
  const start = newTrial(origin ?? [], origin ? settingsAt(scenario, ranges, origin) : {}, scenario);
  let spent = 0;

  async function flyUpTo(runs: number, entered: readonly Trial[]): Promise<void> {
    const behind = entered.filter((trial) => trial.runs < runs);
    const flown = await searcher.fly(
      behind.map((trial) => ({
        scenario: trial.scenario,
        seed,
        first: trial.runs,
        count: runs - trial.runs,
      })),
    );
    behind.forEach((trial, i) => {
      addRuns(trial, flown[i]);
      if (runs === rungs[1]) trial.common = { runs, time: trial.time, counts: [...trial.counts] };
      spent += flown[i].length;
      if (trial === start) for (const { cause } of flown[i]) startSucceeded.push(!cause);
    });
  }

  const having = (runs: number): Trial[] => trials.filter((trial) => trial.runs >= runs);
  const elites = (): Trial[] => ranking.bestFirst(having(rungs[2])).slice(0, ELITES);
  const flyable = (point: Point): Point | null =>
    withSettings(scenario, settingsAt(scenario, ranges, point)) && point;

  announce('Flying the starting scenario');
  for (const runs of rungs.slice(1)) await flyUpTo(runs, [start]);
  if (origin) {
    trials.push(start);
    seen.add(origin.join());
  }
  const anywhere = spreadPoints(ranges, entrants, random);
  for (let race = 0; race < races; race++) {
    announce(`Race ${race + 1} of ${races}`);
    const spread = SPREAD.first + ((SPREAD.last - SPREAD.first) * (race - 1)) / Math.max(1, races - 2);
    // The better an elite, the more children it has.
    const parents =
      race === 0 ? [] : elites().flatMap((elite, rank) => Array<Trial>(ELITES - rank).fill(elite));
    const draw = (): Point | null =>
      flyable(
        parents.length > 0
          ? pointNear(ranges, pick(parents, random).point, { spread, moved: 1, jump: 2 * spread }, random)
          : anywhere(),
      );
    let racing = freshPoints(entrants, seen, draw).map((point) => {
      const values = settingsAt(scenario, ranges, point);
      return newTrial(point, values, applyOverrides(scenario, values));
    });
    trials.push(...racing);
    for (const runs of rungs) {
      await flyUpTo(runs, racing);
      racing = ranking.bestFirst(racing).slice(0, Math.max(1, Math.round(racing.length / 3)));
    }
  }
  if (trials.length === 0) applyOverrides(scenario, settingsAt(scenario, ranges, anywhere())); // Throws, with the reason.
  if (trials.length === 0)
    throw new InputError('Hardly any setting in these ranges can be flown. Narrow them.');

  // A trial that was dropped early may owe its place on the front to luck.
  announce('Firming up the front');
  for (const limit = spent + SHARES.front * budget; ;) {
    const doubtful = ranking.front(trials).filter(({ runs }) => runs < rungs[1]);
    const afforded = doubtful.reverse().slice(0, Math.floor((Math.min(limit, budget) - spent) / rungs[1]));
    if (afforded.length === 0) break;
    await flyUpTo(rungs[1], afforded);
  }

  announce('Racing the best');
  const finalists = elites();
  const entered = request.objective === 'success' ? finalists : [...new Set([...finalists, start])];
  await flyUpTo(rungs[2] + Math.floor((budget - spent) / entered.length), entered);
  const front = ranking.front(having(rungs[1]));
  const others = ranking
    .bestFirst(trials.filter((trial) => !finalists.includes(trial)))
    .sort((a, b) => b.runs - a.runs);
  return [...ranking.bestFirst(finalists), ...others].map((trial) => figuresOf(trial, ranking, front));
}
