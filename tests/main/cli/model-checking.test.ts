import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { COURIER } from '../../core/verification/prism/model-files';
import { Sortie } from '../../support/cli';

const sortie = new Sortie();
afterAll(() => sortie.dispose());
for (const [ending, text] of Object.entries(COURIER)) sortie.write(`courier${ending}`, text);

describe('sortie check', { timeout: 60_000 }, () => {
  it('reads the files beside the model, and prints the value with its bounds', async () => {
    const { stdout } = await sortie.run('check', 'courier.tra', 'R{"time"}max=? [ F !flying ]');
    expect(stdout).toMatch(/^Result +13\nBounds +\[12\.9+\d+, 13\.0+\d+\]$/m);
  });

  it('reads gzipped files, refuses a damaged one, and says when it rescales', async () => {
    for (const [ending, text] of Object.entries(COURIER))
      writeFileSync(join(sortie.folder, `zipped${ending}.gz`), gzipSync(text));
    expect((await sortie.json('check', 'zipped.tra.gz', 'R{"time"}max=? [ F !flying ]')).value).toBeCloseTo(
      13,
      9,
    );
    writeFileSync(join(sortie.folder, 'cut.tra.gz'), gzipSync(COURIER['.tra']).subarray(0, -4));
    expect(await sortie.run('check', 'cut.tra.gz', 'Pmax=? [ F true ]')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('cannot be unpacked'),
    });
    sortie.write('rough.tra', '1 1\n0 0 0.999999\n');
    expect(await sortie.run('check', 'rough.tra', 'P=? [ X true ]')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('were rescaled'),
    });
  });

  it('writes infinity as a string in JSON', async () => {
    expect(await sortie.json('check', 'courier.tra', 'Rmax=? [ F "arrived" ]')).toEqual({
      value: 'Infinity',
      interval: ['Infinity', 'Infinity'],
    });
  });

  it.each([
    ['broken.tra', 'P=? [ F true ]', 2, 'broken.tra, line 2: the probabilities of state 0 sum to 0.5'],
    ['absent.tra', 'P=? [ F true ]', 2, 'Cannot read absent.tra: no such file'],
    ['courier.prism', 'P=? [ F true ]', 2, 'is not a .tra file'],
    ['courier.tra', 'P>=0.75 [ F "arrived" ]', 1, 'too close to 0.75'],
  ])('gives no answer for %s and %s', async (model, property, code, message) => {
    sortie.write('broken.tra', '1 1\n0 0 0.5\n');
    expect(await sortie.run('check', model, property, '--json')).toEqual({
      code,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('sortie chain', { timeout: 120_000 }, () => {
  it("writes files from which sortie check recovers the batch's mean mission time", async () => {
    const { id, missionTime } = await sortie.json('run', 'paper', '--runs', 20, '--workers', 1);
    const { files } = await sortie.json('chain', id, '--out', 'new/folder');
    const model = files.find((file) => file.endsWith('.tra'));
    const { value } = await sortie.json('check', model, 'R{"time"}=? [ F "done" ]');
    expect(value).toBeCloseTo(missionTime.mean, 6);
  });
});
