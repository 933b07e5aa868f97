import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @param {...string} parts */
export const inProject = (...parts) => join(ROOT, ...parts);

/** @param {string} path */
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * Set-up speaks on stderr only, since stdout may be a command's JSON.
 * @param {string} message
 */
export const say = (message) => void process.stderr.write(`${message}\n`);

/**
 * Runs a script's body, and ends with the exit code that it returns or with its error's message.
 * @param {() => Promise<number | void>} body
 */
export function runScript(body) {
  body().then(
    (code) => {
      if (typeof code === 'number') process.exitCode = code;
    },
    (error) => {
      say(`error: ${error.message}`);
      process.exitCode = 1;
    },
  );
}
