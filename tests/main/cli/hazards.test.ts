import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Sortie } from '../../support/cli';
import { palmSized } from '../../support/mishaps';

const sortie = new Sortie();
afterAll(() => sortie.dispose());

async function tableOf(batch: number) {
  const { stdout } = await sortie.run('export', batch, '--format', 'csv', '--out', '-');
  const [header, ...rows] = stdout
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return (name: string) => rows.map((row) => row[header.indexOf(name)]);
}

describe('the paper’s batch', () => {
  let summary: any;
  beforeAll(async () => void (summary = await sortie.json('run', 'paper', '--runs', 2000, '--seed', 1)));

  it('has 18 of its 56 rotor losses leave the arena, and lists them', async () => {
    expect(summary.hazards['left-arena']).toMatchObject({ count: 18, total: 2000, rate: 0.009 });
    expect(summary.afterRotorLoss).toMatchObject({ runs: 56, fastest: expect.closeTo(35.4, 1) });
    const runs = await sortie.json('runs', summary.id, '--hazard', 'left-arena');
    expect(runs).toHaveLength(18);
    expect(runs).toContainEqual(
      expect.objectContaining({ index: 1677, hazards: ['left-arena', 'hard-landing'] }),
    );
    expect((await sortie.run('show', summary.id)).stdout).toMatch(/^left-arena +18 +0\.9% +0\.5% to 1\.5%$/m);
  });

  it('exports a column for each hazard, which agrees with the summary', async () => {
    const column = await tableOf(summary.id);
    for (const [name, { count }] of Object.entries<any>(summary.hazards))
      expect(column(`hazard.${name}`).filter((cell) => /^(true|1)$/i.test(cell))).toHaveLength(count);
  });

  it('refuses a hazard that does not exist, and lists those that do', async () => {
    const { code, stderr } = await sortie.run('runs', summary.id, '--hazard', 'crash');
    expect(code).not.toBe(0);
    expect(stderr).toContain('hard-landing');
  });
});

it('an unknown touchdown is an empty cell, and never a safe one', async () => {
  sortie.write('palm.json', JSON.stringify(palmSized()));
  const { id, hazards } = await sortie.json('run', 'palm.json', '--runs', 20);
  expect(hazards['hard-landing'].unknown).toBeGreaterThan(15);
  expect(hazards['hard-landing'].interval[1]).toBeGreaterThan(0.9);
  const cells = (await tableOf(id))('hazard.hard-landing');
  expect(cells.filter((cell) => cell === '')).toHaveLength(hazards['hard-landing'].unknown);
});

it('a hazard is swept, compared and required @long', async () => {
  const vary = ['--vary', 'guidance.searchSpeed=2,3', '--runs', 30, '--measure', 'looping'];
  const { stdout, stderr } = await sortie.run('sweep', 'paper', ...vary);
  expect(stderr).toMatch(/warning: At guidance\.searchSpeed=3: .*went round a loop/);
  expect(stdout).toContain('Looping (95% interval)');
  const [slow, fast] = [...stdout.matchAll(/^ +[23] .* (\d+)$/gm)].map(([, batch]) => batch);
  expect((await sortie.run('compare', slow, fast)).stdout).toContain('“Looping” is more common in B');
  const hasty = ['paper', '--set', 'guidance.searchSpeed=3', '--runs', 500];
  const required = await sortie.run('run', ...hasty, '--require', 'looping<=5%', '--json');
  expect(JSON.parse(required.stdout).stopping.verdict).toBe('not-met');
});

describe('the pre-flight check', () => {
  const GROUNDED = ['paper', '--set', 'vehicle.thrustGain=3'];

  it('prints its figures and findings as JSON', async () => {
    expect(await sortie.json('preflight', 'realistic')).toMatchObject({
      findings: [],
      thrustToWeight: expect.any(Number),
      endurance: expect.any(Number),
      duration: expect.any(Number),
    });
    expect((await sortie.json('preflight', ...GROUNDED)).findings).toEqual([
      { key: 'vehicle.thrustGain', message: '12 N of thrust cannot lift 14.8 N.' },
    ]);
  });

  it('warns before a launch, and does not refuse it', async () => {
    const { code, stdout, stderr } = await sortie.run('run', ...GROUNDED, '--runs', 2, '--json');
    expect(stderr).toContain('warning: 12 N of thrust cannot lift 14.8 N. [vehicle.thrustGain]');
    expect([code, JSON.parse(stdout).runs]).toEqual([0, 2]);
  });
});

it('a batch of an edited file does not pass for the preset that it was written from @long', async () => {
  const path = join(sortie.folder, 'edited.json');
  writeFileSync(path, JSON.stringify(await sortie.json('scenario', 'paper')));
  expect((await sortie.json('run', path, '--runs', 1)).name).toBe('paper');
  writeFileSync(path, readFileSync(path, 'utf8').replace('"searchSpeed":2', '"searchSpeed":1'));
  expect((await sortie.json('run', path, '--runs', 1)).name).toBe('paper (edited)');
});
