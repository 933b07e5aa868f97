import { findProgram } from '../support/programs';
import { RedisServer } from '../support/redis';
import { expect, goTo, test } from './support/fixtures';

const program = findProgram('redis-server');
test.skip(!program, 'it needs redis-server, which is not on the PATH');

test('the launcher hands a batch to Redis, and says so while no worker listens', async ({ page, sortie }) => {
  const server = await new RedisServer(program!).start();
  try {
    await goTo(page, '#/launch');
    await page.getByLabel('Runs', { exact: true }).fill('10');
    await page.getByLabel('Seed', { exact: true }).fill('3');
    await page.getByLabel('Redis URL').fill(server.url);
    await page.getByRole('button', { name: 'Launch', exact: true }).click();
    await expect(page.getByText('No worker is listening').first()).toBeVisible();

    sortie.start('worker', '--redis', server.url, '--workers', 1);
    const { digest } = await sortie.json('run', 'paper', '--runs', 10, '--seed', 3);
    await expect
      .poll(() => sortie.json('show', 1))
      .toMatchObject({ status: 'complete', digest, redisHost: `127.0.0.1:${server.port}` });
    expect(page.url() + (await page.content())).not.toContain('sesame');
  } finally {
    await server.dispose();
  }
});
