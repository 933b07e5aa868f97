import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Sortie } from '../../support/cli';

const [mine, theirs] = [new Sortie(), new Sortie()];
const saved = (name) => readFileSync(join(mine.folder, name), 'utf8');
let flown;

beforeAll(async () => void (flown = await mine.json('run', 'paper', '--runs', 10, '--workers', 1)));
afterAll(() => Promise.all([mine.dispose(), theirs.dispose()]));

test("export and import carry a batch to a colleague's database", async () => {
  const { file } = await mine.json('export', 1, '--format', 'sortie', '--out', 'a.sortie');
  const { digest, success, transitions } = flown;
  expect(await theirs.json('import', file)).toMatchObject({
    id: 1,
    status: 'complete',
    digest,
    success,
    transitions,
  });
});

test('the format follows from the ending of --out, or the name from the format', async () => {
  await mine.json('export', 1, 1, '--out', 'a.HTML');
  expect(saved('a.HTML')).toContain('paper against paper');
  await mine.json('export', 1, '--run', 3);
  expect(saved('batch-1-run-3-trace.csv')).toMatch(/^time \(s\),mode,/);
});

test('with --out - the file alone goes to stdout', async () => {
  const { stdout } = await mine.run('export', 1, '--format', 'json', '--out', '-');
  expect(JSON.parse(stdout)).toMatchObject({ digest: flown.digest, scenario: { name: 'paper' } });
});

test.each([
  [['export', 1], 'with --format'],
  [['export', 9, '--format', 'csv'], 'There is no batch 9'],
  [['export', 1, 1, '--format', 'csv'], 'html or json for a comparison'],
  [['export', 1, '--run', 10], 'no run 10'],
  [['export', 1, '--format', 'csv', '--out', 'sortie.db'], 'it is the database'],
  [['import', 'missing.sortie'], 'no such file'],
])('%j exits with 2 and says why', async (words, message) => {
  expect(await mine.run(...words)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a scenario from Notepad and a list from a German spreadsheet are read together', async () => {
  writeFileSync(join(mine.folder, 'a.yaml'), Buffer.from('\ufeffname: Prüfung\r\n', 'utf16le'));
  writeFileSync(
    join(mine.folder, 'a.csv'),
    Buffer.from('Halle Süd;;\r\nY;X;Heading (°)\r\n2,5;-1;90\r\n', 'latin1'),
  );
  expect(await mine.json('scenario', 'a.yaml', '--targets', 'a.csv')).toMatchObject({
    name: 'Prüfung',
    targets: { count: 1, positions: [{ x: -1, y: 2.5, heading: 90 }] },
  });
});
