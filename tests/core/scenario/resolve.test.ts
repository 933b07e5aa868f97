import { scenarioDifferences } from '@core/scenario/differences';
import { preset, PRESET_NAMES, resolveScenario } from '@core/scenario/resolve';
import { expect, test } from 'vitest';

const changedKeys = (a, b) => scenarioDifferences(a, b).map(({ field }) => field.key);

test.each(PRESET_NAMES)('the preset %s carries its own name and resolves to itself', (name) => {
  expect(preset(name).name).toBe(name);
  expect(resolveScenario(preset(name))).toEqual(preset(name));
});

test('hardened differs from paper by the three guidance options alone', () => {
  expect(changedKeys(preset('paper'), preset('hardened'))).toEqual([
    'guidance.finishDeliveryOnLowBattery',
    'guidance.countTargetsInDropZone',
    'guidance.settleInIdentify',
  ]);
});

test('a document changes only what it states in the preset that it extends', () => {
  const scenario = resolveScenario({ extends: 'hardened', faults: { actuator: { period: 30 } } });
  expect(changedKeys(preset('hardened'), scenario)).toEqual(['faults.actuator.period']);
  expect(scenario.name).toBe('Based on hardened');
});

test('a list replaces the list of the preset whole', () => {
  const { guidance } = resolveScenario({ guidance: { waypoints: [{ x: 1, y: 1 }] } });
  expect(guidance.waypoints).toEqual([{ x: 1, y: 1, heading: 0 }]);
});

test('a distribution in place of a number is the same as one under dispersions', () => {
  const mass = { distribution: 'uniform', min: 1, max: 2 };
  expect(resolveScenario({ vehicle: { mass } })).toEqual(
    resolveScenario({ dispersions: { 'vehicle.mass': mass } }),
  );
});

test('changing a preset that was handed out does not change the next one', () => {
  preset('paper').guidance.waypoints.length = 0;
  expect(preset('paper').guidance.waypoints).toHaveLength(14);
});

test.each([
  [{ extends: 'papr' }, 'extends must be one of paper, paper-full, hardened, realistic'],
  [{ extends: 'constructor' }, 'extends must be one of'],
  [{ formatVersion: 2, newKey: 1 }, 'a newer Sortie wrote this scenario'],
  [{ formatVersion: 0 }, 'formatVersion must be 1'],
  [[], 'must be a group of keys'],
])('%j is refused', (document, message) => expect(() => resolveScenario(document)).toThrow(message));
