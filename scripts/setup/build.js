import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { install, isInstalled } from './dependencies.js';
import { withLock } from './lock.js';
import { binOf, recentNode, run } from './processes.js';
import { inProject, ROOT, say } from './project.js';

const SOURCE_FOLDERS = ['src-core', 'src-main', 'src-renderer', 'resources', 'scripts/packaging'];
const SOURCE_FILES = [
  'package.json',
  'package-lock.json',
  'aliases.config.ts',
  'electron.vite.config.ts',
  'svelte.config.js',
  'tsconfig.json',
];
const STAMP = inProject('out/built-from');

/** Changes whenever a source file is added, removed or written. */
function sourceFingerprint() {
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(inProject(folder), { recursive: true }).map((name) => `${folder}/${name}`),
  );
  const hash = createHash('sha256');
  for (const path of [...SOURCE_FILES, ...inFolders].sort()) {
    const status = statSync(inProject(path), { throwIfNoEntry: false });
    if (status?.isFile()) hash.update(`${path} ${status.size} ${status.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

const isBuilt = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sourceFingerprint();

async function build() {
  say('Building Sortie…');
  const fingerprint = sourceFingerprint();
  rmSync(STAMP, { force: true });
  const words = [binOf('electron-vite', 'electron-vite'), 'build', '--logLevel', 'warn'];
  // Vite would otherwise follow a test runner's NODE_ENV into a development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  const { code } = await run(recentNode(), words, { cwd: ROOT, env, stdio: ['ignore', 2, 2] });
  if (code !== 0) throw new Error('The build failed.');
  writeFileSync(STAMP, fingerprint);
}

/** Installs what is missing and builds what is stale. Any number of processes may call it at once. */
export async function ensureBuilt() {
  if (isInstalled() && isBuilt()) return;
  await withLock(inProject('.setup-lock'), async () => {
    if (!isInstalled()) await install();
    if (!isBuilt()) await build();
  });
}
