/** @typedef {{ name: string, status: 'passed' | 'failed' | 'skipped', reason?: string }} Outcome */

/**
 * @param {{ testResults: { assertionResults: { fullName: string, status: string, meta?: { skipReason?: string } }[] }[] }} report
 * @returns {Outcome[]}
 */
export function vitestOutcomes(report) {
  return report.testResults
    .flatMap((file) => file.assertionResults)
    .map(({ fullName: name, status, meta }) =>
      status === 'passed' || status === 'failed'
        ? { name, status }
        : { name, status: 'skipped', reason: meta?.skipReason },
    );
}

/**
 * @param {Pick<import('@playwright/test/reporter').JSONReportSuite, 'suites'> & Partial<import('@playwright/test/reporter').JSONReportSuite>} suite
 * @returns {Outcome[]}
 */
export function playwrightOutcomes({ specs = [], suites = [] }) {
  const own = specs.flatMap(({ title, tests }) =>
    tests.map(({ status, annotations }) => {
      /** @type {Outcome['status']} */
      const outcome = status === 'expected' ? 'passed' : status === 'skipped' ? 'skipped' : 'failed';
      return {
        name: title,
        status: outcome,
        reason: annotations.find(({ type }) => type === 'skip')?.description,
      };
    }),
  );
  return [...own, ...suites.flatMap(playwrightOutcomes)];
}

/** @param {Outcome[]} outcomes */
export function countsLine(outcomes) {
  /** @param {Outcome['status']} wanted */
  const count = (wanted) => outcomes.filter(({ status }) => status === wanted).length;
  const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped` : '';
  return `${count('passed')} passed, ${count('failed')} failed${skipped}`;
}

/**
 * A line for each failure, and one for each reason to skip.
 * @param {Outcome[]} outcomes
 */
export function detailLines(outcomes) {
  const skipped = outcomes
    .filter(({ status }) => status === 'skipped')
    .map(({ reason }) => reason ?? 'no reason was given');
  return [
    ...[...new Set(skipped)].map(
      (reason) => `skipped ${skipped.filter((other) => other === reason).length}: ${reason}`,
    ),
    ...outcomes.flatMap(({ name, status, reason }) =>
      status === 'failed' ? `failed: ${name}${reason ? ` (${reason})` : ''}` : [],
    ),
  ];
}
