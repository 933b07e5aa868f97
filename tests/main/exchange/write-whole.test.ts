import { writeWhole } from '@main/exchange/write-whole';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchDatabase } from '../../support/service';

function earlierFile() {
  const folder = dirname(scratchDatabase());
  writeFileSync(join(folder, 'a.csv'), 'earlier');
  return { folder, path: join(folder, 'a.csv') };
}

test('a file is replaced by all of its chunks', async () => {
  const { folder, path } = earlierFile();
  await writeWhole(path, ['a', Uint8Array.of(98)]);
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a.csv'], 'ab']);
});

test.each(['fails', 'is stopped'])(
  'an export that %s half-way leaves the earlier file and nothing else',
  async (how) => {
    const { folder, path } = earlierFile();
    const stop = new AbortController();
    function* chunks() {
      yield 'half';
      if (how === 'fails') throw new Error('The batch was deleted.');
      stop.abort();
      yield 'more';
    }
    await expect(writeWhole(path, chunks(), stop.signal)).rejects.toThrow(
      how === 'fails' ? 'deleted' : 'Stopped',
    );
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a.csv'], 'earlier']);
  },
);

test('a path that cannot be a file is refused with the reason', async () => {
  const { folder } = earlierFile();
  await expect(writeWhole(folder, ['a'])).rejects.toThrow('it is a folder');
  await expect(writeWhole(join(folder, 'no', 'a.csv'), ['a'])).rejects.toThrow('its folder does not exist');
});
