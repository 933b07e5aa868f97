import { expect, test } from 'vitest';
import { countsLine, detailLines, playwrightOutcomes, vitestOutcomes } from '../../scripts/test-results.js';

test('whatever Vitest did not run counts as skipped, with its reason', () => {
  const assertionResults = [
    { fullName: 'a', status: 'passed' },
    { fullName: 'b', status: 'failed' },
    { fullName: 'c', status: 'skipped', meta: { skipReason: 'it needs redis-server' } },
    { fullName: 'd', status: 'todo' },
  ];
  const outcomes = vitestOutcomes({ testResults: [{ assertionResults }] });
  expect(countsLine(outcomes)).toBe('1 passed, 1 failed, 2 skipped');
  expect(outcomes[2].reason).toBe('it needs redis-server');
});

test('Playwright’s tests are found at any depth, and a flaky one has failed', () => {
  const spec = (status: string) => ({ title: status, tests: [{ status, annotations: [] }] });
  const report: any = {
    suites: [{ specs: [spec('expected')], suites: [{ specs: [spec('flaky'), spec('unexpected')] }] }],
  };
  expect(countsLine(playwrightOutcomes(report))).toBe('1 passed, 2 failed');
});

test('skipped tests get one line for each reason, and failed ones a line each', () => {
  const outcomes: any = [...'aab'].map((reason) => ({ name: 'n', status: 'skipped', reason }));
  expect(
    detailLines([...outcomes, { name: 'f', status: 'failed' }, { name: 'p', status: 'passed' }]),
  ).toEqual(['skipped 2: a', 'skipped 1: b', 'failed: f']);
});
