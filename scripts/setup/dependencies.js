import { existsSync } from 'node:fs';
import { run } from './processes.js';
import { inProject, readJson, ROOT, say } from './project.js';

/** npm writes this last, so an install that was cut short has none. */
const INSTALL_RECORD = inProject('node_modules/.package-lock.json');

/** True if every package that the lock file requires is there, at its version. */
export function isInstalled() {
  if (!existsSync(INSTALL_RECORD)) return false;
  const installed = readJson(INSTALL_RECORD).packages;
  return Object.entries(readJson(inProject('package-lock.json')).packages).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path]?.version === version && existsSync(inProject(path))),
  );
}

export async function install() {
  say('Installing dependencies…');
  const words = [
    // `ci` would delete the Node that may be running this script.
    ...(existsSync(INSTALL_RECORD) ? ['install', '--no-save'] : ['ci']),
    // No dependency needs its scripts, and our own `prepare` would come back here.
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    // The npm that started us hands down its settings, such as --global, --silent or --omit=dev.
    '--global=false',
    '--location=project',
    '--dry-run=false',
    '--include=dev',
    '--include=optional',
    '--loglevel=error',
  ];
  const { code } = await run('npm', words, {
    cwd: ROOT,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (code !== 0) throw new Error('npm could not install the dependencies.');
}
