import { InputError } from '@core/input-error';
import { preset } from '@core/scenario/resolve';
import { describe, expect, test } from 'vitest';
import { openService, quickScenario, until } from '../../support/service';
import { addSyntheticBatch } from '../../support/synthetic-batch';

const launch = { scenario: {}, seed: 1, runs: 1 };

test.for([
  ['constructor', {}, 'There is no method called "constructor".'],
  ['batches.get', { id: 5 }, 'There is no batch 5.'],
  ['batches.get', { id: '1; DROP TABLE batches' }, 'id must be a whole number'],
  ['batches.get', undefined, 'id must be a whole number'],
  ['batches.launch', { ...launch, runs: 100_000_001 }, 'runs must be a whole number from 1 to 100,000,000.'],
  ['batches.launch', { ...launch, seed: -1 }, 'seed must be a whole number'],
  ['batches.launch', { ...launch, workers: 0 }, 'workers must be a whole number from 1 to 256.'],
  ['batches.launch', { ...launch, rnus: 3 }, 'rnus'],
  [
    'batches.launch',
    { ...launch, scenario: { battery: { lowVolts: 3 } } },
    'Did you mean battery.lowVoltage?',
  ],
  ['batches.launch', { ...launch, scenario: 'paper' }, 'A scenario must be a group of keys'],
  ['batches.launch', { ...launch, redis: '' }, 'The Redis URL must read'],
  [
    'batches.launch',
    { ...launch, stopping: { kind: 'requirement', bound: 'at-least', threshold: 0.9, margin: 0.2 } },
    'The margin must be below',
  ],
  ['batches.compare', { ids: [1] }, 'ids must name from 2 to 8 batches.'],
  ['settings.set', { key: 'theme' }, 'value'],
] as const)('%s refuses %j as bad input, and stores nothing', async ([name, input, message]) => {
  const { call, api } = openService();
  const error = await call(name, input).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect((error as Error).message).toContain(message);
  expect(await api.batches.list()).toEqual([]);
});

test('batches are renamed, and found by any words of their names and notes, which stay text', async () => {
  const { api, context } = openService();
  const [a, b] = [await addSyntheticBatch(context.store, 1), await addSyntheticBatch(context.store, 1)];
  const notes = `100% "Émile's" <b>'); DROP TABLE batches; --`;
  expect(await api.batches.update({ id: a, name: ' Windy day ', notes })).toMatchObject({
    name: 'Windy day',
    notes,
  });
  const found = async (search: string) => (await api.batches.list({ search })).map(({ id }) => id);
  expect(await found('')).toEqual([b, a]);
  expect(await found('EMILE  windy')).toEqual([a]);
  expect(await found('%')).toEqual([a]);
  expect(await found('_')).toEqual([]);
  await expect(api.batches.addRuns({ id: a, runs: 100_000_000 })).rejects.toThrow('at most 100,000,000 runs');
});

test('saved scenarios and settings outlast a restart', async () => {
  const first = openService();
  const { id } = await first.api.scenarios.create({
    scenario: { extends: 'hardened', name: 'Mine' },
    basePreset: 'hardened',
  });
  const copies = [await first.api.scenarios.duplicate({ id }), await first.api.scenarios.duplicate({ id })];
  expect(copies.map(({ name }) => name)).toEqual(['Mine (copy)', 'Mine (copy 2)']);
  await first.api.scenarios.update({ id, name: 'Renamed' });
  await first.api.scenarios.update({ id: copies[0].id, scenario: quickScenario() });
  await first.api.scenarios.delete({ id: copies[1].id });
  await first.api.settings.set({ key: 'draft/1', value: { a: [1] } });
  await first.api.settings.set({ key: 'draft_2', value: false });
  await first.close();

  const { scenarios, settings } = openService(first.databasePath).api;
  expect((await scenarios.list()).map(({ name }) => name)).toEqual(['paper', 'Renamed']);
  expect(await scenarios.get({ id })).toMatchObject({
    basePreset: 'hardened',
    scenario: { guidance: preset('hardened').guidance },
  });
  expect(await settings.list({ prefix: 'draft_' })).toEqual([{ key: 'draft_2', value: false }]);
  await settings.delete({ key: 'draft_2' });
  expect([await settings.get({ key: 'draft/1' }), await settings.get({ key: 'draft_2' })]).toEqual([
    { a: [1] },
    null,
  ]);
});

test('a study document with a key is replaced, and one without is added', () => {
  const { documents } = openService().context.store;
  const [first, second] = [1, 2].map((body) => documents.put({ kind: 'verification', key: 'k' }, body));
  expect(second).toMatchObject({ id: first.id, body: 2 });
  for (const body of [1, 2]) documents.put({ kind: 'sweep' }, body);
  expect(documents.list({ kind: 'sweep' }).map(({ body }) => body)).toEqual([2, 1]);
  expect(() => documents.get('sweep', first.id)).toThrow(`There is no sweep ${first.id}.`);
});

describe('a background job', () => {
  test('reports progress, is not started twice, and can be cancelled', async () => {
    const { api, context, events } = openService();
    const start = () =>
      context.jobs.start({ kind: 'count', key: 'k' }, ({ signal, report }) => {
        for (let done = 1; done <= 1000; done++) report({ done, total: 2000, stage: 'Counting' });
        return new Promise((_, reject) => signal.addEventListener('abort', reject));
      });
    const { id } = start();
    expect(start().id).toBe(id);
    await until(() => events.length === 2);
    expect(await api.jobs.cancel({ id })).toMatchObject({ status: 'cancelled', error: null });
    expect(events).toMatchObject([
      { job: { status: 'running' } },
      { job: { progress: { done: 1000 } } },
      { job: { status: 'cancelled' } },
    ]);
  });

  test('ends with its result or its error', async () => {
    const { api, context } = openService();
    const good = context.jobs.start({ kind: 'good' }, async () => 42);
    const bad = context.jobs.start({ kind: 'bad' }, () => Promise.reject(new InputError('No.')));
    expect(await api.jobs.wait({ id: good.id })).toMatchObject({ status: 'complete', result: 42 });
    expect(await api.jobs.wait({ id: bad.id })).toMatchObject({
      status: 'failed',
      error: 'No.',
      badInput: true,
    });
  });
});
