import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Sortie, startProcess } from '../support/cli';
import { skipBecause } from '../support/programs';

const sortie = new Sortie();
afterAll(() => sortie.dispose());

async function expectFallback(settings: Record<string, string | undefined>, reason: RegExp) {
  const env = { ...process.env, BROWSER: 'none', DISPLAY: ':unused', ...settings };
  const start = startProcess(process.execPath, ['scripts/start.js', '--db', sortie.database], { env });
  try {
    expect((await fetch(await start.printed('stdout', /http:\S+(?=\n)/))).status).toBe(200);
  } finally {
    start.child.kill();
  }
  expect(await start.ended).toMatchObject({ code: 0, stderr: expect.stringMatching(reason) });
}

test('with no display, npm start says so and serves the browser version', async (context) => {
  if (process.platform !== 'linux') skipBecause(context, 'only Linux can lack a display');
  await expectFallback({ DISPLAY: undefined, WAYLAND_DISPLAY: undefined }, /there is no display/);
});

test('when Electron cannot be run, npm start says so and serves the browser version', async () => {
  await expectFallback({ ELECTRON_EXEC_PATH: join(sortie.folder, 'missing') }, /could not be run.*ENOENT/);
});

test('when Electron stops at once, npm start says so and serves the browser version', async (context) => {
  if (process.platform === 'win32') skipBecause(context, 'it needs a shell');
  const broken = join(sortie.folder, 'electron');
  writeFileSync(broken, '#!/bin/sh\necho "libgtk-3.so.0 is missing" >&2\nexit 127\n', { mode: 0o755 });
  await expectFallback({ ELECTRON_EXEC_PATH: broken }, /libgtk[^]*stopped with exit code 127/);
});

test('the launcher prints nothing of its own on stdout', async () => {
  const words = ['scripts/sortie.js', 'list', '--json', '--db', sortie.database];
  expect(await startProcess(process.execPath, words).ended).toMatchObject({ code: 0, stdout: '[]\n' });
});
