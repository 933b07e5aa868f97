import Database from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Sortie } from '../../support/cli';

const RUNS = 40;
const OFTEN_FAILS = ['--set', 'faults.actuator.probability=0.3'];
const sortie = new Sortie();
let paper: any;
let faulty: any;

beforeAll(async () => {
  paper = await sortie.json('run', 'paper', '--runs', RUNS, '--seed', 7, '--workers', 1);
  faulty = await sortie.json('run', 'paper', ...OFTEN_FAILS, '--runs', RUNS, '--seed', 7, '--name', 'faulty');
});
afterAll(() => sortie.dispose());

test('run prints the summary that scripts rely on, and show prints it again', async () => {
  const proportion = {
    count: expect.any(Number),
    rate: expect.any(Number),
    interval: [expect.any(Number), expect.any(Number)],
  };
  expect(paper).toMatchObject({
    id: 1,
    name: 'paper',
    status: 'complete',
    runs: RUNS,
    requestedRuns: RUNS,
    seed: 7,
    digest: expect.stringMatching(/^[0-9a-f]{64}$/),
    success: proportion,
    causes: { 'never-detected': proportion },
    missionTime: { mean: expect.any(Number), sd: expect.any(Number), interval: proportion.interval },
  });
  expect(paper.transitions[0]).toMatchObject({
    from: 'idle',
    to: 'take-off',
    reason: 'battery-full',
    probability: 1,
  });
  expect(await sortie.json('show', 1)).toEqual(paper);
});

test('the paper’s figures stand beside the paper’s scenario, and no other', async () => {
  expect((await sortie.run('show', 1)).stdout).toMatch(/Mission success +87\.50%/);
  expect((await sortie.run('show', 2)).stdout).not.toContain('87.50%');
  expect((await sortie.run('show', 1, '--transitions')).stdout).toMatch(/Search → Identify +0\.8505/);
});

test('a batch flown in two parts by two workers has the digest of one flown whole by one @long', async () => {
  const { id } = await sortie.json('run', 'paper', '--runs', 15, '--seed', 7, '--workers', 2);
  const extended = await sortie.json('extend', id, '--runs', RUNS - 15, '--workers', 2);
  expect(extended).toMatchObject({ status: 'complete', runs: RUNS, digest: paper.digest });
});

test('list finds batches by their words', async () => {
  expect(await sortie.json('list', '--search', 'FAULTY')).toMatchObject([
    { id: 2, name: 'faulty', status: 'complete', runs: RUNS, requestedRuns: RUNS },
  ]);
});

describe('runs', () => {
  test('lists every run in order, with null for a success', async () => {
    const runs = await sortie.json('runs', 2);
    expect(runs.map(({ index }) => index)).toEqual([...Array(RUNS).keys()]);
    expect(runs.filter(({ cause }) => cause === null)).toHaveLength(faulty.success.count);
  });

  test('filters by cause before it applies the limit', async () => {
    const all = await sortie.json('runs', 2, '--cause', 'actuator-fault');
    expect(all).toHaveLength(faulty.causes['actuator-fault'].count);
    expect(all.length).toBeGreaterThan(3);
    expect(await sortie.json('runs', 2, '--cause', 'actuator-fault', '--limit', 3)).toEqual(all.slice(0, 3));
  });

  test('prints an empty array when none matches', async () => {
    expect(await sortie.json('runs', 2, '--cause', 'lost-control')).toEqual([]);
  });

  test('ends quietly when its reader has gone', async () => {
    const { child, ended } = sortie.start('runs', 2);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});

test('replay matches the stored run, and tells what went wrong', async () => {
  const [{ index, missionTime }] = await sortie.json('runs', 2, '--cause', 'actuator-fault', '--limit', 1);
  const replay = await sortie.json('replay', 2, index);
  expect(replay).toMatchObject({ index, cause: 'actuator-fault', missionTime, matchesStored: true });
  expect(replay.events).toContainEqual(
    expect.objectContaining({ to: 'emergency-land', reason: 'actuator-fault' }),
  );
  expect(replay.narrative.map(({ text }) => text).join(' ')).toMatch(/rotor \d/i);
});

test('replay fails when the flight differs from the stored one', async () => {
  const { id } = await sortie.json('run', 'paper', '--runs', 1);
  const database = new Database(sortie.database);
  database.prepare('UPDATE batches SET seed = 99 WHERE id = ?').run(id);
  database.close();
  expect(await sortie.run('replay', id, 0)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('DIFFERS'),
  });
});

describe('compare', () => {
  test('pairs batches with one seed, and gives B − A', async () => {
    const { paired, success, flippedRuns } = await sortie.json('compare', 1, 2);
    expect(paired).toBe(true);
    expect(success.difference).toBeCloseTo(faulty.success.rate - paper.success.rate, 12);
    expect(success.interval[1]).toBeLessThan(0);
    expect(success.pValue).toBeLessThan(0.05);
    const runs = await sortie.json('runs', 2);
    expect(runs[flippedRuns.broken[0]].cause).toBe('actuator-fault');
  });

  test('shows what differs, and says when a difference is within noise', async () => {
    const { stdout } = await sortie.run('compare', 1, 2, 1, '--transitions');
    expect(stdout).toMatch(/faults\.actuator\.probability +0\.01.* 0\.3/);
    expect(stdout).toMatch(/The scenarios are the same[^]*Success .*within noise/);
  });
});

test('a weighted batch says so in its report and in the list', async () => {
  const { stdout } = await sortie.run('run', 'paper', '--runs', 10, '--boost', 'actuator=10');
  expect(stdout).toMatch(/weighted[^]*Effective runs/);
  expect((await sortie.run('list')).stdout).toContain('complete, weighted');
});

test('a requirement that is not met sets the exit code', async () => {
  const { code } = await sortie.run('run', 'paper', ...OFTEN_FAILS, '--require', 'success>=0.95');
  expect(code).toBe(3);
});

test('names and notes cannot command the terminal, and survive in the JSON @long', async () => {
  const name = 'a\x1b[2J\x9bb';
  const { id } = await sortie.json(
    'run',
    'paper',
    '--runs',
    1,
    '--name',
    name,
    '--notes',
    '\x1b]0;title\x07',
  );
  for (const words of [['list'], ['show', id], ['show', id, '--json']]) {
    expect((await sortie.run(...words)).stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  }
  expect((await sortie.json('show', id)).name).toBe(name);
});

test('delete needs --yes when nobody can be asked', async () => {
  const { id } = await sortie.json('run', 'paper', '--runs', 1);
  expect((await sortie.run('delete', id)).code).toBe(2);
  expect(await sortie.json('delete', id, '--yes')).toEqual({ deleted: id });
  expect((await sortie.run('show', id)).code).toBe(2);
});

test('Ctrl-C leaves a partial batch that says so, and that resumes to the same digest @long', async () => {
  const flight = ['run', 'paper', '--runs', 600, '--workers', 1, '--set', 'simulation.timeLimit=40'];
  const running = sortie.start(...flight, '--json');
  await running.printed('stderr', /\/600/);
  running.child.kill('SIGINT');
  const { code, stdout, stderr } = await running.ended;
  const { id, status } = JSON.parse(stdout);
  expect({ code, status }).toEqual({ code: 1, status: 'interrupted' });
  expect(stderr).toContain(`sortie resume ${id}`);
  expect((await sortie.run('show', id)).stdout).toContain('of 600 runs (partial: interrupted)');
  expect((await sortie.json('resume', id)).digest).toBe((await sortie.json(...flight)).digest);
});
