import { SIGNAL_NAMES } from '@core/expressions/signals';
import { traceRun } from '@core/mission/trace-run';
import { preset } from '@core/scenario/resolve';
import { traceCsv } from '@main/exchange/trace-csv';
import { openExport } from '@main/exchange/transfers';
import { describe, expect, test } from 'vitest';
import { openService, quickScenario } from '../../support/service';
import { addSyntheticBatch, flyRuns } from '../../support/synthetic-batch';
import { csvRows, exported, exportedBatch, HOSTILE } from './support';

const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('the CSV of runs', () => {
  test("gives back a weighted batch's estimates from its own columns", async () => {
    const service = openService();
    const summary = await service.fly(40, { scenario: quickScenario({ 'sampling.actuatorBoost': 30 }) });
    const rows = csvRows(await exportedBatch(service, summary.id, 'csv'));
    const weighted = (valueOf) =>
      sum(rows.map((row) => row.weight * valueOf(row))) / sum(rows.map((row) => row.weight));

    expect(rows.map((row) => row.index)).toEqual([...Array(40).keys()]);
    expect(weighted((row) => row.success)).toBeCloseTo(summary.success.rate, 9);
    expect(weighted((row) => row['missionTime (s)'])).toBeCloseTo(summary.missionTime.mean!, 5);
    const lost = rows.filter((row) => row.cause === 'actuator-fault');
    expect(lost).toHaveLength(summary.causes['actuator-fault'].count);
    expect(lost[0]['rotorLoss.time (s)']).toBeLessThan(lost[0]['missionTime (s)']);
    for (const row of rows) {
      const times = Object.keys(row).filter((header) => header.startsWith('time.'));
      expect(sum(times.map((header) => row[header]))).toBeCloseTo(row['missionTime (s)'], 4);
    }
  });

  test('has a column, with its unit, for each value drawn and each possible target', async () => {
    const service = openService();
    const scenario = quickScenario({
      'vehicle.inertiaZ': { distribution: 'uniform', min: 0.03, max: 0.05 },
      'targets.count': { distribution: 'uniform', min: 1, max: 2 },
    });
    const { id } = await service.fly(8, { scenario });
    const rows = csvRows(await exportedBatch(service, id, 'csv'));
    expect(new Set(rows.map((row) => row['drawn.targets.count']))).toEqual(new Set([1, 2]));
    for (const row of rows) {
      const run = service.context.store.runs.get(id, row.index);
      expect(row['drawn.vehicle.inertiaZ (kg*m^2)']).toBe(run.dispersed[1]);
      expect(row['target2.heading (deg)']).toBe(run.placement.targets[1]?.heading ?? null);
    }
  });

  test("holds only numbers and Sortie's own words, whatever the batch is called", async () => {
    const service = openService();
    const scenario = quickScenario({ name: HOSTILE, description: HOSTILE });
    const { id } = await service.fly(3, { scenario, name: HOSTILE, notes: HOSTILE });
    const cells = (await exportedBatch(service, id, 'csv')).split(/[,\n]/);
    expect(cells.filter((cell) => Number.isNaN(Number(cell)) && !/^[a-z][\w.\- ()/]*$/.test(cell))).toEqual(
      [],
    );
  });

  test('of a partial batch says so, and comes in pieces', async () => {
    const service = openService();
    const real = flyRuns(quickScenario(), 1, 3);
    const batch = await addSyntheticBatch(service.context.store, 1000, {
      scenario: quickScenario(),
      real,
      requestedRuns: 2000,
    });
    const { fileName, chunks } = await openExport(service.context, { kind: 'batch', batch, format: 'csv' });
    const pieces = await Array.fromAsync(chunks);
    expect(fileName).toBe('batch-1-Synthetic-partial-runs.csv');
    expect(pieces.length).toBeGreaterThan(3);
    expect(csvRows(pieces.join('')).at(-1)).toMatchObject({ index: 999, batchStatus: 'interrupted' });
  });
});

describe('the CSV of a trace', () => {
  test('follows the stored run from the base to its last step', async () => {
    const service = openService();
    const { id } = await service.fly(2);
    const run = service.context.store.runs.get(id, 1);
    const rows = csvRows(
      String(await exported(service, { kind: 'trace', batch: id, index: 1, format: 'csv' })),
    );
    expect(rows).toHaveLength(run.steps + 1);
    expect(rows[0]).toMatchObject({ 'time (s)': 0, 'x (m)': -1.8795, 'voltage (V)': 11, carrying: null });
    expect(rows[0]['target1.y (m)']).toBeCloseTo(run.placement.targets[0].y, 5);
    expect(rows.at(-1)['time (s)']).toBeCloseTo(run.missionTime, 6);
    expect(rows.find((row) => row.mode === 'transport')).toMatchObject({ carrying: 1 });
  });

  test('of a vehicle with a pack has the charge left, and every other signal', () => {
    const scenario = preset('crazyflie');
    const rows = csvRows([...traceCsv(traceRun(scenario, 1, 0), scenario)].join(''));
    expect(rows[0].charge).toBe(1);
    expect(Object.keys(rows[0]).map((header) => header.split(' ')[0])).toEqual(
      expect.arrayContaining(SIGNAL_NAMES),
    );
    expect(rows.at(-1).charge).toBeCloseTo(0.9, 1);
  });

  test('of a very long run has the extremes between its samples', () => {
    const scenario = quickScenario({
      'faults.system.probability': 1,
      'faults.actuator.probability': 0,
      'simulation.timeLimit': 2100,
    });
    const [header, first] = traceCsv(traceRun(scenario, 1, 0), scenario);
    const row = csvRows(header + first)[25];
    expect(row['time (s)']).toBe(0.5);
    expect(row['height.min (m)']).toBeLessThan(row['height.max (m)']);
  });

  test('is refused when the run no longer flies as it was stored', async () => {
    const service = openService();
    const real = flyRuns(quickScenario({ 'vehicle.mass': 1.6 }), 1, 1);
    const batch = await addSyntheticBatch(service.context.store, 1, {
      scenario: quickScenario(),
      real,
      modelVersion: 0,
    });
    await expect(exported(service, { kind: 'trace', batch, index: 0, format: 'csv' })).rejects.toThrow(
      /version 0 of the flight model/,
    );
  });
});
