// Installs Sortie outside the checkout, locally and globally, and uses it as a user would.
// usage: node .ci/installs.js tarball|git [local|global]
// Run it with the Node to be tried. `git` installs the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../scripts/setup/project.js';
import { countsLine } from '../scripts/test-results.js';

const RUNS = 40;
const scratch = mkdtempSync(join(tmpdir(), 'sortie-install-'));
const env = { ...process.env, PATH: dirname(process.execPath) + delimiter + process.env.PATH };

const output = (program, words, cwd) =>
  execFileSync(program, words, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const SOURCES = {
  tarball: () =>
    join(scratch, output('npm', ['pack', '--silent', '--pack-destination', scratch], ROOT).trim()),
  git: () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`,
};

/** Returns the path of the installed command. */
function install(source, scope, folder) {
  const words = ['install', source, '--no-audit', '--no-fund', '--loglevel=error'];
  if (scope === 'global') {
    output('npm', [...words, '--global', '--prefix', folder], folder);
    return join(folder, 'bin/sortie');
  }
  writeFileSync(join(folder, 'package.json'), '{"private":true}');
  output('npm', words, folder);
  return join(folder, 'node_modules/.bin/sortie');
}

function fly(command, words, folder) {
  const line = [...words, 'run', 'paper', '--runs', String(RUNS), '--seed', '1', '--db', 'test.db', '--json'];
  const { status, runs, digest } = JSON.parse(output(command, line, folder));
  assert.deepEqual({ status, runs }, { status: 'complete', runs: RUNS });
  return digest;
}

async function checkServe(sortie, folder) {
  const server = spawn(sortie, ['serve', '--port', '0', '--db', 'test.db'], { cwd: folder, env });
  const ended = once(server, 'exit');
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const url = new URL(String(line).trim());
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
    assert.equal((await fetch(new URL(script + url.search, url))).status, 200);
    const reply = await fetch(new URL('/api/call', url), {
      method: 'POST',
      headers: { Authorization: `Bearer ${url.searchParams.get('token')}` },
      body: JSON.stringify({ method: 'batches.summary', input: { id: 1 } }),
    });
    assert.equal((await reply.json()).value.runs, RUNS);
  } finally {
    server.kill();
  }
  assert.deepEqual(await ended, [0, null]);
}

/** On an old Node the command is only a launcher. Whatever it started holds its pipes, so they close with the last. */
async function checkKill(sortie, folder) {
  const flight = spawn(sortie, ['run', 'paper', '--runs', '100000', '--db', 'test.db'], { cwd: folder, env });
  const signal = AbortSignal.timeout(60_000);
  await once(flight.stderr, 'data', { signal }).finally(() => flight.kill('SIGKILL'));
  await once(flight, 'close', { signal });
  assert.equal(
    JSON.parse(output(sortie, ['show', '2', '--db', 'test.db', '--json'], folder)).status,
    'interrupted',
  );
}

const outcomes = [];
try {
  const digest = fly(process.execPath, [join(ROOT, 'scripts/sortie.js')], scratch);
  const [kind, onlyScope] = process.argv.slice(2);
  const source = SOURCES[kind]();
  for (const scope of onlyScope ? [onlyScope] : ['local', 'global']) {
    const name = `${scope} install from ${kind} on Node ${process.versions.node}`;
    const folder = join(scratch, `${kind} ${scope}`);
    mkdirSync(folder);
    try {
      const sortie = install(source, scope, folder);
      assert.equal(fly(sortie, [], folder), digest);
      await checkServe(sortie, folder);
      await checkKill(sortie, folder);
      outcomes.push({ name, status: 'passed' });
    } catch (error) {
      console.error(error);
      outcomes.push({ name, status: 'failed' });
    }
    console.log(`${outcomes.at(-1).status}: ${name}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
console.log(countsLine(outcomes));
process.exitCode = outcomes.length > 0 && outcomes.every(({ status }) => status === 'passed') ? 0 : 1;
