import { homedir } from 'node:os';
import { join } from 'node:path';

// Every bundled file lies directly in out/main or, for the benchmark, in a folder beside it.
export const WORKER_PATH = join(__dirname, '../main/worker.cjs');
export const PRELOAD_PATH = join(__dirname, '../preload/preload.cjs');
export const RENDERER_FOLDER = join(__dirname, '../renderer');
export const ICON_PATH = join(__dirname, '../../resources/icon.png');

function applicationDataFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData/Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Shared by the app and the CLI. It lies in Electron's `userData` folder, which the CLI cannot ask for. */
export function defaultDatabasePath(): string {
  return join(applicationDataFolder(), 'Sortie', 'sortie.db');
}
