// Puts every query in FOLDER/expected.json to the built `sortie check`, and fails unless all are right.
// Usage: node tests/prism/check-expected.js FOLDER
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBuilt } from '../../scripts/setup/build.js';
import { inProject } from '../../scripts/setup/project.js';

const PRECISION = 1e-6;
/** An expected value is itself rounded: once if PRISM found it exactly, and at every step if it iterated. */
const EXPECTED_ROUNDING = { exact: Number.EPSILON, explicit: 1e-12 };

function faultOf(folder, model, { property, value: expected, method }) {
  const words = [inProject('out/main/cli.cjs'), 'check', join(folder, `${model}.tra`), property, '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  if (status !== 0) return `exit code ${status}: ${stderr.trim()}`;
  const { value, interval } = JSON.parse(stdout);
  const [lower, upper] = interval;
  const rounding = expected * EXPECTED_ROUNDING[method];
  const right =
    expected === 'Infinity'
      ? [value, lower, upper].every((each) => each === expected)
      : Math.abs(value - expected) <= PRECISION * expected &&
        upper - lower <= PRECISION * lower &&
        lower <= expected + rounding &&
        upper >= expected - rounding;
  return right ? null : `expected ${expected}, got ${value} in [${lower}, ${upper}]`;
}

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder that holds expected.json.');
await ensureBuilt();
const models = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
const queries = models.flatMap(({ model, queries }) => queries.map((query) => [model, query]));
let passed = 0;
for (const [model, query] of queries) {
  const fault = faultOf(folder, model, query);
  if (fault) console.error(`${model}  ${query.property}  ${fault}`);
  else passed++;
}
console.log(`${passed} of ${queries.length} queries on ${models.length} models are right.`);
process.exitCode = passed > 0 && passed === queries.length ? 0 : 1;
