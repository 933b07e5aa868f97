import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { Sortie } from '../../support/cli';
import { skipBecause } from '../../support/programs';
import { batchIntervals, overlaps, VERIFIED_SCENARIOS } from '../../support/verified-scenarios';

const sortie = new Sortie();
afterAll(() => sortie.dispose());

/** Of 24 comparisons with 95% intervals, one would miss by chance. These are four standard errors either way. */
function wideIntervals({ runs, success, causes, missionTime }: any) {
  const around = (mean: number, sd: number) => [
    mean - (4 * sd) / Math.sqrt(runs),
    mean + (4 * sd) / Math.sqrt(runs),
  ];
  const ofRate = ({ rate }: any) => around(rate, Math.sqrt(rate * (1 - rate)));
  return {
    success: ofRate(success),
    actuatorFault: ofRate(causes['actuator-fault']),
    missionTime: around(missionTime.mean, missionTime.sd),
  };
}

describe('sortie verify', () => {
  // With the targets fixed there is no sampling error to hide behind. The benchmark's `bounds` section draws them.
  const POSITIONS = [
    { x: -1.2, y: 1 },
    { x: 0.3, y: -2 },
    { x: 1.2, y: 2.2 },
  ];

  it.each(Object.entries(VERIFIED_SCENARIOS))(
    'gives bounds that hold a batch of %s @long',
    async (_, words) => {
      const { targets } = await sortie.json('scenario', ...words);
      const fixed = [
        ...words,
        `--set=targets.positions=${JSON.stringify(POSITIONS.slice(0, targets.count))}`,
      ];
      const bounds = await sortie.json('verify', ...fixed, '--workers', 1);
      const batch = wideIntervals(await sortie.json('run', ...fixed, '--runs', 1200));
      expect(bounds.samplingError).toBeNull();
      for (const [quantity, interval] of Object.entries(batch)) {
        expect(
          overlaps(bounds[quantity], interval),
          `${quantity}: ${bounds[quantity]} against ${interval}`,
        ).toBe(true);
      }
      expect(bounds.success[1] - bounds.success[0]).toBeLessThan(0.3);
    },
  );

  it('is quoted in the report of a batch of that mission, and of no other @long', async () => {
    const fixed = ['paper', '--set=targets.count=1', '--set=targets.positions=[{"x":0.4,"y":0.7}]'];
    const { id } = await sortie.json('verify', ...fixed, '--workers', 1);
    const reportOf = async (...more: string[]) => {
      const [batch, out] = [
        await sortie.json('run', ...fixed, ...more, '--runs', 5),
        join(sortie.folder, 'r.html'),
      ];
      await sortie.json('export', batch.id, '--out', out);
      return readFileSync(out, 'utf8');
    };
    expect(await reportOf()).toContain(`Verification ${id} of this mission`);
    expect(await reportOf('--set=guidance.searchSpeed=1')).not.toContain('<h2>Verification');
  });

  it('is narrower for paper than the published bounds, and shows its sampling error apart @long', async () => {
    const result = await sortie.json('verify', 'paper', '--placements', 200, '--workers', 1);
    const width = ([min, max]: number[]) => max - min;
    expect(width(result.success)).toBeLessThan(0.891 - 0.661);
    expect(width(result.actuatorFault)).toBeLessThan(0.041 - 0.018);
    expect(width(result.missionTime)).toBeLessThan(223.7 - 101.3);
    expect(result.withSamplingError.success[0]).toBeCloseTo(
      result.success[0] - result.samplingError.success[0],
      12,
    );
    expect(result.samplingError.success[0]).toBeGreaterThan(0.01);
    const batch = batchIntervals(await sortie.json('run', 'paper', '--runs', 1000));
    for (const [quantity, interval] of Object.entries(batch))
      expect(overlaps(result[quantity], interval)).toBe(true);
  });

  it('gives one result on one worker and on two, and exports a model that `check` reads @long', async () => {
    const words = [
      'verify',
      'paper',
      '--placements',
      40,
      '--placement',
      '0.5,-1;-1.2,2.5',
      '--export',
      'prism',
    ];
    const one = await sortie.json(...words, '--workers', 1);
    const two = await sortie.json(...words, '--workers', 2);
    expect({ ...two, createdAt: null }).toEqual({ ...one, createdAt: null });
    expect(readdirSync(join(sortie.folder, 'prism')).sort()).toEqual(
      ['lab', 'prism', 'props', 'sta', 'tra', 'trew'].map((ending) => `mission.${ending}`),
    );
    const { value } = await sortie.json('check', 'prism/mission.tra', 'Rmax=? [ F "done" ]');
    expect(value).toBeCloseTo(one.worstCase.missionTime[1], 6);
  });

  it('says why the bounds are loose when the model loses track of many missions @long', async () => {
    const words = [
      'verify',
      'paper',
      '--set=targets.count=1',
      '--set=targets.positions=[{"x":1,"y":1,"heading":0}]',
    ];
    const faulty = await sortie.run(...words, '--set=faults.system.probability=0.9');
    expect(faulty.stdout).toMatch(/loses track of up to \d+% of missions/);
    const usual = await sortie.run(...words);
    expect(usual.code).toBe(0);
    expect(usual.stdout).not.toContain('loses track');
  });

  it.each([
    [['realistic'], /does not cover .*wind\.speed/],
    [['paper', '--cell-size', '0'], /cellSize must be from 0.01 to 10 m/],
    [['paper', '--placement', '1,2'], /each of the scenario's 2 targets/],
    [['paper', '--placement', '1,2;9,9'], /outside the arena/],
    [['paper', '--set', 'vehicle.maxRotorInput=0.01'], /never finishes take-off/],
  ])('refuses %j as bad input', async (words, message) => {
    const { code, stderr } = await sortie.run('verify', ...words);
    expect(stderr).toMatch(message);
    expect(code).toBe(2);
  });

  it('is cancelled by Ctrl-C', async (context) => {
    if (process.platform === 'win32') skipBecause(context, 'Windows cannot send SIGINT to a child');
    const running = sortie.start('verify', 'paper', '--placements', 1e6);
    await running.printed('stderr', /Solving placements/);
    running.child.kill('SIGINT');
    expect(await running.ended).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('cancelled'),
    });
  });
});
