// Whole batches, flown by the built program on all cores: the test runner's modules fly several times slower.
import { BUILT_IN_CAUSES } from '@core/logic/causes';
import type { Mode } from '@core/logic/machine';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { clopperPearson, type Interval, type Proportion } from '@core/analysis/statistics/intervals';
import type { Overview } from '@core/analysis/estimates/overview';
import { nodeSpawner } from '@main/batches/node-spawner';
import { createService } from '@main/service/service';
import { inProject } from '../../../scripts/setup/project.js';
import { Sortie } from '../../support/cli';
import { expectShare, expectWithin } from '../../support/measures';

const PATIENCE_MS = 1_200_000;
const sortie = new Sortie();
afterAll(() => sortie.dispose());

async function fly(preset: string, runs: number, ...options: string[]): Promise<Overview> {
  const { id } = await sortie.json('run', preset, '--runs', runs, '--seed', 1, ...options);
  const spawnWorker = nodeSpawner(inProject('out/main/worker.cjs'));
  const service = createService({ databasePath: sortie.database, spawnWorker });
  try {
    const { overview } = await service.api.batches.overview({ id });
    return overview;
  } finally {
    await service.close();
  }
}

const expectBetween = (value: number, [low, high]: Interval, what?: string) =>
  expectWithin(value, (low + high) / 2, (high - low) / 2, what);
const expectChance = ({ count, total }: Proportion, chance: number) => expectShare(count, total, chance);

describe('20,000 runs of the paper’s experiment @long', () => {
  let ours: Overview;
  beforeAll(async () => void (ours = await fly('paper', 20_000)), PATIENCE_MS);
  const inMode = (wanted: Mode) => ours.modes.find(({ mode }) => mode === wanted)!;

  it('succeed in 86.5% to 90.5% of missions', () => expectBetween(ours.success.rate, [0.865, 0.905]));

  it('take 131 s to 144 s on average', () => expectBetween(ours.missionTime.mean!, [131, 144]));

  it('fail one self-test in 20', () => expectChance(ours.faults.system.measured!, 0.05));

  it('enter Reacquire in 0.9% to 1.8% of missions', () =>
    expectBetween(inMode('reacquire-target').runs.rate, [0.009, 0.018]));

  it('lose a rotor as often as the hazard times the airborne time says, about 2.1%', () => {
    const airborne = ours.missionTime.mean! - inMode('idle').time.mean! - inMode('emergency-land').time.mean!;
    const expected = (-Math.log(0.99) / 60) * airborne;
    expectWithin(expected, 0.021, 0.001);
    expectChance(ours.causes['actuator-fault'], expected);
  });

  it.each([
    ['search', 'identify', 0.8505, 0.03],
    ['search', 'return-to-base', 0.146, 0.03],
    ['drop', 'return-to-search', 0.5302, 0.015],
  ])('go from %s to %s near the paper’s %d', (from, to, published, tolerance) => {
    expectWithin(
      ours.edges.find((edge) => edge.from === from && edge.to === to)!.probability,
      published,
      tolerance,
    );
  });

  it('fail by a battery release in the drop zone in 5.5% to 9% of missions', () =>
    expectBetween(ours.causes['battery-release-in-drop-zone'].rate, [0.055, 0.09]));

  it('fail by a target that started in the drop zone as often as the zone’s area says', () => {
    const zoneShare = (Math.PI * 0.25 ** 2) / (3.8 * 6.8);
    expectChance(ours.causes['started-in-drop-zone'], 1 - (1 - zoneShare) ** 2);
  });

  it('never lose control', () => expect(ours.causes['lost-control'].count).toBe(0));
});

describe('halving the time step @long', () => {
  let whole: Overview;
  let halved: Overview;
  beforeAll(async () => {
    whole = await fly('paper', 2000);
    halved = await fly('paper', 2000, '--set', 'simulation.timeStep=0.005');
  }, PATIENCE_MS);

  it('leaves success, every cause and the mission time inside their intervals', () => {
    expectBetween(halved.success.rate, whole.success.interval, 'success');
    expectBetween(halved.missionTime.mean!, whole.missionTime.interval!, 'the mission time');
    for (const cause of BUILT_IN_CAUSES)
      expectBetween(halved.causes[cause].rate, whole.causes[cause].interval, cause);
    expect(halved.missionTime.mean).not.toBe(whole.missionTime.mean);
  });

  // The interval of something seen once excludes zero, so a limit may be passed by less than one count.
  const inside =
    ([low, high]: Interval, trials: number) =>
    (value: number) =>
      value > low - 1 / trials && value < high + 1 / trials;

  it('leaves the share of runs that take each transition inside its interval', () => {
    const [before, after] = [whole, halved].map(({ edges }) => edges.flatMap((edge) => edge.transitions));
    before.forEach(({ from, reason, runs }, i) => {
      expect(after[i].runs / 2000, `${from} ${reason}`).toSatisfy(inside(clopperPearson(runs, 2000), 2000));
    });
  });

  // One run that loops at the drop zone's rim leaves Hover a hundred times, so those exits are no independent trials.
  it('leaves the transition probabilities of every mode but Hover inside their intervals', () => {
    whole.edges.forEach(({ from, to, interval, exits }, i) => {
      if (from === 'hover-above-target') return;
      expect(halved.edges[i].probability, `${from} to ${to}`).toSatisfy(inside(interval, exits));
    });
  });
});

describe('the other presets @long', { timeout: PATIENCE_MS }, () => {
  it('include hardened, which is rid of the causes that involve the drop zone', async () => {
    const { success, causes } = await fly('hardened', 1000);
    expect(success.interval[0]).toBeGreaterThan(0.93);
    expect(causes['battery-release-in-drop-zone'].count).toBe(0);
    expect(causes['started-in-drop-zone'].rate + causes['grasper-release-in-drop-zone'].rate).toBeLessThan(
      0.005,
    );
  });

  it('include realistic, most of whose missions succeed', async () => {
    const { success, causes } = await fly('realistic', 500);
    expect(success.interval[0]).toBeGreaterThan(0.85);
    expect(causes['lost-control'].count).toBe(0);
  });
});
