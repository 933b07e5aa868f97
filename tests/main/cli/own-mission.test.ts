import { afterAll, expect, it } from 'vitest';
import { inProject } from '../../../scripts/setup/project.js';
import { Sortie } from '../../support/cli';
import { northEast, qgcPlan, RETURN, takeOff, waypoint } from '../../support/plans';

const sortie = new Sortie();
afterAll(() => sortie.dispose());
const SURVEY = inProject('resources/examples/survey.plan');

it('the README’s plan needs a recharge and leaves its fence, and neither at 7 m/s on a better fix @long', async () => {
  const { stdout, stderr } = await sortie.run('run', 'x500', '--plan', SURVEY, '--runs', 20);
  expect(stderr).toMatch(
    /note: .*Skipped.*DO_SET_CAM_TRIGG_DIST \(206\) at items 2 and 27[^]*warning: .*Expect 1 return/,
  );
  expect(stdout).toMatch(
    /Finished +(19|20) .*\nLeft the fence +1\d .*\nRan out of charge +0 .*\nTurned back by a low battery +(19|20) /,
  );
  const better = await sortie.json(
    'run',
    'x500',
    '--plan',
    SURVEY,
    '--runs',
    20,
    '--set',
    'guidance.searchSpeed=7',
    '--set',
    'sensors.positionDrift=0.1',
  );
  expect([better.hazards['left-arena'].count, better.failsafes['low-battery'].count]).toEqual([0, 0]);
});

it('a keep-out zone and a collision reach the summary, the filters, the CSV, the report and an exported batch @long', async () => {
  const geoFence = { circles: [{ inclusion: false, circle: { center: northEast(20, 3), radius: 3 } }] };
  const plan = sortie.write('a.plan', qgcPlan([takeOff(5), waypoint(60, 0, 5), RETURN], { geoFence }));
  // On the other side of the leg, so that the drift that strikes it has missed the zone.
  const site = sortie.write(
    'a.yaml',
    'extends: x500\nsite.zones: [{ name: <Oak>, kind: obstacle, height: 9, circle: { x: 45, y: -2, radius: 1 } }]',
  );
  const { id, hazards, causes, digest } = await sortie.json('run', site, '--plan', plan, '--runs', 60);
  const entered = hazards['entered-keep-out'];
  expect(
    [entered.count, entered.unknown, causes.collision.count].map((count) => count > 0 && count < 60),
  ).toEqual([true, true, true]);
  expect(await sortie.json('runs', id, '--hazard', 'entered-keep-out')).toHaveLength(entered.count);
  const [struck] = await sortie.json('runs', id, '--cause', 'collision');
  expect((await sortie.run('replay', id, struck.index)).stdout).toContain('struck the obstacle "<Oak>"');
  const exported = async (format) =>
    (await sortie.run('export', id, '--format', format, '--out', '-')).stdout;
  expect((await exported('csv')).match(/,(true|1)\r?$/gim)).toHaveLength(entered.count);
  const report = await exported('html');
  expect([/Entered a keep-out zone[^]*Collision[^]*&#60;Oak/.test(report), report.includes('<Oak')]).toEqual([
    true,
    false,
  ]);
  await sortie.json('export', id, '--out', 'a.sortie');
  expect(await sortie.json('import', 'a.sortie')).toMatchObject({ digest, hazards });
});

it('--vehicle goes into any scenario, under --set, and the time limit of a plan follows --set', async () => {
  const { name, vehicle, battery, arena } = await sortie.json(
    'scenario',
    'paper',
    '--vehicle',
    'x500',
    '--set',
    'vehicle.mass=2.2',
  );
  expect([name, vehicle.mass, vehicle.xFrame, battery.cells, arena.width]).toEqual([
    'paper with x500 (vehicle.mass=2.2)',
    2.2,
    true,
    4,
    4,
  ]);
  const limitWith = async (...words) =>
    (await sortie.json('scenario', 'x500', '--plan', SURVEY, ...words)).simulation.timeLimit;
  expect(await limitWith('--set', 'guidance.searchSpeed=2')).toBeGreaterThan(2 * (await limitWith()));
  expect(await limitWith('--set', 'simulation.timeLimit=99')).toBe(99);
});

it.each([
  [['paper', '--vehicle', 'x600'], 'Choose from paper, crazyflie, x500'],
  [['x500', '--plan', SURVEY, '--waypoints', 'a.csv'], 'cannot be used with'],
  [['x500', '--columns', 'x,y'], 'Give it with --waypoints'],
  [[SURVEY], 'this is a flight plan, not a scenario'],
  [['x500', '--waypoints', SURVEY], 'this is a flight plan, not a list'],
  [['x500', '--plan', inProject('resources/presets/x500.json')], 'fileType must be "Plan"'],
])('run %j is refused', async (words, message) => {
  expect(await sortie.run('run', ...words)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
