import { applyOverrides, parseOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import { expect, test } from 'vitest';

const paper = preset('paper');
const set = (...settings) => applyOverrides(paper, parseOverrides(settings));

test('settings take numbers, flags, text and lists, and leave the original as it was', () => {
  const changed = set(
    'faults.actuator.probability=1e-7',
    'base.random=true',
    'name=12=a',
    'targets.positions=[{"x":1,"y":2}]',
  );
  expect(changed).toMatchObject({
    name: '12=a',
    base: { random: true },
    faults: { actuator: { probability: 1e-7, period: 60 } },
    targets: { positions: [{ x: 1, y: 2, heading: 0 }] },
  });
  expect(paper).toEqual(preset('paper'));
});

test('the last of two settings of one key wins', () => {
  expect(set('targets.count=3', 'targets.count=4').targets.count).toBe(4);
});

test('settings are validated together, so their order does not matter', () => {
  expect(set('battery.lowVoltage=14', 'battery.maxVoltage=16').battery.lowVoltage).toBe(14);
});

test('fixing the second target leaves the first random', () => {
  expect(set('targets.positions.1.x=1', 'targets.positions.1.y=2').targets.positions).toEqual([
    null,
    { x: 1, y: 2, heading: 0 },
  ]);
});

test('a distribution disperses its field, and a number fixes it again', () => {
  const dispersed = set('vehicle.mass=normal(1.5, 0.1, 1, 2)');
  expect(dispersed.dispersions).toEqual({
    'vehicle.mass': { distribution: 'normal', mean: 1.5, sd: 0.1, min: 1, max: 2 },
  });
  const fixed = applyOverrides(dispersed, { 'vehicle.mass': 2 });
  expect([fixed.vehicle.mass, fixed.dispersions]).toEqual([2, {}]);
});

test.each([
  ['targets.count', 'must be written key=value'],
  ['targets.cont=3', 'Did you mean targets.count?'],
  ['targets.count=', 'must be a whole number'],
  ['targets.count=0x3', 'must be a whole number'],
  ['guidance.searchSpeed=1,5', 'not "1,5"'],
  ['vehicle.mass=uniform(1)', 'must be written uniform(min,max)'],
  ['guidance.waypoints.99999999999.x=1', 'not a known key'],
  ['__proto__.name=a', 'not a known key'],
])('the setting %s is refused', (setting, message) => expect(() => set(setting)).toThrow(message));

test('setting a whole group names the keys that it holds', () => {
  expect(() => applyOverrides(preset('paper'), { faults: 3 })).toThrow(
    /faults is a group.*actuator, grasper, system/,
  );
});
