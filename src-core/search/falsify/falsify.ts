// Drives a requirement's margin down with an elitist evolution strategy, which starts afresh whenever it stalls.
import { isWorse } from '../../analysis/requirements/requirement-tally';
import type { Judgement, Margin, PerFault } from '../../mission/run-result';
import { exp, log } from '../../numeric/elementary';
import { randomStream, uniform } from '../../numeric/random';
import { validateScenario } from '../../scenario/validate';
import { namedFor } from '../../scenario/naming';
import type { Scenario } from '../../scenario/schema';
import type { Searcher } from '../searcher';
import { freshPoints, pick, type Point, pointNear, spreadPoints } from '../space';
import { Chances } from './chances';
import { type Probe, shrink } from './shrink';

export interface FalsifyRequest {
  scenario: Scenario;
  seed: number;
  requirement: string;
  /** The most to search with. Shrinking takes a few more. */
  runs: number;
  /** Spend them all, even after a violation is found. */
  keepGoing?: boolean;
}

/** A flight as a scenario, which gives it as every run of every seed. */
export interface Witness extends Pick<Judgement, 'margin' | 'broke'> {
  scenario: Scenario;
}

/** Its own witness is the shrunk violation or, if none was found, the closest call. */
export interface Falsification extends Witness {
  found: boolean;
  runs: number;
  /** The runs that it took to meet the first violation. */
  foundAfter: number | null;
  shrinkRuns: number;
  /** The worst flight, before shrinking. */
  worst: Witness;
  /** Each thing that was left to chance, and its value in the witness. */
  chances: { key: string; low: number; high: number; nominal: number; value: number }[];
  /** False if the margins never differed, so that the search was no better than a random one. */
  guided: boolean;
  /** Every flight that was the worst so far, and a sample of the others. They count from 1. */
  trials: { run: number; margin: Margin; broken: boolean; record: boolean }[];
}

export const DEFAULT_FALSIFY_RUNS = 2000;

/** Fixed, so that the result does not depend on the number of workers. */
const GENERATION = 16;
const PARENTS = 4;
/** Shares of a range. Each child takes its own size of step, since nothing says how wide the worst basin is. */
const SPREAD = { least: 0.01, most: 0.6 };
/** Generations in which the margin falls by less than `LEAST_GAIN` of itself before the search starts afresh. */
const PATIENCE = 6;
const LEAST_GAIN = 0.02;
/** To deepen a violation. */
const RUNS_AFTER_FINDING = 8 * GENERATION;
const TRIALS_SAMPLED = 1000;

const worstFirst = (a: Probe, b: Probe): number => Number(isWorse(b, a)) - Number(isWorse(a, b));

function isProgress(from: Probe, to: Probe): boolean {
  const [before, after] = [Number(from.margin), Number(to.margin)];
  return after < before && !(before - after < LEAST_GAIN * Math.min(Math.abs(before), Number.MAX_VALUE));
}

export async function falsify(request: FalsifyRequest, searcher: Searcher): Promise<Falsification> {
  const { scenario, seed, requirement, keepGoing } = request;
  const chances = new Chances(scenario, seed);
  const requirements = { [requirement]: scenario.requirements[requirement] };
  const random = randomStream(seed, 0, 'falsification');
  const longest: PerFault = { actuator: 0, grasper: 0, system: 0 };
  const [seen, margins, trials] = [new Set<string>(), new Set<Margin>(), [] as Falsification['trials']];
  let [runs, budget] = [0, request.runs];
  let worst: Probe | undefined;
  let foundAfter = null as number | null;

  async function probe(points: readonly Point[]): Promise<Probe[]> {
    const flown = await searcher.fly(
      points.map((point) => ({
        scenario: validateScenario({ ...chances.scenarioAt(point), requirements }),
        seed,
        first: 0,
        count: 1,
      })),
    );
    return flown.map(([{ judgements = [], exposure, timeStep }], i) => {
      longest.actuator = Math.max(longest.actuator, exposure.actuator * timeStep);
      longest.grasper = Math.max(longest.grasper, exposure.grasper * timeStep);
      longest.system = Math.max(longest.system, exposure.system);
      return { point: points[i], margin: judgements[0].margin, broke: judgements[0].broke };
    });
  }

  async function generation(size: number, draw: () => Point): Promise<Probe[]> {
    searcher.announce(foundAfter ? 'Deepening a violation' : 'Looking for a violation', budget);
    const probes = await probe(
      freshPoints(Math.min(size, budget - runs), seen, () => chances.repaired(draw(), random)),
    );
    for (const tried of probes) {
      const [{ margin, broke }, record] = [tried, !worst || isWorse(tried, worst)];
      if (record) worst = tried;
      if (margins.size < 2 && Number.isFinite(margin)) margins.add(margin);
      if (++runs % Math.ceil(request.runs / TRIALS_SAMPLED) === 0 || record)
        trials.push({ run: runs, margin, broken: !!broke, record });
      if (!broke || foundAfter) continue;
      foundAfter = runs;
      if (!keepGoing) budget = Math.min(budget, runs + RUNS_AFTER_FINDING);
    }
    return probes;
  }

  const explore = (): Promise<Probe[]> =>
    generation(2 * GENERATION, spreadPoints(chances.all, 2 * GENERATION, random));
  function childOf({ point }: Probe): Point {
    const spread = SPREAD.least * exp(uniform(random, 0, log(SPREAD.most / SPREAD.least)));
    return pointNear(
      chances.all,
      chances.completed(point),
      { spread, moved: random(), jump: random() },
      random,
    );
  }

  // These have no fault, and show over how long a fault can strike.
  const opening = [
    ...(await generation(1, () => chances.completed([]))),
    ...(await generation(GENERATION - 1, spreadPoints(chances.all, GENERATION - 1, random))),
  ];
  chances.allowFaults(longest);
  for (
    let carried = opening, before = -1;
    runs < budget && runs > before;
    carried = foundAfter && !keepGoing ? [worst as Probe] : []
  ) {
    before = runs;
    let parents = [...carried, ...(await explore())].sort(worstFirst).slice(0, PARENTS);
    for (let [mark, idle] = [parents[0], 0]; mark && idle < PATIENCE && runs < budget;) {
      // The worse of two, so that the worst has the most children.
      const children = await generation(GENERATION, () =>
        childOf([pick(parents, random), pick(parents, random)].sort(worstFirst)[0]),
      );
      // On a plateau the children win, so that the search drifts across it.
      parents = [...children, ...parents].sort(worstFirst).slice(0, PARENTS);
      [mark, idle] = isProgress(mark, parents[0]) ? [parents[0], 0] : [mark, idle + 1];
    }
  }

  const deepest = { ...(worst as Probe), point: chances.completed((worst as Probe).point) };
  let shrinkRuns = 0;
  const shrunk = foundAfter
    ? await shrink(chances, deepest, async (point) => {
        searcher.announce('Shrinking it toward nominal', runs + ++shrinkRuns);
        return (await probe([point]))[0];
      })
    : deepest;
  const witness = ({ point, margin, broke }: Probe): Witness => ({
    margin,
    broke,
    scenario: namedFor(
      chances.scenarioAt(point),
      `${broke ? 'breaks' : 'closest to breaking'} ${requirement}`,
    ),
  });
  return {
    found: foundAfter !== null,
    ...witness(shrunk),
    runs,
    foundAfter,
    shrinkRuns,
    worst: witness(isWorse(shrunk, deepest) ? shrunk : deepest),
    chances: chances.all.map(({ key, low, high, nominal }, i) => ({
      key,
      low,
      high,
      nominal,
      value: shrunk.point[i],
    })),
    guided: margins.size > 1,
    trials,
  };
}
