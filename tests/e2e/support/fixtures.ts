import { test as base, expect } from '@playwright/test';
import { Sortie } from '../../support/cli';
import { type Host, openApp, type OpenApp, whyUnavailable } from './hosts';

export { expectAccessible } from './axe';
export { goTo } from './hosts';
export { expect };

const hasElectron = whyUnavailable('electron') === undefined;

interface Fixtures {
  /** Electron where there is one, and otherwise a browser. A test that needs either says so with `test.use`. */
  host: Host;
  /** The command line, on the same scratch database as the page. */
  sortie: Sortie;
  app: OpenApp;
}

/** `page` is the home screen at 1280×800. An uncaught error, or a breach of the security policy, fails the test. */
export const test = base.extend<Fixtures>({
  host: [hasElectron ? 'electron' : 'browser', { option: true }],
  sortie: async ({ host }, use, info) => {
    const obstacle = whyUnavailable(host);
    info.skip(obstacle !== undefined, obstacle);
    const sortie = new Sortie();
    await use(sortie);
    await sortie.dispose();
  },
  app: async ({ host, sortie }, use, info) => {
    const app = await openApp(host, sortie);
    await app.page.setViewportSize({ width: 1280, height: 800 });
    app.page.setDefaultTimeout(60_000);
    const problems: string[] = [];
    app.page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
    app.page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) problems.push(message.text());
    });
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.page.screenshot({ path: info.outputPath('failure.png') }).catch(() => undefined);
    }
    await app.close();
    expect(problems).toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
});
