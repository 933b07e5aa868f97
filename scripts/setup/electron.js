import { existsSync, readFileSync } from 'node:fs';
import { inProject } from './project.js';

/** Electron's binary, if it is there. Unlike `require('electron')`, this never downloads it. */
export function findElectron() {
  if (process.env.ELECTRON_EXEC_PATH) return process.env.ELECTRON_EXEC_PATH;
  const record = inProject('node_modules/electron/path.txt');
  if (!existsSync(record)) return undefined;
  const binary = inProject('node_modules/electron/dist', readFileSync(record, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
