import { describe, expect, test } from 'vitest';
import { openService, quickScenario, until } from '../../support/service';

const SPEED = 'guidance.searchSpeed';
const SYSTEM = 'faults.system.probability';
const grid = {
  scenario: quickScenario(),
  seed: 7,
  runs: 6,
  axes: [
    { key: SPEED, values: [1, 2] },
    { key: SYSTEM, values: [0, 0.2, 0.4] },
  ],
};

describe('a sweep', () => {
  test('flies each point as the batch that its values would give on the common seed', async () => {
    const { api, fly } = openService();
    const { id } = await api.sweeps.launch(grid);
    expect(await api.sweeps.wait({ id })).toMatchObject({ status: 'complete', runs: 36, requestedRuns: 36 });
    expect(await api.batches.list()).toEqual([]);

    const { points } = await api.sweeps.summary({ id });
    expect(points[4].values).toEqual({ [SPEED]: 2, [SYSTEM]: 0.2 });
    expect(points[4].summary.digest).toBe(
      (await fly(6, { scenario: quickScenario(points[4].values), seed: 7 })).digest,
    );
    expect((await api.sweeps.plot({ id, measure: 'failure' })).points[4]).toMatchObject({
      batch: points[4].summary.id,
      chance: points[4].summary.failure,
      missionTime: points[4].summary.missionTime,
    });
  });

  test('stores nothing when its last point is invalid, or when it is too large', async () => {
    const { api } = openService();
    const launch = (axes: any) => api.sweeps.launch({ ...grid, axes });
    await expect(launch([{ key: 'battery.lowVoltage', values: [10, 10.5, 11.5] }])).rejects.toThrow(
      /point battery.lowVoltage=11.5/,
    );
    await expect(launch([{ key: 'targets.count', values: [1, 1.5] }])).rejects.toThrow(/whole number/);
    const values = Array.from({ length: 101 }, (_, i) => i / 100);
    await expect(
      launch([
        { key: 'base.x', values },
        { key: 'base.y', values },
      ]),
    ).rejects.toThrow(/at most 10,000 points/);
    expect([await api.sweeps.list(), await api.batches.list({ includeSweeps: true })]).toEqual([[], []]);
  });

  test('reads as interrupted after its process ends, and resumes to the same digests', async () => {
    const first = openService();
    const { id } = await first.api.sweeps.launch({ ...grid, runs: 60, workers: 1 });
    await until(async () => (await first.api.sweeps.get({ id })).runs > 0);
    await first.close();

    const { api, fly } = openService(first.databasePath);
    expect(await api.sweeps.list()).toMatchObject([{ id, status: 'interrupted' }]);
    const partial = await api.sweeps.plot({ id });
    expect(JSON.parse(JSON.stringify(partial))).toEqual(partial);
    await api.sweeps.resume({ id });
    expect((await api.sweeps.wait({ id })).status).toBe('complete');
    const [{ values, summary }] = (await api.sweeps.summary({ id })).points;
    expect(summary.digest).toBe((await fly(60, { scenario: quickScenario(values), seed: 7 })).digest);
  });

  test('pauses, and is deleted with its batches while it flies', async () => {
    const { api } = openService();
    const { id } = await api.sweeps.launch({ ...grid, runs: 1_000_000 });
    expect((await api.sweeps.pause({ id })).status).toBe('paused');
    await api.sweeps.resume({ id });
    await api.sweeps.delete({ id });
    expect(await api.batches.list({ includeSweeps: true })).toEqual([]);
    await expect(api.sweeps.get({ id })).rejects.toThrow(`There is no sweep ${id}.`);
  });
});
