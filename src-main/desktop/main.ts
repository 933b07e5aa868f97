import { app, type BrowserWindow, dialog } from 'electron';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { defaultDatabasePath } from '../locations';
import { createService, type Service } from '../service/service';
import { declareAppScheme, serveAppScheme } from './app-protocol';
import { openGateway } from './gateway';
import { keepAwake } from './keep-awake';
import { lockDown } from './lockdown';
import { installMenu } from './menu';
import { spawnUtilityWorker } from './utility-spawner';
import { openWindow } from './window';

/** Tells `npm start` that Electron itself works, and that the user has seen the reason. */
const EXIT_REPORTED = 3;

/** The service closes first, so that a batch in flight is stored as interrupted and can be resumed. */
function closeOnQuit(service: Service): void {
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit());
  });
  app.on('window-all-closed', () => app.quit());
}

function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

async function start(databasePath: string): Promise<void> {
  declareAppScheme();
  await app.whenReady();
  const service = createService({ databasePath, spawnWorker: spawnUtilityWorker });
  closeOnQuit(service);
  keepAwake(service);
  lockDown();
  serveAppScheme();
  const window = openWindow();
  openGateway(window, service);
  installMenu(window, databasePath);
  app.on('second-instance', () => bringForward(window));
}

function reportFailure(error: Error): void {
  console.error(error.message);
  dialog.showErrorBox('Sortie cannot start', error.message);
  app.exit(EXIT_REPORTED);
}

// Not strict, since Chromium's own switches arrive here too.
const { db } = parseArgs({
  args: process.argv.slice(1),
  options: { db: { type: 'string' } },
  strict: false,
}).values;
if (typeof db === 'string') start(resolve(db)).catch(reportFailure);
else if (app.requestSingleInstanceLock()) start(defaultDatabasePath()).catch(reportFailure);
else app.quit();
