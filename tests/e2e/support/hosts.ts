import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../../../scripts/setup/electron.js';
import { inProject } from '../../../scripts/setup/project.js';
import type { Sortie } from '../../support/cli';
import { findProgram } from '../../support/programs';

export type Host = 'electron' | 'browser';

/** The interface, open on a scratch database. */
export interface OpenApp {
  page: Page;
  /** Undefined in a browser. */
  electron?: ElectronApplication;
  /** Does something that saves a file, answers the dialog or the download, and gives the file's path. */
  saved(action: () => Promise<unknown>): Promise<string>;
  /** Does something that makes the host ask for a file, and answers with this one. */
  choose(path: string, action: () => Promise<unknown>): Promise<void>;
  close(): Promise<void>;
}

const USUAL_CHROMES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
/** WebGL on an emulated graphics card. The rest of the page is drawn as on a machine with none, which is far quicker. */
const SOFTWARE_GL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-gpu-compositing'];

function findChromium(): string | undefined {
  return (
    process.env.CHROMIUM_PATH ??
    findProgram('chromium', 'chromium-browser', 'google-chrome') ??
    [...USUAL_CHROMES, chromium.executablePath()].find(existsSync)
  );
}

/** Why this host cannot be opened here, or undefined if it can. */
export function whyUnavailable(host: Host): string | undefined {
  if (host === 'browser')
    return findChromium() ? undefined : 'it needs Chromium or Chrome: set CHROMIUM_PATH';
  if (!findElectron()) return 'it needs Electron: run `npx install-electron`, or set ELECTRON_EXEC_PATH';
  return hasDisplay() ? undefined : 'it needs a display, or Xvfb on the PATH';
}

async function openElectron(sortie: Sortie): Promise<OpenApp> {
  const electron = await _electron.launch({
    executablePath: findElectron(),
    args: [
      inProject('tests/e2e/support/held-start.cjs'),
      '--db',
      sortie.database,
      `--user-data-dir=${join(sortie.folder, 'profile')}`,
      ...SOFTWARE_GL,
    ],
    timeout: 120_000,
  });
  await electron.evaluate(() => (globalThis as any).letAppStart());
  const page = await electron.firstWindow({ timeout: 120_000 });
  await page.waitForURL(/^app:/);
  return {
    page,
    electron,
    async saved(action) {
      await electron.evaluate(({ dialog }, folder) => {
        (globalThis as any).chosenPath = new Promise((resolve) => {
          dialog.showSaveDialog = async (_window: unknown, options?: any) => {
            const filePath = `${folder}/${options.defaultPath.split(/[\\/]/).pop()}`;
            resolve(filePath);
            return { canceled: false, filePath };
          };
        });
      }, sortie.folder);
      await action();
      const path: string = await electron.evaluate(() => (globalThis as any).chosenPath);
      // A file appears under its name only once it is whole.
      while (!existsSync(path)) await page.waitForTimeout(50);
      return path;
    },
    async choose(path, action) {
      await electron.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
      }, path);
      await action();
    },
    close: () => electron.close(),
  };
}

async function openBrowser(sortie: Sortie): Promise<OpenApp> {
  const server = await sortie.serve();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...SOFTWARE_GL, '--disable-quic'],
  });
  const page = await (await browser.newContext()).newPage();
  await page.goto(server.url);
  return {
    page,
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const path = join(sortie.folder, download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    async choose(path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(path);
    },
    async close() {
      // As a user closes a tab. Closing the browser alone gives the page no warning.
      if (!page.isClosed())
        await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
      await browser.close();
      server.child.kill();
      await server.ended;
    },
  };
}

export function openApp(host: Host, sortie: Sortie): Promise<OpenApp> {
  return host === 'electron' ? openElectron(sortie) : openBrowser(sortie);
}

/** Goes to a route such as `#/batches/1`. */
export async function goTo(page: Page, route: string): Promise<void> {
  await page.evaluate((hash) => void (location.hash = hash), route);
}
