import { McapIndexedReader } from '@mcap/core';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { Quaternion, Vector3 } from 'three';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Sortie } from '../../support/cli';
import { requireProgram } from '../../support/programs';
import { RedisServer } from '../../support/redis';
import { openService } from '../../support/service';

const sortie = new Sortie();
afterAll(() => sortie.dispose());

const FILE = `
targets: { count: 1 }
vehicle: { mass: { distribution: uniform, min: 1.45, max: 1.55 } }
requirements:
  slow: { formula: always (speed < 3), atLeast: 0.1 }
  untested: { formula: always (timeUp implies height < 1), atLeast: 0.999 }
`;
const file = sortie.write('judged.yaml', FILE);
const rowsOf = (text: string) =>
  Papa.parse<any>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
let first: any;
beforeAll(async () => void (first = await sortie.json('run', file, '--runs', 60)));

test('run exits with 3 only for a requirement that is not met, and with 4 for an undecided one if it is strict @long', async () => {
  const run = (...more: string[]) => sortie.run('run', file, '--runs', 20, ...more);
  const [plain, strict, broken] = [
    await run(),
    await run('--strict'),
    await run(
      '--set',
      'requirements.slow.formula=always (speed < 1)',
      '--set',
      'requirements.slow.atLeast=0.9',
    ),
  ];
  expect([plain.code, strict.code, broken.code]).toEqual([0, 4, 3]);
  expect(broken.stdout).toMatch(/slow +0% .* 90% +Not met +20 +−[\d.]+ m\/s/);
  expect(plain.stdout).toContain('untested: It held only because a condition never arose in every run');
});

test('the list of runs and their CSV say which broke it, when and by how much', async () => {
  const listed = await sortie.json('runs', 1, '--violates', 'slow');
  const rows = rowsOf((await sortie.run('export', 1, '--format', 'csv', '--out', '-')).stdout).filter(
    (row) => !row['requirement.slow.holds'],
  );
  expect(listed).toHaveLength(60 - first.requirements.slow.holds.count);
  expect(
    rows.map((row) => [row.index, row['requirement.slow.margin (m/s)'], row['requirement.slow.time (s)']]),
  ).toEqual(listed.map(({ index, requirements: { slow } }: any) => [index, slow.margin, slow.broke.time]));
  expect((await sortie.run('replay', 1, listed[0].index)).stdout).toMatch(
    /slow is broken at .* “speed < 3” fails by/,
  );
});

test('assess adds a file’s requirements to a batch, and names the line of a mistake @long', async () => {
  const { id } = await sortie.json('run', file, '--runs', 20);
  const asked = sortie.write(
    'more.yaml',
    'requirements:\n  low:\n    formula: always (height < 1)\n    atLeast: 0.5\n',
  );
  const { code, stdout } = await sortie.run('assess', id, asked, '--json');
  expect([code, Object.keys(JSON.parse(stdout).requirements)]).toEqual([3, ['low']]);
  expect(Object.keys((await sortie.json('show', id)).requirements)).toEqual(['slow', 'untested', 'low']);
  const wrong = await sortie.run(
    'assess',
    id,
    sortie.write('wrong.yaml', 'requirements:\n  low:\n    formula: always (hieght < 1)\n'),
  );
  expect([wrong.code, wrong.stderr]).toEqual([
    2,
    expect.stringMatching(/line 3: requirements.low.formula .* column 9/),
  ]);
  expect((await sortie.run('assess', id, sortie.write('none.yaml', 'name: x\n'))).stderr).toContain(
    'it states no requirement',
  );
});

test('monitor gives the margin at every sample, and an exit code for each answer', async () => {
  const log = sortie.write('log.csv', 'time,a\n0,1\n1,3\n2,2\n');
  expect(await sortie.json('monitor', log, 'next (a > 1)', '--series')).toMatchObject({
    holds: true,
    margin: 2,
    series: [2, 1, 'Infinity'],
  });
  const flawed = sortie.write('flawed.csv', 'time,a\n0,1\n1,nan\n2,2\n');
  const endings = [
    [log, 'always a < 3'],
    [flawed, 'always a < 3'],
    [log, 'always b < 3'],
    ['absent.csv', 'true'],
  ];
  const [broken, undecided, ...refused] = await Promise.all(
    endings.map((words) => sortie.run('monitor', ...words, '--json')),
  );
  expect([broken, undecided, ...refused].map(({ code }) => code)).toEqual([3, 4, 2, 2]);
  expect([JSON.parse(undecided.stdout).holds, undecided.stderr]).toEqual([
    null,
    expect.stringContaining('a has no value'),
  ]);
});

test('the report opens with the verdicts, and its command flies the same batch in a shell @long', async (context) => {
  const shell = requireProgram(context, 'sh');
  const report = (await sortie.run('export', 1, '--format', 'html', '--out', '-')).stdout;
  expect(/<h2>(.*?)<\/h2>/.exec(report)![1]).toBe('Requirements');
  expect(report).toMatch(/slow<\/strong>.*always \(speed &#60; 3\).*<strong>Met</);
  const command = /<code>(sortie run .*?)<\/code>/
    .exec(report)![1]
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const words = execFileSync(shell, ['-c', command.replace('sortie', "printf '%s\\n'")], {
    encoding: 'utf8',
  });
  expect(await sortie.json(...words.trim().split('\n'))).toMatchObject({
    digest: first.digest,
    requirements: first.requirements,
  });
});

test('the report of a scenario too large for a command holds its file @long', async () => {
  const waypoints = Array.from({ length: 150 }, (_, i) => ({ x: i / 1000, y: 1 }));
  const { id, digest } = await sortie.json(
    'run',
    sortie.write('long.json', JSON.stringify({ guidance: { waypoints } })),
    '--runs',
    2,
  );
  const report = (await sortie.run('export', id, '--format', 'html', '--out', '-')).stdout;
  sortie.write('scenario.json', Buffer.from(/base64,([^"]+)"/.exec(report)![1], 'base64').toString());
  expect((await sortie.json(.../<code>sortie (.*?)</.exec(report)![1].split(' '))).digest).toBe(digest);
});

test('a run’s MCAP file reads back as its trace, east, north and up', async () => {
  await sortie.json('export', 1, '--run', 0, '--out', 'run.mcap');
  const bytes = readFileSync(join(sortie.folder, 'run.mcap'));
  const reader = await McapIndexedReader.Initialize({
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
    },
  });
  const schemas = [...reader.channelsById.values()].map(({ topic, schemaId }) => [
    topic,
    reader.schemasById.get(schemaId)!.name,
  ]);
  expect(Object.fromEntries(schemas)).toEqual({
    '/tf': 'foxglove.FrameTransform',
    '/vehicle/pose': 'foxglove.PoseInFrame',
    '/vehicle/path': 'foxglove.PosesInFrame',
    '/target1/pose': 'foxglove.PoseInFrame',
    '/signals': 'sortie.Signals',
  });
  const rows = rowsOf((await sortie.run('export', 1, '--run', 0, '--out', '-')).stdout);
  let count = 0;
  for await (const { data, logTime } of reader.readMessages({ topics: ['/vehicle/pose'] })) {
    const row = rows[count++];
    if (count % 200 !== 0) continue;
    const { position, orientation } = JSON.parse(Buffer.from(data).toString()).pose;
    const turned = (x: number, y: number) =>
      new Vector3(x, y, 0).applyQuaternion(new Quaternion().copy(orientation));
    const [roll, pitch, yaw] = ['roll', 'pitch', 'yaw'].map(
      (angle) => (row[`${angle} (deg)`] * Math.PI) / 180,
    );
    // The nose points along the heading, and the port side rises in a roll to starboard.
    const expected = [
      row['time (s)'],
      row['y (m)'],
      row['x (m)'],
      row['height (m)'],
      Math.cos(pitch) * Math.sin(yaw),
      Math.cos(pitch) * Math.cos(yaw),
      Math.sin(pitch),
      Math.sin(roll) * Math.cos(pitch),
    ];
    expect([
      Number(logTime) / 1e9,
      position.x,
      position.y,
      position.z,
      ...turned(1, 0).toArray(),
      turned(0, 1).z,
    ]).toEqual(expected.map((value) => expect.closeTo(value, 4)));
  }
  expect(count).toBe(rows.length);
});

test('a batch that is killed and resumed has the verdicts of one flown straight through @long', async () => {
  const { api, storedMoreThan } = openService(sortie.database);
  const whole = await sortie.json('run', file, '--runs', 1200);
  const { child, ended, printed } = sortie.start('run', file, '--runs', 1200, '--workers', 1);
  await printed('stderr', /\/1,200/);
  await storedMoreThan(whole.id + 1, 0);
  child.kill('SIGKILL');
  await ended;
  expect((await api.batches.get({ id: whole.id + 1 })).status).toBe('interrupted');
  const { stdout } = await sortie.run('resume', whole.id + 1, '--json');
  expect(JSON.parse(stdout)).toMatchObject({ digest: whole.digest, requirements: whole.requirements });
});

test('workers behind Redis judge as local ones do', async (context) => {
  const server = await new RedisServer(requireProgram(context, 'redis-server')).start();
  context.onTestFinished(() => server.dispose());
  sortie.start('worker', '--redis', server.url, '--workers', 1);
  expect((await sortie.json('run', file, '--runs', 60, '--redis', server.url)).requirements).toEqual(
    first.requirements,
  );
});
