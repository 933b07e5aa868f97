import { MODEL_VERSION } from '@core/mission/run-result';
import { preset } from '@core/scenario/resolve';
import { LocalFleet } from '@main/batches/local-fleet';
import { parseRedisUrl } from '@main/batches/redis/address';
import { KEY_PREFIX, QUEUE_NAME, unpackResult } from '@main/batches/redis/messages';
import { startRedisWorker } from '@main/batches/redis/redis-worker';
import { decodeRun } from '@main/store/run-codec';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createServer } from 'node:tls';
import { describe, expect, onTestFinished, test, type TestContext, vi } from 'vitest';
import { inProject } from '../../../scripts/setup/project.js';
import { Sortie } from '../../support/cli';
import { thinReserve } from '../../support/mishaps';
import { requireProgram } from '../../support/programs';
import { RedisServer } from '../../support/redis';
import { openService, quickScenario, type TestService, until } from '../../support/service';
import { RETRIEVE } from '../../support/machines';

const ENDLESS = 1_000_000;

async function setUp(context: TestContext) {
  const server = new RedisServer(requireProgram(context, 'redis-server'));
  const sortie = new Sortie();
  onTestFinished(async () => void (await Promise.all([sortie.dispose(), server.dispose()])));
  await server.start();
  const client = new Redis(server.url, { retryStrategy: () => 50, maxRetriesPerRequest: null }).on(
    'error',
    () => {},
  );
  onTestFinished(() => client.disconnect());
  const startWorker = () => sortie.start('worker', '--redis', server.url, '--workers', 1, '--json');
  return { server, sortie, client, startWorker, redis: server.url, service: openService(sortie.database) };
}

const noticeOf = async ({ api }: TestService) => (await api.batches.progress())[0]?.notice ?? '';

/** Stops an endless batch, and checks it against the same runs flown by local workers. */
async function expectLocalDigest({ api, fly }: TestService, id: number) {
  const { runs, digest, status } = await api.batches.pause({ id });
  expect(status).toBe('paused');
  expect(digest).toBe((await fly(runs)).digest);
}

describe('over Redis', () => {
  test('a batch and a sweep wait for a worker, and have the digests of local ones @long', async (context) => {
    const { service, redis, server, startWorker, client } = await setUp(context);
    const id = await service.launch(40, { redis });
    await until(async () => (await noticeOf(service)).includes('No worker is listening'));
    const worker = startWorker();
    expect(await service.api.batches.wait({ id })).toMatchObject({
      status: 'complete',
      digest: (await service.fly(40)).digest,
      redisHost: `127.0.0.1:${server.port}`,
    });

    const { scheduler, store } = service.context;
    const points = [0, 1, 2].map((point) => ({
      scenario: quickScenario(),
      seed: point,
      requestedRuns: 5,
    }));
    await scheduler.launchSweep(points, () => 1, { redis });
    await scheduler.wait(store.batches.ofSweep(1).map((point) => point.id));
    expect(store.batches.ofSweep(1)[2].digest).toBe((await service.fly(5, { seed: 2 })).digest);

    worker.child.kill('SIGINT');
    const { code, stdout } = await worker.ended;
    expect(code).toBe(0);
    expect(JSON.parse(stdout).runs).toBeGreaterThanOrEqual(55);
    expect(await client.keys('sortie:runs:*-*-*-*-*')).toEqual([]);
  });

  test('a job from release 1, whose scenario lacks the later fields, is flown under its rules', async (context) => {
    const { client, startWorker } = await setUp(context);
    const queue = new Queue(QUEUE_NAME, { connection: client, prefix: KEY_PREFIX });
    onTestFinished(() => queue.close());
    const later = ['hazards', 'emptyVoltage', 'flyAwayDistance', 'firstReleaseRules'];
    const scenario = JSON.parse(
      JSON.stringify(thinReserve(), (key, value) => (later.includes(key) ? undefined : value)),
    );
    const { id } = await queue.add('chunk', { scenario, modelVersion: 1, seed: 1, first: 0, count: 1 });
    startWorker();
    await until(async () => (await queue.getJob(id!))?.returnvalue);
    const { returnvalue, data } = (await queue.getJob(id!))!;
    // Under today's rules its battery runs out.
    expect(decodeRun(unpackResult(returnvalue, data)!.runs[0], RETRIEVE).cause).toBeNull();
  });

  test('the digest is the same when a worker is killed with jobs in hand @long', async (context) => {
    const { service, redis, startWorker, client } = await setUp(context);
    const doomed = startWorker();
    const id = await service.launch(ENDLESS, { redis });
    await service.storedMoreThan(id, 0);
    doomed.child.kill('SIGKILL');
    await doomed.ended;
    const held = await client.lrange('sortie:runs:active', 0, -1);
    const firsts = await Promise.all(
      held.map(async (job) => JSON.parse((await client.hget(`sortie:runs:${job}`, 'data'))!).first),
    );
    expect(firsts).not.toEqual([]);
    await until(async () => (await noticeOf(service)).includes('No worker is listening'));
    startWorker();
    await service.storedMoreThan(id, Math.max(...firsts));
    await expectLocalDigest(service, id);
  });

  test.for(['empty', 'from an old snapshot'])(
    'the digest is the same when Redis restarts %s @long',
    async (how, context) => {
      const { service, redis, server, startWorker, client } = await setUp(context);
      startWorker();
      const id = await service.launch(ENDLESS, { redis });
      if (how !== 'empty') await client.save();
      await service.storedMoreThan(id, 0);
      await server.kill();
      await until(async () => (await noticeOf(service)).includes('Lost Redis'));
      await server.start();
      const before = await service.api.batches.get({ id });
      await until(async () => (await noticeOf(service)) === '');
      await service.storedMoreThan(id, before.runs + 100);
      expect(await client.hget('sortie:runs:meta', 'opts.maxLenEvents')).toBe('256');
      await expectLocalDigest(service, id);
    },
  );

  test('a worker with another model version refuses the job, and leaves it to one that has it @long', async (context) => {
    const { service, redis, startWorker } = await setUp(context);
    const notices: string[] = [];
    const other = await startRedisWorker({
      address: parseRedisUrl(redis),
      fleet: new LocalFleet(service.context.pool, 1),
      onNotice: (text) => notices.push(text),
      modelVersion: MODEL_VERSION + 1,
    });
    onTestFinished(() => other.close());
    const id = await service.launch(20, { redis });
    const reason = `needs version ${MODEL_VERSION} of the flight model, and the worker has version ${MODEL_VERSION + 1}`;
    await until(async () => (await noticeOf(service)).includes(reason));
    expect(notices[0]).toContain(reason);
    expect((await service.api.batches.get({ id })).runs).toBe(0);
    startWorker();
    expect((await service.api.batches.wait({ id })).digest).toBe((await service.fly(20)).digest);
    expect(other.runsFlown).toBe(0);
  });

  test('Redis holds a few jobs and events, however many runs there are', async (context) => {
    const { service, redis, client } = await setUp(context);
    const { pool } = service.context;
    const local = new LocalFleet(pool, 1);
    // Answers that claim to be slow keep every chunk to one run, so that there are many.
    const fleet = Object.assign(new LocalFleet(pool, 1), {
      fly: async (...input: Parameters<LocalFleet['fly']>) => ({
        ...(await local.fly(...input)),
        milliseconds: 1000,
      }),
    });
    const worker = await startRedisWorker({ address: parseRedisUrl(redis), fleet, onNotice: () => {} });
    onTestFinished(() => worker.close());
    const id = await service.launch(100_000_000, { redis });
    await until(async () => {
      expect(await client.dbsize()).toBeLessThan(40);
      expect(await client.xlen('sortie:runs:events')).toBeLessThan(400);
      return (await service.api.batches.get({ id })).runs > 250;
    });
    await service.api.batches.cancel({ id });
    await until(async () => (await client.llen('sortie:runs:wait')) === 0);
  });

  test('the password is never stored or printed, and an outage does not keep a process from ending @long', async (context) => {
    const { service, redis, server, sortie, startWorker } = await setUp(context);
    const worker = startWorker();
    const flying = sortie.start('run', 'paper', '--runs', ENDLESS, '--redis', redis, '--json');
    await until(async () => (await service.api.batches.list())[0]?.runs > 0);
    const refused = await sortie.run('run', 'paper', '--redis', redis.replace('42', '43'));
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('WRONGPASS') });
    await server.kill();
    await worker.printed('stderr', /Lost Redis/);
    const absent = await sortie.run('worker', '--redis', redis);
    expect(absent).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`Cannot use Redis at 127.0.0.1:${server.port}`),
    });
    for (const { child } of [worker, flying]) child.kill('SIGINT');
    const endings = [refused, absent, await worker.ended, await flying.ended];
    const batches = await service.api.batches.list();
    expect(batches).toMatchObject([{ status: 'interrupted' }]);
    const files = readdirSync(sortie.folder).map((name) => readFileSync(join(sortie.folder, name), 'latin1'));
    expect(JSON.stringify([endings, batches, service.events, files])).not.toContain('sesame');
  });
});

describe('when Redis turns commands down', () => {
  const asUser = async ({ client, server }, ...rules: string[]) => {
    await client.acl('SETUSER', 'pilot', 'reset', 'on', '>pw', '&*', '+@all', ...rules);
    return `redis://pilot:pw@127.0.0.1:${server.port}`;
  };

  test.for([
    [['~*', '-info'], /NOPERM.*'info'/],
    [['~other:*'], /NOPERM.*key/],
    [['~*', '-@scripting'], /NOPERM.*'eval'/],
  ] as const)(
    'to a user with %s, both sides say what it said, and exit with 1',
    async ([rules, said], context) => {
      const all = await setUp(context);
      const url = await asUser(all, ...rules);
      for (const { code, stderr } of await Promise.all([
        all.sortie.run('worker', '--redis', url),
        all.sortie.run('run', 'paper', '--redis', url),
      ]))
        expect([code, stderr, /Waiting for runs/.test(stderr)]).toEqual([
          1,
          expect.stringMatching(said),
          false,
        ]);
      expect(await all.service.api.batches.list()).toEqual([]);
    },
  );

  test.for(['full', 'closed to its user'])(
    'because it has become %s, both sides say so, back off, and go on afterwards @long',
    async (trouble, context) => {
      const all = await setUp(context);
      const { client, sortie, service } = all;
      const redis = await asUser(all, '~*');
      const worker = sortie.start('worker', '--redis', redis, '--workers', 1);
      const id = await service.launch(ENDLESS, { redis });
      await service.storedMoreThan(id, 0);
      const obstruct = (on: boolean) =>
        trouble === 'full'
          ? client.config('SET', 'maxmemory', on ? 1 : 0)
          : client.acl('SETUSER', 'pilot', 'resetkeys', on ? '~other:*' : '~*');
      const said = trouble === 'full' ? /OOM/ : /NOPERM/;
      await obstruct(true);
      await worker.printed('stderr', said);
      await until(async () => said.test(await noticeOf(service)));
      // A worker that spins is refused thousands of times a second.
      const refusals = async () => Number(/total_error_replies:(\d+)/.exec(await client.info('stats'))![1]);
      const before = await refusals();
      await setTimeout(2000);
      expect((await refusals()) - before).toBeLessThan(300);
      if (trouble === 'full')
        expect(await sortie.run('run', 'paper', '--redis', redis)).toMatchObject({
          code: 1,
          stderr: expect.stringMatching(said),
        });
      await obstruct(false);
      await service.storedMoreThan(id, (await service.api.batches.get({ id })).runs + 50);
      await expectLocalDigest(service, id);
      await obstruct(true);
      worker.child.kill('SIGTERM');
      expect((await worker.ended).code).toBe(0);
    },
  );
});

describe('a machine that cannot fly', () => {
  test.for(['throws', 'blames the run'])(
    'withdraws if its fleet %s, and leaves the batch to a sound one @long',
    async (how, context) => {
      const { service, redis, startWorker } = await setUp(context);
      let [broken, taken] = [false, 0];
      const sound = new LocalFleet(service.context.pool, 1);
      const fleet = Object.assign(new LocalFleet(service.context.pool, 1), {
        async fly(...input: Parameters<LocalFleet['fly']>) {
          if (!broken) return sound.fly(...input);
          taken++;
          if (how === 'throws') throw new Error('Workers cannot start');
          return { runs: [], milliseconds: 0, failure: 'its worker died' };
        },
      });
      const options = { address: parseRedisUrl(redis), fleet, onNotice: () => {} };
      const worker = await startRedisWorker(options);
      onTestFinished(() => worker.close());
      broken = true;
      const id = await service.launch(60, { redis });
      expect(await worker.withdrawn).toMatch(
        /^This machine cannot fly\. (Workers cannot start|Its worker died)\.$/,
      );
      await until(async () => (await noticeOf(service)).includes('This machine cannot fly'));
      const before = taken;
      startWorker();
      expect(await service.api.batches.wait({ id })).toMatchObject({
        status: 'complete',
        digest: (await service.fly(60)).digest,
      });
      expect(taken).toBe(before);
      await expect(startRedisWorker(options)).rejects.toThrow('This machine cannot fly');
    },
  );
});

test('every job has a key that release 1 lacks, and so refuses; today’s worker likewise refuses a key that it lacks', async (context) => {
  const { service, redis, client, startWorker } = await setUp(context);
  await service.launch(1, { redis, scenario: preset('paper') });
  await until(() => client.llen('sortie:runs:wait'));
  const job = JSON.parse(
    (await client.hget(`sortie:runs:${await client.lindex('sortie:runs:wait', 0)}`, 'data'))!,
  );
  const released = JSON.parse(readFileSync(inProject('tests/fixtures/scenario-format-1.json'), 'utf8'));
  expect(Object.keys(job.scenario).filter((key) => !(key in released))).toContain('logic');

  const queue = new Queue(QUEUE_NAME, { connection: client, prefix: KEY_PREFIX });
  onTestFinished(() => queue.close());
  const { id } = await queue.add('chunk', {
    ...job,
    scenario: { ...job.scenario, wind: { ...job.scenario.wind, shear: 1 } },
  });
  startWorker();
  await until(async () => (await queue.getJob(id!))?.failedReason);
  expect((await queue.getJob(id!))!.failedReason).toMatch(
    /^Refused: to this worker, wind.shear is not a known key/,
  );
});

test('rediss:// names its server, checks its certificate, and flies a batch @long', async (context) => {
  const sortie = new Sortie();
  onTestFinished(() => sortie.dispose());
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(sortie.folder, name));
  const words =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  execFileSync(requireProgram(context, 'openssl'), [...words.split(' '), '-keyout', key, '-out', cert], {
    stdio: 'ignore',
  });
  const server = await new RedisServer(requireProgram(context, 'redis-server'), { key, cert }).start();
  onTestFinished(() => server.dispose());
  const run = (url: string) => sortie.run('run', 'paper', '--runs', 10, '--redis', url, '--json');
  expect(await run(server.url)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('self-signed certificate'),
  });

  vi.stubEnv('NODE_EXTRA_CA_CERTS', cert);
  sortie.start('worker', '--redis', server.url, '--workers', 1);
  expect(JSON.parse((await run(server.url)).stdout).digest).toBe(
    (await sortie.json('run', 'paper', '--runs', 10)).digest,
  );

  // Redis does not say what name it was sent.
  const names = new Set();
  const listener = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (socket) => {
    names.add(socket.servername);
    socket.on('error', () => {}).destroy();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void listener.close());
  await once(listener, 'listening');
  await run(`rediss://localhost:${(listener.address() as AddressInfo).port}`);
  expect([...names]).toEqual(['localhost']);
});

describe('a Redis URL', () => {
  test('gives its host and port as the only part to show', () => {
    expect(parseRedisUrl('rediss://me:a%2Fb@[::1]:7000/3')).toEqual({
      label: '[::1]:7000',
      options: { host: '::1', port: 7000, username: 'me', password: 'a/b', db: 3, tls: {} },
    });
  });

  test.for([
    '',
    'localhost:6379',
    'http://:secret@host',
    'redis://',
    'redis://me:12/secret@host',
    'redis://:secret%@host',
    'redis://host?password=secret',
  ])('such as "%s" is refused without being quoted', (url) => {
    expect(() => parseRedisUrl(url)).toThrow('The Redis URL must read');
    expect(() => parseRedisUrl(url)).not.toThrow('secret');
  });
});
