import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import { join } from 'node:path';
import { ICON_PATH, PRELOAD_PATH } from '../locations';
import { PAGE_URL } from './app-protocol';
import { CHANNELS } from './channels';
import { boundsOnScreen, readWindowState, writeWindowState } from './window-state';

export function openWindow(): BrowserWindow {
  const statePath = join(app.getPath('userData'), 'window.json');
  const state = readWindowState(statePath);
  const workAreas = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...boundsOnScreen(state?.bounds, workAreas),
    minWidth: 900,
    minHeight: 600,
    title: 'Sortie',
    icon: ICON_PATH,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#0f1217' : '#f4f6f9',
    webPreferences: {
      preload: PRELOAD_PATH,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (state?.maximised) window.maximize();
  window.on('close', () =>
    writeWindowState(statePath, { bounds: window.getNormalBounds(), maximised: window.isMaximized() }),
  );
  // The back and forward buttons of a mouse.
  window.on('app-command', (_, command) => {
    if (command === 'browser-backward') window.webContents.send(CHANNELS.menu, 'back');
    if (command === 'browser-forward') window.webContents.send(CHANNELS.menu, 'forward');
  });
  // Batches fly in other processes, so a page that has crashed loses nothing by loading again.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.webContents.reload();
  });
  void window.loadURL(PAGE_URL);
  return window;
}
