// What a scenario leaves to chance, as ranges, and the scenario that fixes all of it at one point.
import { machineOf } from '../../logic/machine';
import { faultsOf } from '../../mission/fault-laws';
import type { PerFault } from '../../mission/run-result';
import { clamp } from '../../numeric/elementary';
import { type Random, randomStream } from '../../numeric/random';
import { getValue, withValue } from '../../paths';
import { FIELDS, findField } from '../../scenario/fields';
import { drawPlacement, halfExtent, type Placement, targetCounts } from '../../scenario/placement';
import type { Pose, Scenario } from '../../scenario/schema';
import { SCRIPT_KEYS, withZeroes } from '../../scenario/scripted-faults';
import { isOpenGround } from '../../scenario/site';
import { type Point, type Range, tidied } from '../space';

/** `nominal` is its value when nothing is amiss. */
export interface Chance extends Range {
  nominal: number;
}

type Fault = keyof PerFault;

/** Something that is placed at random. `key` is its group in the scenario. */
interface Site {
  key: string;
  margin: 'placementMargin' | 'dropSiteMargin';
  axes: (keyof Pose)[];
  poseIn(placement: Placement): Partial<Pose> | undefined;
}

const NOISES = /^(wind\.gustSd|sensors\.\w+(Noise|Drift)|camera\.missProbability)$/;
const NOISE_KEYS = FIELDS.map(({ key }) => key).filter((key) => NOISES.test(key));
const MOST_NOISE_SEEDS = 1_000_000;
/** Flights may be this much longer than any that was seen. */
const HORIZON = 1.2;

const extreme = (scenario: Scenario, key: string, end: 'min' | 'max'): number =>
  scenario.dispersions[key]?.[end] ?? (getValue(scenario, key) as number);

/** A fault that is certain is not left to chance. */
const randomFaults = (scenario: Scenario): Fault[] =>
  faultsOf(machineOf(scenario)).filter((fault) => {
    const key = `faults.${fault}.probability`;
    return extreme(scenario, key, 'max') > 0 && extreme(scenario, key, 'min') < 1;
  });

function randomSites(scenario: Scenario): Site[] {
  const { base, dropSite, targets } = scenario;
  const [margin, axes]: [Site['margin'], Site['axes']] = ['placementMargin', ['x', 'y', 'heading']];
  const sites: (Site | false)[] = [
    base.random && { key: 'base', margin, axes, poseIn: (placed) => placed.base },
    dropSite.random &&
      machineOf(scenario).fetches && {
        key: 'dropSite',
        margin: 'dropSiteMargin',
        axes: ['x', 'y'],
        poseIn: (placed) => placed.dropSite,
      },
    ...Array.from(
      { length: targetCounts(scenario).max },
      (_, i): Site | false =>
        !targets.positions[i] && {
          key: `targets.positions.${i}`,
          margin,
          axes,
          poseIn: (placed) => placed.targets[i],
        },
    ),
  ];
  return sites.filter((site) => site !== false);
}

function dispersedChances(scenario: Scenario): Chance[] {
  return Object.entries(scenario.dispersions).map(([key, drawn]) => {
    const range = { key, low: drawn.min, high: drawn.max, whole: findField(key)?.kind === 'integer' };
    const stated = getValue(scenario, key) as number;
    if (drawn.distribution === 'normal')
      return {
        ...range,
        nominal: range.whole ? tidied(range, drawn.mean) : clamp(drawn.mean, drawn.min, drawn.max),
      };
    return {
      ...range,
      nominal:
        stated >= drawn.min && stated <= drawn.max ? stated : tidied(range, (drawn.min + drawn.max) / 2),
    };
  });
}

const withValues = (scenario: Scenario, ranges: readonly Range[], point: Point): Scenario =>
  ranges.reduce((changed, { key }, i) => withValue(changed, key, point[i]), scenario);

export class Chances {
  /** The faults' moments come last, once `allowFaults` has been told how long flights are. */
  readonly all: Chance[];
  private readonly faults: Fault[];
  private readonly sites: Site[];
  /** With no random fault, and no dispersion that then has no effect. */
  private readonly calm: Scenario;
  private readonly dispersed: Chance[];

  /** What is placed at random is nominally where run 0 of the seed has it. */
  constructor(
    private readonly scenario: Scenario,
    seed: number,
  ) {
    this.faults = randomFaults(scenario);
    this.sites = randomSites(scenario);
    this.calm = withZeroes(
      scenario,
      this.faults.map((fault) => `faults.${fault}.probability`),
    );
    const isIdle = (key: string): boolean =>
      /^faults\.\w+\.period$/.test(key) || this.sites.some((site) => key.startsWith(`${site.key}.`));
    this.dispersed = dispersedChances(this.calm).filter(({ key }) => !isIdle(key));
    const usual = this.drawn(this.dispersed.map(({ nominal }) => nominal));
    const placed = drawPlacement(usual, (name) => randomStream(seed, 0, name));
    const isNoisy =
      NOISE_KEYS.some((key) => extreme(scenario, key, 'max') > 0) &&
      extreme(scenario, 'simulation.noiseSeed', 'max') === 0;
    const losesRotors =
      extreme(scenario, 'faults.actuator.probability', 'max') +
        extreme(scenario, SCRIPT_KEYS.actuator, 'max') >
      0;
    const choice = (key: string, high: number): Chance => ({
      key,
      low: 1,
      high,
      whole: true,
      unordered: true,
      nominal: 1,
    });
    this.all = [
      ...this.dispersed,
      ...this.sites.flatMap((site) => site.axes.map((axis) => this.placeChance(site, axis, placed))),
      ...(isNoisy ? [choice('simulation.noiseSeed', MOST_NOISE_SEEDS)] : []),
      ...(losesRotors && extreme(scenario, 'faults.actuator.rotor', 'max') === 0
        ? [choice('faults.actuator.rotor', 4)]
        : []),
    ];
  }

  /** `trials` are the most that any flight gave each fault: seconds, or self-tests. */
  allowFaults(trials: PerFault): void {
    for (const fault of this.faults) {
      const whole = fault === 'system';
      const low = whole ? 1 : extreme(this.scenario, 'simulation.timeStep', 'max');
      const high = Math.max(2 * low, Math.ceil(HORIZON * trials[fault]));
      this.all.push({ key: SCRIPT_KEYS[fault], low, high, whole, optional: true, nominal: 0 });
    }
  }

  /** A point from before `allowFaults` has no fault. */
  completed(point: Point): Point {
    return this.all.map(({ nominal }, i) => point[i] ?? nominal);
  }

  /** Every run of it is the same flight, whatever the seed. */
  scenarioAt(point: Point): Scenario {
    const fixed = withValues({ ...this.calm, dispersions: {} }, this.all, point);
    const { base, dropSite, targets } = fixed;
    return {
      ...fixed,
      base: { ...base, random: false },
      dropSite: { ...dropSite, random: dropSite.random && !machineOf(fixed).fetches },
      targets: { ...targets, positions: targets.positions.slice(0, targets.count) },
    };
  }

  /** Whether chance could put everything where the point has it. */
  isPossible(point: Point): boolean {
    return this.misplaced(point).length === 0;
  }

  /** With whatever stands where chance could not put it placed anew. */
  repaired(point: Point, random: Random): Point {
    const misplaced = this.misplaced(point);
    if (misplaced.length === 0) return point;
    const placed = drawPlacement(this.drawn(point), () => random);
    const values = new Map(
      misplaced.flatMap((site) =>
        site.axes.map((axis) => [`${site.key}.${axis}`, site.poseIn(placed)?.[axis]]),
      ),
    );
    return this.all.map(({ key }, i) => values.get(key) ?? point[i]);
  }

  /** With its dispersions drawn, and places for as many targets as it can have. */
  private drawn(point: Point): Scenario {
    return withValue(
      withValues(this.calm, this.dispersed, point),
      'targets.count',
      targetCounts(this.calm).max,
    );
  }

  private placeChance(site: Site, axis: keyof Pose, placed: Placement): Chance {
    const margin = extreme(this.scenario, `arena.${site.margin}`, 'min');
    const side = axis === 'x' ? 'arena.width' : 'arena.length';
    const high = axis === 'heading' ? 180 : extreme(this.scenario, side, 'max') / 2 - margin;
    return { key: `${site.key}.${axis}`, low: -high, high, nominal: site.poseIn(placed)?.[axis] ?? 0 };
  }

  private misplaced(point: Point): Site[] {
    const fixed = withValues(this.calm, this.all, point);
    return this.sites.filter(({ key, margin }) => {
      const [pose, half] = [getValue(fixed, key) as Pose, halfExtent(fixed, fixed.arena[margin])];
      return Math.abs(pose.x) > half.x || Math.abs(pose.y) > half.y || !isOpenGround(fixed, pose);
    });
  }
}
