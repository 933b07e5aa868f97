import { expect, type Locator, type Page } from '@playwright/test';
import { expectAccessible } from './axe';

export const card = (page: Page, name: string | RegExp): Locator => page.getByRole('region', { name });

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

export const link = (within: Page | Locator, name: string): Locator =>
  within.getByRole('link', { name, exact: true });

/** Waits until the table of runs says that this many pass its filters. */
export async function expectRunsListed(page: Page, count: number): Promise<void> {
  const name = `${count.toLocaleString('en-GB')} ${count === 1 ? 'run' : 'runs'}`;
  await expect(page.getByRole('heading', { name, exact: true })).toBeVisible();
}

/** No serious axe finding in either theme, and nothing wider than the window. */
export async function expectFinished(page: Page): Promise<void> {
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectAccessible(page);
  }
  expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
}
