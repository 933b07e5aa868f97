// A user's own logic, through every command that reads a batch.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Sortie } from '../../support/cli';

const sortie = new Sortie();
afterAll(() => sortie.dispose());
const read = (name: string) => readFileSync(join(sortie.folder, name), 'utf8');

// The mode `done` and the cause `late` clash with names that the chain has: its label, and another mode.
sortie.write(
  'curfew.yaml',
  `extends: paper
name: curfew
logic:
  variables: { curfew: 150 }
  modes:
    initialise: { exits: { systems-okay: { to: done } } }
    done: { does: hold, with: { seconds: 1 }, exits: { done: { to: late } } }
    late: { does: restart-pattern, exits: { done: { to: search } } }
  failsafes:
    time-limit: null
    curfew: { when: time > curfew, except: [idle, return-to-base, land, emergency-land], to: return-to-base, fail: late }
`,
);

let summary: any;
beforeAll(async () => {
  await sortie.json('run', 'paper', '--runs', 60);
  summary = await sortie.json('run', 'curfew.yaml', '--runs', 60);
}, 120_000);

describe('a cause that the logic names', { timeout: 120_000 }, () => {
  it('has a rate, a filter, and a replay that gives the guard and its values', async () => {
    const { causes, failure, failsafes } = summary;
    expect(causes.late.count).toBeGreaterThan(5);
    expect(Object.values<any>(causes).reduce((sum, { count }) => sum + count, 0)).toBe(failure.count);
    expect(failsafes.curfew.count).toBeGreaterThanOrEqual(causes.late.count);
    const late = await sortie.json('runs', 2, '--cause', 'late');
    expect(late).toHaveLength(causes.late.count);
    const { stdout } = await sortie.run('replay', 2, late[0].index);
    expect(stdout).toContain('matches the stored run');
    expect(stdout).toMatch(/Return to base +Curfew: time > curfew, with time = 150.01 s, curfew = 150/);
  });

  it('is refused where the logic has no such cause, rather than given a rate of 0', async () => {
    for (const words of [
      'runs 1 --cause late',
      'run curfew.yaml --require lat<=0.1',
      'sweep paper --vary arena.height=3,4 --measure late',
    ])
      expect(await sortie.run(...words.split(' '))).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('never-detected'),
      });
  });

  it('is compared run by run, with the modes and exits that were added or removed', async () => {
    const { causes, logicChanges, transitions } = await sortie.json('compare', 1, 2);
    expect(causes.late).toMatchObject({
      a: { count: 0 },
      b: { count: summary.causes.late.count },
      withinNoise: false,
    });
    expect(logicChanges.map(({ change, kind, name }: any) => `${change} ${kind} ${name}`)).toEqual(
      expect.arrayContaining([
        'added mode done',
        'added exit done of late',
        'added failsafe curfew',
        'removed failsafe time-limit',
      ]),
    );
    const exitsOfInitialise = transitions.filter(({ reason }: any) => reason === 'systems-okay');
    expect(exitsOfInitialise.map(({ to, a, b }: any) => [to, a.count > 0, b.count > 0])).toEqual([
      ['search', true, false],
      ['done', false, true],
    ]);
    expect((await sortie.run('compare', 1, 2)).stdout).toContain(
      '- adds the mode done (does hold with seconds = 1)',
    );
  });

  it('has its state in the chain, whose chance is the batch’s', async () => {
    await sortie.json('chain', 2, '--out', 'chain');
    const { value } = await sortie.json('check', 'chain/batch-2-chain.tra', 'P=? [ F "late" ]');
    expect(value).toBeCloseTo(summary.causes.late.rate, 6);
    const names = [...read('chain/batch-2-chain.prism').matchAll(/^(?:const int|label) (\S+)/gm)].map(
      ([, name]) => name,
    );
    expect(new Set(names).size).toBe(names.length);
  });

  it('is in the CSV and the report, and comes whole through an export @long', async () => {
    await sortie.run('export', 2, '--out', 'runs.csv');
    expect(read('runs.csv')).toMatch(/time\.done \(s\)[^]*,late,/);
    await sortie.run('export', 2, '--out', 'report.html');
    expect(read('report.html')).toMatch(/Late[^]*Curfew[^]*when: time &(gt|#62); curfew/);
    await sortie.run('export', 2, '--out', 'curfew.sortie');
    const { id } = await sortie.json('import', 'curfew.sortie');
    expect(await sortie.json('show', id)).toMatchObject({ digest: summary.digest, causes: summary.causes });
    expect((await sortie.json('extend', id, '--runs', 5)).digest).toBe(
      (await sortie.json('run', 'curfew.yaml', '--runs', 65)).digest,
    );
  });

  it('can be swept by a variable, required, and reweighted @long', async () => {
    const { points } = await sortie.json(
      'sweep',
      'curfew.yaml',
      '--vary',
      'logic.variables.curfew=10,500',
      '--runs',
      10,
      '--measure',
      'late',
    );
    expect(points.map(({ summary }: any) => summary.causes.late.count)).toEqual([10, 0]);
    expect(
      (await sortie.run('run', 'curfew.yaml', '--set', 'logic.variables.curfew=10', '--require', 'late<=0.2'))
        .code,
    ).toBe(3);
    const whatIf = await sortie.json('what-if', 2, '--set', 'faults.system.probability=0.05');
    expect(whatIf.causes.late.count).toBe(summary.causes.late.count);
  });
});

describe('the command line', { timeout: 120_000 }, () => {
  it('refuses to verify changed logic, and names the changes', async () => {
    const { code, stderr } = await sortie.run('verify', 'curfew.yaml');
    expect(code).toBe(2);
    expect(stderr).toContain('logic.modes.done, logic.modes.late, logic.failsafes.curfew');
    expect((await sortie.run('verify', 'paper', '--set', 'logic=route')).stderr).toContain(
      'logic.extends (route)',
    );
  });

  it('prints a logic whole, as a file that flies the same runs @long', async () => {
    sortie.write('whole.yaml', (await sortie.run('logic', 'curfew.yaml')).stdout);
    expect((await sortie.json('run', 'whole.yaml', '--runs', 60)).digest).toBe(summary.digest);
  });

  it('flies a route, whose report says nothing of targets @long', async () => {
    const { id, success } = await sortie.json('run', 'paper', '--set', 'logic=route', '--runs', 20);
    expect(success.count).toBeGreaterThan(15);
    await sortie.run('export', id, '--out', 'route.html');
    expect(read('route.html')).toContain('Follow route');
    expect(read('route.html').replace(/<style[^]*<\/style>/, '')).not.toMatch(
      /drop zone|grasper|Never detected|by target/i,
    );
  });
});
