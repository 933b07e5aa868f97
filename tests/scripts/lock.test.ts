import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { withLock } from '../../scripts/setup/lock.js';

const folder = mkdtempSync(join(tmpdir(), 'sortie-lock-'));
const path = join(folder, 'lock');
afterAll(() => rmSync(folder, { recursive: true }));

test('set-ups that start together take turns', async () => {
  const steps: string[] = [];
  const work = async () => {
    steps.push('start');
    await sleep(50);
    steps.push('end');
  };
  await Promise.all([withLock(path, work), withLock(path, work)]);
  expect(steps).toEqual(['start', 'end', 'start', 'end']);
});

test('the lock of a process that died is taken over', async () => {
  writeFileSync(path, String(spawnSync(process.execPath, ['--version']).pid));
  let ran = false;
  await withLock(path, async () => void (ran = true));
  expect(ran).toBe(true);
});

test('a set-up that fails gives the lock back', async () => {
  await expect(withLock(path, () => Promise.reject(new Error('no network')))).rejects.toThrow('no network');
  expect(existsSync(path)).toBe(false);
});
