import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ensureBuilt } from '../../scripts/setup/build.js';

const read = (path: string) => readFileSync(path, 'utf8');

test('the lock file names no registry, so it installs from whichever the user has', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});

test('every dependency is pinned to one version', () => {
  const { dependencies, devDependencies, optionalDependencies } = JSON.parse(read('package.json'));
  const versions = Object.entries<string>({ ...dependencies, ...devDependencies, ...optionalDependencies });
  expect(versions.filter(([, version]) => !/^\d+\.\d+\.\d+$/.test(version))).toEqual([]);
});

test.each([
  ['main', ['commander', 'zod', 'yaml', 'seedrandom']],
  ['renderer', ['svelte', 'chart.js', 'three', '@fontsource-variable/inter']],
])('the %s bundle carries the licences of the packages in it', async (bundle, packages) => {
  await ensureBuilt();
  const notices = read(`out/${bundle}/THIRD-PARTY-NOTICES.txt`).split(/\n\n-{80}\n\n/);
  for (const name of packages) {
    expect(
      notices.find((notice) => notice.startsWith(`${name} `)),
      name,
    ).toMatch(/copyright/i);
  }
});
