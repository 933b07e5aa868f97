import {
  app,
  type BrowserWindow,
  dialog,
  Menu,
  type MenuItemConstructorOptions as Item,
  shell,
} from 'electron';
import type { MenuCommand, Route } from '../host/bridge';
import { CHANNELS } from './channels';

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };

function showAbout(window: BrowserWindow, databasePath: string): void {
  void dialog.showMessageBox(window, {
    title: 'About Sortie',
    message: `Sortie ${app.getVersion()}`,
    detail: `Simulation and verification of autonomous drone missions.\nMIT licence.\n\nElectron ${process.versions.electron}\nDatabase: ${databasePath}`,
  });
}

export function installMenu(window: BrowserWindow, databasePath: string): void {
  const send = (choice: MenuCommand | Route): void => window.webContents.send(CHANNELS.menu, choice);
  const item = (label: string, accelerator: string, choice: MenuCommand | Route): Item => ({
    label,
    accelerator,
    click: () => send(choice),
  });
  /** Text fields have their own history, and the scenario editor has another. */
  const historyItem = (label: string, accelerator: string, command: 'undo' | 'redo'): Item => ({
    label,
    accelerator,
    click: () => {
      window.webContents[command]();
      send(command);
    },
  });

  const file: Item[] = [
    item('New Batch…', 'CmdOrCtrl+N', '#/launch'),
    item('New Scenario', 'CmdOrCtrl+Shift+N', '#/scenarios/new'),
    item('Save Scenario', 'CmdOrCtrl+S', 'save'),
    separator,
    item('Import Batch…', 'CmdOrCtrl+O', 'import-batch'),
    { label: 'Show Database in Folder', click: () => shell.showItemInFolder(databasePath) },
    separator,
    { role: isMac ? 'close' : 'quit' },
  ];
  const edit: Item[] = [
    historyItem('Undo', 'CmdOrCtrl+Z', 'undo'),
    historyItem('Redo', 'CmdOrCtrl+Shift+Z', 'redo'),
    separator,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ];
  const view: Item[] = [
    item('Switch Light and Dark', 'CmdOrCtrl+Shift+L', 'toggle-theme'),
    separator,
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
    separator,
    { role: 'reload' },
    { role: 'toggleDevTools' },
  ];
  const go: Item[] = [
    item('Back', isMac ? 'Cmd+[' : 'Alt+Left', 'back'),
    item('Forward', isMac ? 'Cmd+]' : 'Alt+Right', 'forward'),
    separator,
    item('Home', 'CmdOrCtrl+1', '#/'),
    item('Scenarios', 'CmdOrCtrl+2', '#/scenarios'),
    item('Batches', 'CmdOrCtrl+3', '#/batches'),
    item('Studies', 'CmdOrCtrl+4', '#/studies'),
    item('Verification', 'CmdOrCtrl+5', '#/verification'),
  ];
  const help: Item[] = [
    item('Keyboard Shortcuts', 'CmdOrCtrl+/', 'show-shortcuts'),
    { label: 'About Sortie', click: () => showAbout(window, databasePath) },
  ];

  const onMac = (role: Item['role']): Item[] => (isMac ? [{ role }] : []);
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...onMac('appMenu'),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      { label: '&Go', submenu: go },
      ...onMac('windowMenu'),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}
