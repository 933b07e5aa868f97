// Packages the app for Linux around the test Electron, starts it, and flies a batch in it.
// It needs a display, ELECTRON_DIST (an unpacked Electron) and SQLITE_NATIVE_BINDING (one that it can load).
import { chromium } from '@playwright/test';
import { build, Platform } from 'electron-builder';
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { inProject, ROOT } from '../scripts/setup/project.js';

const { ELECTRON_DIST, SQLITE_NATIVE_BINDING } = process.env;
const scratch = mkdtempSync(join(tmpdir(), 'sortie-unpacked-'));
const unpacked = join(scratch, 'linux-unpacked');
const database = ['--db', join(scratch, 'test.db')];

async function pack() {
  const electronVersion = readFileSync(join(ELECTRON_DIST, 'version'), 'utf8').trim();
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget('dir'),
    config: { electronDist: ELECTRON_DIST, electronVersion, directories: { output: scratch } },
  });
  // The test Electron brings a loader that would stand in for the app, and is too old for SQLite's own binary.
  rmSync(join(unpacked, 'resources/app'), { recursive: true, force: true });
  const prebuilt = 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node';
  rmSync(join(unpacked, prebuilt));
  copyFileSync(SQLITE_NATIVE_BINDING, join(unpacked, prebuilt));
}

/** Playwright can hang if it attaches while the page is loading. */
async function pageLoaded(address) {
  const list = `http://${new URL(address).host}/json/list`;
  const isLoaded = ({ title, url }) => url.startsWith('app:') && title.includes('Sortie');
  while (!(await (await fetch(list)).json()).some(isLoaded)) await setTimeout(200);
}

/** Playwright's own launcher needs a newer Electron than the test one, so this attaches to the page instead. */
async function flyInApp(batch) {
  const words = [
    ...database,
    `--user-data-dir=${join(scratch, 'profile')}`,
    '--remote-debugging-port=0',
    '--disable-background-networking',
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
  ];
  const app = spawn(join(unpacked, 'sortie'), words, {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: 180_000,
    killSignal: 'SIGKILL',
  });
  const ended = once(app, 'exit');
  try {
    const address = await new Promise((resolve, reject) => {
      createInterface({ input: app.stderr }).on(
        'line',
        (line) => line.includes('ws://') && resolve(line.split(' ').at(-1)),
      );
      ended.then(([code, signal]) => reject(new Error(`The app ended with ${signal ?? code}.`)), reject);
    });
    await pageLoaded(address);
    const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.getByRole('button', { name: /Run the paper/ }).waitFor({ timeout: 120_000 });
    return await page.evaluate(async (batch) => {
      const { value } = await globalThis.sortie.call('batches.launch', batch);
      return (await globalThis.sortie.call('batches.wait', { id: value.id })).value;
    }, batch);
  } finally {
    app.kill();
    await ended;
  }
}

try {
  const words = [inProject('scripts/sortie.js'), 'run', 'hardened', '--runs', '20', '--json', ...database];
  const { runs, seed, digest } = JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
  await pack();
  assert.equal((await flyInApp({ scenario: { extends: 'hardened' }, runs, seed })).digest, digest);
  console.log(`The packaged app flew ${runs} runs to the digest of the command line.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
