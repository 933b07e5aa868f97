import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { sandboxAdvice } from '../../scripts/setup/electron.js';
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

test('where AppArmor blocks the sandbox, the advice names that and a profile for this Electron', () => {
  const advice = (setting: string) => sandboxAdvice(process.execPath, sortie.write('setting', setting));
  expect(advice('1\n')).toMatch(
    /AppArmor[^]*profile sortie-electron ".*node" flags=\(unconfined\) \{ userns, \}/,
  );
  expect([advice('0\n'), sandboxAdvice(process.execPath, join(sortie.folder, 'absent'))]).toEqual(['', '']);
});

describe('the download of Electron', () => {
  async function download(server: Server, settingsFor: (origin: string) => object) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const inherited = Object.entries(process.env).filter(([name]) => !/proxy|electron/i.test(name));
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const env = {
      ...Object.fromEntries(inherited),
      electron_config_cache: sortie.folder,
      ...settingsFor(origin),
    };
    return startProcess(process.execPath, ['scripts/setup/download-electron.js'], { env }).ended;
  }

  test('goes through HTTPS_PROXY, and says why it failed', async () => {
    const tunnels: string[] = [];
    const proxy = createServer().on('connect', ({ url }, socket) => {
      tunnels.push(url!);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    const ending = await download(proxy, (origin) => ({
      HTTPS_PROXY: origin,
      ELECTRON_MIRROR: `${origin.replace('http', 'https')}/`,
    }));
    expect([tunnels.length > 0, ending.code, ending.stderr]).toEqual([
      true,
      1,
      expect.stringContaining('403'),
    ]);
  });

  test('shows its progress, and refuses an archive that is not Electron’s', async () => {
    const mirror = createServer((_, response) => response.end(Buffer.alloc(3e6)));
    const { code, stderr } = await download(mirror, (origin) => ({ ELECTRON_MIRROR: `${origin}/` }));
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^10% of 3 MB$[^]*^100% of 3 MB$[^]*checksum/m),
    ]);
  });
});
