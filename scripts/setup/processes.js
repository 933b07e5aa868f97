import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { inProject, readJson } from './project.js';

/** @type {NodeJS.Signals[]} */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs a program to its end and passes signals on to it. Death by a signal gives 128 plus its number.
 * @param {string} program
 * @param {string[]} words
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<{ code: number, interrupted: boolean }>}
 */
export async function run(program, words, options) {
  const child = spawn(program, words, { stdio: 'inherit', ...options });
  let interrupted = false;
  /** @param {NodeJS.Signals} signal */
  const passOn = (signal) => {
    interrupted = true;
    // On Windows the console tells the child itself, and `kill` would end it without warning.
    if (process.platform !== 'win32') child.kill(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);
  try {
    const [code, signal] = /** @type {[number | null, NodeJS.Signals]} */ (await once(child, 'exit'));
    return { code: code ?? 128 + constants.signals[signal], interrupted };
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, passOn);
  }
}

/**
 * The file behind one of an installed package's commands.
 * @param {string} packageName
 * @param {string} command
 */
export function binOf(packageName, command) {
  const folders = createRequire(inProject('package.json')).resolve.paths(packageName) ?? [];
  const manifest = folders.map((folder) => join(folder, packageName, 'package.json')).find(existsSync);
  if (!manifest) throw new Error(`${packageName} is not installed.`);
  const { bin } = readJson(manifest);
  return join(dirname(manifest), typeof bin === 'string' ? bin : bin[command]);
}

/** better-sqlite3 needs Node-API 10, and crashes without a word on anything older. */
export const isNodeRecent = Number(process.versions.napi) >= 10;

/** This Node if it is recent enough, otherwise the one that was installed with Sortie. */
export function recentNode() {
  if (isNodeRecent) return process.execPath;
  const platform = `${process.platform.replace('win32', 'win')}-${process.arch}`;
  try {
    return binOf(platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`, 'node');
  } catch (cause) {
    throw new Error(
      `Node ${process.versions.node} cannot load SQLite, and no newer Node was installed with Sortie for ${platform}. ` +
        'Use Node 22.14 or newer, or install Sortie again with its optional dependencies.',
      { cause },
    );
  }
}
