import { describe, expect, onTestFinished, test } from 'vitest';
import { Sortie } from '../../support/cli';
import { requireProgram } from '../../support/programs';
import { RedisServer } from '../../support/redis';

const QUICK = ['paper', '--set', 'targets.count=1'];
const SWEEP = ['sweep', ...QUICK, '--vary', 'tracker.detectRadius=20,100', '--runs', 20];

function openSortie() {
  const sortie = new Sortie();
  onTestFinished(() => sortie.dispose());
  return sortie;
}
const digests = ({ points }: any) => points.map(({ summary }: any) => summary.digest);

describe('sortie sweep', () => {
  test('flies, lists, shows and deletes a sweep @long', async () => {
    const sortie = openSortie();
    const { id, points } = await sortie.json(...SWEEP);
    expect(points.map(({ values }: any) => values)).toEqual([
      { 'tracker.detectRadius': 20 },
      { 'tracker.detectRadius': 100 },
    ]);
    expect(points[0].summary.success.count).toBeLessThan(points[1].summary.success.count);
    expect(await sortie.json('show', points[1].summary.id)).toMatchObject(points[1].summary);
    expect((await sortie.run('sweeps', 'show', id, '--measure', 'never-detected')).stdout).toMatch(
      /Never detected \(95% interval\)/,
    );
    expect((await sortie.run('sweeps', 'delete', id)).code).toBe(2);
    await sortie.json('sweeps', 'delete', id, '--yes');
    expect(await sortie.json('sweeps')).toEqual([]);
  });

  test('stops cleanly on Ctrl-C and says how to go on', async () => {
    const sortie = openSortie();
    const running = sortie.start(...SWEEP, '--runs', 1e6, '--workers', 1);
    await running.printed('stderr', /sweep 1/);
    running.child.kill('SIGINT');
    expect(await running.ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/sortie sweeps resume 1/),
    });
    expect((await sortie.run('sweeps', 'show', 1)).stdout).toMatch(/Partial \(interrupted\)/);
  });

  test('has the same digests through Redis @long', async (context) => {
    const server = new RedisServer(requireProgram(context, 'redis-server'));
    onTestFinished(() => server.dispose());
    const sortie = openSortie();
    await server.start();
    sortie.start('worker', '--redis', server.url, '--workers', 1);
    expect(digests(await sortie.json(...SWEEP, '--redis', server.url))).toEqual(
      digests(await sortie.json(...SWEEP)),
    );
  });
});

describe('sortie run with a requirement', () => {
  test('stops at the same run with one worker and with three @long', async () => {
    const sortie = openSortie();
    const fly = (workers: number) =>
      sortie.json('run', ...QUICK, '--require', 'success>=0.7', '--workers', workers);
    const [one, three] = [await fly(1), await fly(3)];
    expect(one).toMatchObject({ status: 'complete', stopping: { verdict: 'met' } });
    expect([three.runs, three.digest]).toEqual([one.runs, one.digest]);
  });

  test.each([
    [3, /Requirement not met/, ['--require', 'success>=0.9', '--set', 'tracker.detectRadius=10']],
    [4, /Undecided after 5 runs/, ['--require', 'success>=0.7', '--runs', 5]],
    [4, /Undecided after 20 runs/, ['--until-width', '1%', '--runs', 20]],
    [0, /Stopped after \d+0 runs/, ['--until-width', 0.3]],
    [2, /raised fault rates/, ['--require', 'success>=0.9', '--boost', 'actuator=10']],
    [2, /one stopping rule/, ['--require', 'success>=0.9', '--until-width', 0.1]],
    [2, /go with --require/, ['--alpha', 0.01]],
  ])('exits with %d and says %s', async (code, message, options) => {
    const ending = await openSortie().run('run', ...QUICK, ...options);
    expect(ending.stdout + ending.stderr).toMatch(message);
    expect(ending.code).toBe(code);
  });
});

test('a batch with raised rates and a dispersion answers what-if, rare-events and influence @long', async () => {
  const sortie = openSortie();
  const settings = [
    '--set',
    'faults.actuator.probability=1e-7',
    '--set',
    'battery.lowVoltage=uniform(10.2,10.7)',
  ];
  const { id, causes } = await sortie.json(
    'run',
    ...QUICK,
    ...settings,
    '--boost',
    'actuator',
    '--runs',
    300,
  );
  expect(causes['actuator-fault'].count).toBeGreaterThan(100);
  expect(causes['actuator-fault'].interval[1]).toBeLessThan(1e-6);

  const answer = await sortie.json('what-if', id, '--set', 'faults.actuator.probability=1e-6');
  expect(answer.supported).toBe(true);
  expect(answer.causes['actuator-fault'].rate / causes['actuator-fault'].rate).toBeCloseTo(10, 3);
  expect((await sortie.run('what-if', id, '--set', 'faults.system.probability=0.95')).stdout).toMatch(
    /cannot support the answer/,
  );
  expect(await sortie.json('what-if', id)).toHaveLength(2);
  expect((await sortie.run('what-if', id, '--set', 'vehicle.mass=2')).code).toBe(2);

  expect((await sortie.run('rare-events', id)).stdout).toMatch(/Rotor loss while carrying +\d+ +[\d.]+e-\d/);
  expect((await sortie.run('influence', id)).stdout).toMatch(
    /mission time.*\nbattery.lowVoltage +[\d.]+% \(/,
  );
});
