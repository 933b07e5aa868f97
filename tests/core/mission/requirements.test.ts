import { SIGNAL_NAMES } from '@core/expressions/signals';
import { BELIEFS } from '@core/guidance/beliefs';
import { flyRun, startRun } from '@core/mission/fly-run';
import { flyToEnd } from '@core/mission/step';
import { traceRun } from '@core/mission/trace-run';
import { applyOverrides, parseOverrides } from '@core/scenario/overrides';
import { preset, resolveScenario } from '@core/scenario/resolve';
import { describe, expect, test } from 'vitest';
import { FIVE_REQUIREMENTS, requiring } from '../../support/requirements';

const NO_FAULTS = { faults: { actuator: { probability: 0 }, grasper: { probability: 0 } } };
const judged = (formula: string, document: object = NO_FAULTS, index = 0) =>
  flyRun(resolveScenario({ ...document, requirements: requiring({ one: formula }) }), 1, index)
    .judgements![0];

test.each(['paper', 'realistic', 'x500'] as const)('requirements change no bit of a flight of %s', (name) => {
  const scenario = applyOverrides(preset(name), { requirements: FIVE_REQUIREMENTS });
  for (const index of [0, 1, 52]) {
    const { judgements, ...run } = flyRun(scenario, 1, index);
    expect(run).toEqual(flyRun(preset(name), 1, index));
    expect(traceRun(scenario, 1, index).result.judgements).toEqual(judgements);
  }
});

test('with perfect sensors, every true signal is the one that a guard reads, but for the filtered speeds', () => {
  const scenario = resolveScenario({
    ...NO_FAULTS,
    site: { zones: [{ kind: 'keep-out', circle: { x: 0, y: 0, radius: 0.5 } }] },
  });
  const { channels, length } = traceRun(scenario, 1, 0);
  const compared = SIGNAL_NAMES.filter(
    (name) => !['time', 'speed', 'verticalSpeed', 'carrying', 'airborne'].includes(name),
  );
  let samples = 0;
  flyToEnd(startRun(scenario, 1, 0), ({ pilot }) => {
    if (samples++ % 97 !== 0) return;
    for (const name of compared)
      expect([name, (channels as any)[name][pilot.progress.step]]).toEqual([
        name,
        expect.closeTo(+BELIEFS[SIGNAL_NAMES.indexOf(name)].read(pilot), 3),
      ]);
  });
  expect(samples).toBe(length);
});

test('a requirement sees what is true, and not what the sensors say', () => {
  const drifting = { extends: 'x500', sensors: { positionDrift: 20 } };
  const { channels } = traceRun(resolveScenario(drifting), 1, 0);
  expect(judged('always (x < 0)', drifting).margin).toBeCloseTo(
    -Math.max(...channels.x.filter((_, i) => i % 5 === 0)),
    1,
  );
});

test.each(['paper', 'x500', 'crazyflie'])(
  '%s is on the floor at the start, and is seen to land at the end',
  (name) => {
    const document = { extends: name, ...NO_FAULTS };
    const { missionTime } = flyRun(resolveScenario(document), 1, 0);
    expect(judged('not airborne and eventually airborne', document).broke).toBeNull();
    const late = judged(
      `always (fall(airborne) and once airborne implies time < ${missionTime - 0.5})`,
      document,
    );
    expect(late.broke?.time).toBeCloseTo(missionTime, 0);
  },
);

test('a formula reads modes, the run’s own dispersed fields, and variables as they change', () => {
  expect(judged('always not mode is transport').broke?.time).toBeGreaterThan(10);
  const dispersed = { vehicle: { mass: { distribution: 'uniform', min: 1.4, max: 1.6 } } };
  expect(judged('vehicle.mass > 0', dispersed).margin).toBe(
    flyRun(resolveScenario(dispersed), 1, 0).dispersed[0],
  );
  const logic = {
    variables: { grasps: 0 },
    modes: { grasp: { exits: { grasped: { set: { grasps: 'grasps + 1' } } } } },
  };
  const counted = judged('always (grasps < 1)', { ...NO_FAULTS, logic });
  expect([counted.margin, counted.broke!.time]).toEqual([
    -1,
    expect.closeTo(judged('always not carrying').broke!.time, 1),
  ]);
});

test('a flight that ends in the air leaves unsettled only what more of it could break', () => {
  const wall = {
    extends: 'x500',
    site: {
      zones: [
        {
          kind: 'obstacle',
          polygon: [
            { x: -200, y: -10 },
            { x: 200, y: -10 },
          ],
        },
      ],
    },
  };
  expect(flyRun(resolveScenario(wall), 1, 0).cause).toBe('collision');
  const unsettled = ['always (tilt < 90)', 'always[0,2] (tilt < 90)', 'eventually airborne'].map((formula) =>
    judged(formula, wall),
  );
  expect(unsettled.map(({ unsettled, broke }) => [unsettled, broke])).toEqual([
    [true, null],
    [false, null],
    [false, null],
  ]);
});

test('an undefined comparison is counted as broken, and said to be', () => {
  expect(judged('always (speed / speed > 0)')).toMatchObject({
    undefined: true,
    margin: '-Infinity',
    broke: { time: 0 },
  });
});

test('a flight of several segments is judged as a whole, and its chart keeps the least margin', () => {
  const long = {
    faults: { system: { probability: 1 }, actuator: { probability: 0 } },
    simulation: { timeLimit: 3000 },
  };
  const requirements = requiring({
    lands: 'always (airborne implies eventually not airborne)',
    late: 'always (time < 2900 or not airborne)',
  });
  const { result, accounts } = traceRun(resolveScenario({ ...long, requirements }), 1, 0);
  expect(result.steps).toBeGreaterThan(2 ** 18);
  const [lands, late] = result.judgements!;
  expect(lands.broke).toBeNull();
  expect(late.broke!.time).toBeGreaterThanOrEqual(2900);
  expect((accounts.late.plots[0].signal.low as Float32Array).reduce((a, b) => Math.min(a, b))).toBeCloseTo(
    late.margin as number,
    3,
  );
});

describe('a scenario', () => {
  test.each([
    [{ a: { formula: 'always (hieght > 1)' } }, 'requirements.a.formula has a mistake at column 9'],
    [{ a: { formula: 'always height' } }, 'a condition belongs here'],
    [{ a: 'always airborne' }, 'requirements.a must be a group of keys, such as'],
    [{ a: { formula: 'true', atLeast: 99 } }, 'requirements.a.atLeast must be a share from 0 to 1'],
    [{ a: { formula: 'true', atleast: 1 } }, 'Did you mean requirements.a.atLeast?'],
    [{ 'left-arena': { formula: 'true' } }, 'is the name of an outcome or a hazard'],
    [{ '=1+1': { formula: 'true' } }, 'must be a letter followed by'],
  ])('with %j is refused', (requirements, message) => {
    expect(() => resolveScenario({ requirements })).toThrow(message);
  });

  test('takes and loses requirements by their keys', () => {
    const set = (scenario: any, ...settings: string[]) => applyOverrides(scenario, parseOverrides(settings));
    const scenario = set(
      preset('paper'),
      'requirements.low.formula=always (height <= 3)',
      'requirements.low.atLeast=0.9',
    );
    expect(scenario.requirements).toEqual({ low: { formula: 'always (height <= 3)', atLeast: 0.9 } });
    expect(set(scenario, 'requirements.low=null').requirements).toEqual({});
    expect(() => set(scenario, 'requirements.high=null')).toThrow('requirements.high must be');
  });
});
