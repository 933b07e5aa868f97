import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Sortie } from '../../support/cli';
import { requireProgram } from '../../support/programs';
import { RedisServer } from '../../support/redis';
import { ALL_EQUAL, finished, RARE_VIOLATIONS } from '../../support/searches';
import { openService, until } from '../../support/service';

function scratch() {
  const sortie = new Sortie();
  onTestFinished(() => sortie.dispose());
  return sortie;
}
const TUNE = [
  'tune',
  'paper',
  '--set',
  'targets.count=1',
  '--vary',
  'guidance.searchSpeed=1:4',
  '--maximise',
  'success',
];
const answerOf = ({ best, start, trials }) => [
  best.values,
  best.summary.digest,
  start.summary.digest,
  trials,
];

test('suggest measures what compare then finds, and goes with its batch @long', async () => {
  const sortie = scratch();
  await sortie.json('run', 'paper', '--runs', 300);
  const suggestions = await sortie.json('suggest', 1, '--out', 'best.yaml');
  expect(suggestions.flatMap(({ set }) => Object.keys(set))).toEqual(
    expect.arrayContaining(['guidance.countTargetsInDropZone', 'guidance.finishDeliveryOnLowBattery']),
  );
  await sortie.json('run', 'best.yaml', '--runs', 300);
  const { success, missionTime } = await sortie.json('compare', 1, 2);
  expect(suggestions[0]).toMatchObject({
    difference: success.difference,
    interval: success.interval,
    missionTime: { difference: expect.closeTo(missionTime.difference, 9) },
  });
  expect(await sortie.json('searches', 'show', 1)).toEqual(suggestions);
  await sortie.json('delete', 1, '--yes');
  expect(await sortie.json('searches')).toEqual([]);
});

test('a tuning that is killed, interrupted and cancelled from elsewhere ends as one flown straight through @long', async () => {
  const sortie = scratch();
  const { api, context } = openService(sortie.database);
  const size = ['--runs', 3000, '--check-runs', 1500];
  const stored = () =>
    context.store.database.prepare('SELECT count(*) FROM search_runs').pluck().get() as number;
  const status = async () => (await api.searches.info({ id: 1 })).status;

  const first = sortie.start(...TUNE, ...size, '--workers', 1);
  await until(() => stored() > 0);
  await expect(api.searches.resume({ id: 1 })).rejects.toThrow('being flown already');
  first.child.kill('SIGKILL');
  await first.ended;
  expect(await status()).toBe('interrupted');

  const [kept, second] = [stored(), sortie.start('searches', 'resume', 1, '--workers', 1)];
  await until(() => stored() > kept);
  expect((await api.searches.cancel({ id: 1 })).status).toBe('cancelled');
  expect(await second.ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('sortie searches resume 1'),
  });

  const third = sortie.start('searches', 'resume', 1, '--workers', 1);
  await until(async () => (await api.searches.info({ id: 1 })).batches.length > 0);
  third.child.kill('SIGINT');
  expect([(await third.ended).code, await status()]).toEqual([1, 'interrupted']);

  const resumed = await sortie.json('searches', 'resume', 1);
  expect([stored(), (await api.batches.list()).length]).toEqual([0, 2]);
  expect(resumed.best.summary).toMatchObject({ runs: 1500, seed: 1_000_001 });
  expect(answerOf(resumed)).toEqual(answerOf(await sortie.json(...TUNE, ...size, '--workers', 2)));
}, 240_000);

test('a search over Redis waits for a worker, and gives the local answer @long', async (context) => {
  const [server, sortie] = [new RedisServer(requireProgram(context, 'redis-server')), scratch()];
  onTestFinished(() => server.dispose());
  await server.start();
  const { api } = openService(sortie.database);
  const request = { ...ALL_EQUAL, seed: 3, runs: 300 };
  const started = api.searches.tune({ ...request, redis: server.url });
  const { id } = await started;
  await until(async () => (await api.searches.info({ id })).notice?.includes('No worker is listening'));
  sortie.start('worker', '--redis', server.url, '--workers', 1);
  const [remote, local] = [
    await finished(api, 'tune', started),
    await finished(api, 'tune', api.searches.tune(request)),
  ];
  expect(remote.result.best.summary.redisHost).toBe(`127.0.0.1:${server.port}`);
  expect(answerOf(remote.result)).toEqual(answerOf(local.result));
});

test('falsify gives a scenario whose run 0 is the violation @long', async () => {
  const sortie = scratch();
  sortie.write('needle.json', JSON.stringify(RARE_VIOLATIONS['a needle among placements']));
  const { code, stdout } = await sortie.run(
    'falsify',
    'needle.json',
    '--requirement',
    'goal',
    '--runs',
    1000,
    '--strict',
    '--out',
    'worst.yaml',
    '--json',
  );
  const { found, margin, runs, scenario } = JSON.parse(stdout);
  expect([code, found, runs <= 1000]).toEqual([3, true, true]);
  expect(await sortie.json('scenario', 'worst.yaml')).toEqual(scenario);
  expect(
    (await sortie.json('run', 'worst.yaml', '--runs', 1, '--seed', 9)).requirements.goal.margin.min,
  ).toBe(margin);
  expect((await sortie.run('searches', 'show', 1)).stdout).toContain('no probability attached');
});

test.each([
  [['falsify', 'paper', '--requirement', 'walls'], 'not a requirement of this scenario'],
  [['suggest', 7], 'no batch 7'],
  [[...TUNE.slice(0, -1), 'luck'], 'not something to tune for'],
  [[...TUNE.slice(0, -1), 'mission-time'], 'can only be minimised'],
  [[...TUNE, '--runs', 5], 'from 100'],
  [['searches', 'resume', 4], 'no search 4'],
])('%s is refused, and nothing is stored', async (words, reason) => {
  const sortie = scratch();
  expect(await sortie.run(...words)).toMatchObject({ code: 2, stderr: expect.stringContaining(reason) });
  expect(await sortie.json('searches')).toEqual([]);
});

test('a sweep marks its best point, sorts, saves a CSV, and points out a MATLAB range @long', async () => {
  const sortie = scratch();
  const sweep = ['sweep', 'paper', '--set', 'targets.count=1', '--runs', 20, '--vary'];
  const { stdout } = await sortie.run(
    ...sweep,
    'tracker.detectRadius=5,100,20',
    '--sort',
    'measure',
    '--out',
    'points.csv',
  );
  expect(stdout).toMatch(/Batch\n +100 .* best .*\n +20 .*\n +5 /);
  const { best, points } = await sortie.json('sweeps', 'show', 1, '--measure', 'never-detected');
  expect(best).toEqual({ values: { 'tracker.detectRadius': 100 }, batch: 2 });
  const [header, ...rows] = readFileSync(join(sortie.folder, 'points.csv'), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  expect(rows.map((row) => [row[0], Number(row[header.indexOf('success.low')])])).toEqual(
    points.map(({ values, summary }) => [
      String(values['tracker.detectRadius']),
      summary.success.interval[0],
    ]),
  );
  expect((await sortie.run(...sweep, 'guidance.searchSpeed=1:0.5:3')).stderr).toContain('write 1:3:5');
  expect(await sortie.run(...sweep, 'guidance.searchSpeed=1:0.25:1.5')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('write 1:1.5:3'),
  });
  expect((await sortie.run(...sweep, 'guidance.searchSpeed=1:2:3')).stderr).not.toContain('MATLAB');
});
