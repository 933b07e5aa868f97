import { independentRateChange } from '@core/analysis/statistics/changes';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import { describe, expect, test } from 'vitest';
import { holds } from '../../core/analysis/made-up-runs';
import { openService, quickScenario } from '../../support/service';

const rates = (actuator: number, grasper: number, system: number) => ({
  'faults.actuator.probability': actuator,
  'faults.grasper.probability': grasper,
  'faults.system.probability': system,
});

describe('a what-if', () => {
  test('agrees with fresh batches at lower and at higher rates, and is stored with its batch @long', async () => {
    const { api, fly } = openService();
    const flown = await fly(1200, { scenario: quickScenario(rates(0.2, 0.5, 0.2)) });
    for (const changes of [rates(0.05, 0.2, 0.05), rates(0.4, 0.7, 0.3)]) {
      const answer = await api.whatIf.evaluate({ batch: flown.id, changes, keep: true });
      const fresh = await fly(800, { scenario: quickScenario(changes), seed: 2 });
      expect(answer.supported).toBe(true);
      expect(independentRateChange(flown.success, fresh.success).pValue).toBeLessThan(1e-4);
      expect(independentRateChange(answer.success, fresh.success).pValue).toBeGreaterThan(0.01);
      expect(answer.missionTime.interval![0]).toBeLessThan(fresh.missionTime.interval![1]);
      expect(answer.missionTime.interval![1]).toBeGreaterThan(fresh.missionTime.interval![0]);
    }

    const kept = await api.whatIf.list({ batch: flown.id });
    expect(kept.map(({ changes }) => changes)).toEqual([rates(0.4, 0.7, 0.3), rates(0.05, 0.2, 0.05)]);
    await api.whatIf.delete({ id: kept[0].id });
    expect(await api.whatIf.list({ batch: flown.id })).toHaveLength(1);
  }, 600_000);
});

describe('a rare event', () => {
  test('at 1e-7 a minute is estimated to ±10% from at most 20,000 runs, and matches rate × exposure @long', async () => {
    const { api, fly } = openService();
    const stated = applyOverrides(preset('paper'), { 'faults.actuator.probability': 1e-7 });
    const actuatorBoost = await api.rareEvents.suggestBoost({ scenario: stated, fault: 'actuator' });
    const batch = await fly(20_000, {
      scenario: applyOverrides(stated, { 'sampling.actuatorBoost': actuatorBoost }),
      stopping: { kind: 'width', measure: 'rotor-loss-while-carrying', width: 0.2, relative: true },
    });
    expect(batch.stopping?.verdict).toBe('width-reached');

    // The exposure comes from the mode timelines of other, unweighted runs.
    const plain = await fly(150, { scenario: stated, seed: 2 });
    const { modes } = (await api.batches.overview({ id: plain.id })).overview;
    const carrying = modes.filter(({ mode }) => ['ascend', 'transport', 'descend-to-drop'].includes(mode));
    const expected = (1e-7 / 60) * carrying.reduce((seconds, { time }) => seconds + time.mean!, 0);

    const { events, warnings } = await api.rareEvents.report({ batch: batch.id });
    const [{ chance, precision, hazardTimesExposure }] = events;
    expect(warnings).toEqual([]);
    expect(precision).toBeLessThanOrEqual(0.1);
    expect(holds(chance.interval, expected)).toBe(true);
    expect(Math.abs(hazardTimesExposure! / expected - 1)).toBeLessThan(0.06);

    // Weighted on from 1e-7, the same runs give the hazard of the paper's scenario.
    const { causes } = await api.whatIf.evaluate({
      batch: batch.id,
      changes: { 'faults.actuator.probability': 0.01 },
    });
    expect(causes['actuator-fault'].rate).toBeCloseTo(0.021, 2);
  }, 600_000);

  test('has no factor to suggest for a fault that is off, and 1 for a common one', async () => {
    const { api } = openService();
    const scenario = quickScenario(rates(0, 0.05, 0.5));
    await expect(api.rareEvents.suggestBoost({ scenario, fault: 'actuator' })).rejects.toThrow(
      /no rate to raise/,
    );
    expect(await api.rareEvents.suggestBoost({ scenario, fault: 'system' })).toBe(1);
  });
});

describe('the influence ranking', () => {
  test('finds the dispersed fields that matter, and follows a batch that gains runs @long', async () => {
    const { api, fly } = openService();
    const uniform = (min: number, max: number) => ({ distribution: 'uniform', min, max });
    const scenario = quickScenario({
      'faults.actuator.probability': uniform(0, 0.8),
      'guidance.searchSpeed': uniform(0.4, 2),
      'wind.direction': uniform(0, 360), // With no drag, the wind does nothing.
    });
    const { id } = await fly(20, { scenario });
    expect((await api.influence.rank({ batch: id })).warnings[0]).toMatch(/Add runs/);
    await api.batches.addRuns({ id, runs: 580 });
    await api.batches.wait({ id });
    const { runs, failure, missionTime } = await api.influence.rank({ batch: id });
    expect(runs).toBe(600);
    expect(failure[0]).toMatchObject({ key: 'faults.actuator.probability', withinNoise: false });
    expect(failure[0].lowToHigh!.interval[0]).toBeGreaterThan(0);
    expect(missionTime[2]).toMatchObject({ key: 'wind.direction', withinNoise: true });
  });

  test('explains itself for a batch without dispersions', async () => {
    const { api, fly } = openService();
    await expect(api.influence.rank({ batch: (await fly(1)).id })).rejects.toThrow(/no dispersed fields/);
  });
});
