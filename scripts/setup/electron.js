import { existsSync, readFileSync, realpathSync } from 'node:fs';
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

/**
 * What to do about a system that denies Chromium's sandbox its user namespace, as Ubuntu does from 24.04; else nothing.
 * @param {string} electron
 */
export function sandboxAdvice(electron, setting = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns') {
  if (!existsSync(setting) || readFileSync(setting, 'utf8').trim() !== '1') return '';
  return [
    'The likely cause is AppArmor, which on this system blocks Chromium’s sandbox (kernel.apparmor_restrict_unprivileged_userns).',
    'To allow it for this Electron alone, save these two lines as /etc/apparmor.d/sortie-electron:',
    '  abi <abi/4.0>,',
    `  profile sortie-electron ${JSON.stringify(realpathSync(electron))} flags=(unconfined) { userns, }`,
    'Then run: sudo apparmor_parser --replace /etc/apparmor.d/sortie-electron',
    'Or install the deb from `npm run package`, which brings such a profile.\n',
  ].join('\n');
}
