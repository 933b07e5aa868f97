import { HAZARDS } from '@core/analysis/hazards/hazards';
import { BUILT_IN_CAUSES } from '@core/logic/causes';
import { applyOverrides } from '@core/scenario/overrides';
import { preset, PRESET_NAMES } from '@core/scenario/resolve';
import { candidatesFor } from '@core/search/suggest/candidates';
import { suggest } from '@core/search/suggest/suggest';
import { suggestConclusion } from '@core/search/words';
import { expect, test } from 'vitest';
import { plainSearcher, uniform } from '../../support/searches';

const changed = (name, overrides) => applyOverrides(preset(name), overrides);
const ask = async (scenario, runs) => {
  const request = { scenario, seed: 1, runs };
  const result = await suggest(request, plainSearcher());
  return { ...result, ...suggestConclusion(request, result) };
};
const keysOf = (settings) => settings.flatMap((set) => Object.keys(set));

test.each(PRESET_NAMES)(
  'no candidate for %s wishes away a fault, the weather, the site or a threshold',
  (name) => {
    const keys = keysOf(candidatesFor(preset(name), [...BUILT_IN_CAUSES, ...HAZARDS]));
    expect(keys.length).toBeGreaterThan(15);
    expect(keys.filter((key) => /^(faults|wind|arena|site|targets|hazards|sampling)\./.test(key))).toEqual(
      [],
    );
  },
);

test('nor does one move a requirement’s goal, or fix what is dispersed', () => {
  const scenario = changed('paper', {
    logic: { variables: { limit: 2, other: 5 } },
    'controller.maxTilt': uniform(15, 25),
    'requirements.slow.formula': 'always (speed < guidance.searchSpeed + limit)',
  });
  const keys = keysOf(candidatesFor(scenario, ['slow']));
  expect(keys).toEqual(expect.arrayContaining(['controller.maxSpeed', 'logic.variables.other']));
  for (const key of ['guidance.searchSpeed', 'logic.variables.limit', 'controller.maxTilt'])
    expect(keys).not.toContain(key);
});

test('a looping vehicle is told what cures the loop, and more time is tried and dropped @long', async () => {
  const { helpful, dropped } = await ask(
    changed('paper', { 'guidance.searchSpeed': 3, 'simulation.timeLimit': 300 }),
    50,
  );
  expect(keysOf(helpful.map(({ set }) => set))).not.toContain('simulation.timeLimit');
  expect(keysOf(dropped.map(({ set }) => set))).toContain('simulation.timeLimit');
  expect(helpful[0].interval[0]).toBeGreaterThan(0.1);
  expect(helpful.map(({ difference }) => difference)).toEqual(
    helpful.map(({ difference }) => difference).sort((a, b) => b - a),
  );
});

test('a broken requirement gets advice of its own, with its cost in time', async () => {
  const scenario = changed('x500', {
    'guidance.waypoints': [{ x: 60, y: 0, height: 3 }],
    'requirements.slow.formula': 'always (speed < 4.8)',
  });
  const { aims, helpful } = await ask(scenario, 30);
  expect(aims).toEqual(['slow']);
  expect(helpful[0]).toMatchObject({ measure: 'slow', success: { difference: 0 } });
  expect(helpful[0].missionTime!.interval[0]).toBeGreaterThan(0);
});

test('it says when nothing helps, and when too little goes wrong to tell', async () => {
  const doomed = await ask(changed('paper', { 'faults.actuator.probability': 1 }), 20);
  expect([doomed.helpful, doomed.headline]).toEqual([[], expect.stringMatching(/^Nothing helps/)]);
  expect((await ask(preset('hardened'), 12)).headline).toMatch(/^Too little goes wrong/);
});
