// `npm test [-- [--long] FILTER…]`: builds once, runs Vitest and then Playwright, and counts the results of both.
import { mkdirSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ensureBuilt } from './setup/build.js';
import { binOf, recentNode, run } from './setup/processes.js';
import { inProject, readJson, ROOT, runScript } from './setup/project.js';
import { countsLine, detailLines, playwrightOutcomes, vitestOutcomes } from './test-results.js';

const RESULTS = inProject('test-results');
/** In a test's or a group's title. */
const LONG = '@long';

/**
 * @param {string[]} filters
 * @param {boolean} long
 */
function suites(filters, long) {
  const [vitestReport, playwrightReport] = ['vitest', 'playwright'].map((name) => `${RESULTS}/${name}.json`);
  const filtered = filters.length > 0;
  return [
    {
      name: 'Vitest',
      words: [
        binOf('vitest', 'vitest'),
        'run',
        `--passWithNoTests=${filtered}`,
        ...(long ? [] : [`--testNamePattern=^(?!.*${LONG})`]),
        ...filters,
      ],
      outcomes: () =>
        vitestOutcomes(readJson(vitestReport)).filter(({ name }) => long || !name.includes(LONG)),
    },
    {
      name: 'Playwright',
      words: [
        binOf('@playwright/test', 'playwright'),
        'test',
        ...(filtered ? ['--pass-with-no-tests'] : []),
        ...(long ? [] : [`--grep-invert=${LONG}`]),
        ...filters,
      ],
      outcomes: () => playwrightOutcomes(readJson(playwrightReport)),
    },
  ];
}

runScript(async () => {
  const { values, positionals } = parseArgs({
    options: { 'no-skips': { type: 'boolean' }, long: { type: 'boolean', default: false } },
    allowPositionals: true,
  });
  await ensureBuilt();
  rmSync(RESULTS, { recursive: true, force: true });
  mkdirSync(RESULTS);

  /** @type {import('./test-results.js').Outcome[]} */
  const outcomes = [];
  for (const suite of suites(positionals, values.long)) {
    const { code, interrupted } = await run(recentNode(), suite.words, { cwd: ROOT });
    if (interrupted) return code || 1;
    const reported = await Promise.resolve()
      .then(suite.outcomes)
      .catch(() => []);
    outcomes.push(...reported);
    // A file that does not load, or an error outside any test, fails no test by name.
    if (code !== 0 && !reported.some(({ status }) => status === 'failed')) {
      outcomes.push({ name: `${suite.name} stopped with exit code ${code}`, status: 'failed' });
    }
  }
  if (outcomes.length === 0)
    throw new Error(`No test matches${values.long ? '' : ', or only long ones do: add --long'}.`);

  const judged = outcomes.map((outcome) =>
    values['no-skips'] && outcome.status === 'skipped'
      ? {
          ...outcome,
          status: /** @type {const} */ ('failed'),
          reason: `no skip is allowed: ${outcome.reason}`,
        }
      : outcome,
  );
  for (const line of detailLines(judged)) console.log(line);
  if (!values.long) console.log('The long tests were left out. `npm test -- --long` runs them too.');
  console.log(countsLine(judged));
  return judged.some(({ status }) => status === 'failed') ? 1 : 0;
});
