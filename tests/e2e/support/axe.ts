import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/** Fails on any serious or critical finding of axe on the screen as it stands. */
export async function expectAccessible(page: Page): Promise<void> {
  // The content security policy would refuse a script tag.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ['violations'], preload: false }),
  );
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
  expect(findings).toEqual([]);
}
