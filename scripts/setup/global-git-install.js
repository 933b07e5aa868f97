// `npm install --global git+…` prepares a temporary clone with a second npm, which inherits --global.
// That one sets the half-made installation aside and links the clone in its place. The clone is then
// deleted, and the user is left with a dangling link (https://github.com/npm/cli/issues/3692).
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  unlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { inProject, readJson, ROOT } from './project.js';

/** Puts the installation back in place of the link, and gives its folder. Undefined in any other kind of install. */
export function undoLinkToClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: preparingClone } = process.env;
  if (!prefix || !preparingClone) return undefined;
  const packages = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const installation = join(packages, 'sortie');
  const isLink = existsSync(installation) && lstatSync(installation).isSymbolicLink();
  if (!isLink || realpathSync(installation) !== realpathSync(ROOT)) return undefined;

  unlinkSync(installation);
  const setAside = readdirSync(packages).find((name) => /^\.sortie-\w{8}$/.test(name));
  if (setAside) renameSync(join(packages, setAside), installation);
  else mkdirSync(installation);
  return installation;
}

/**
 * Dependencies that were being unpacked while the link stood may lack files. The clone has whole ones.
 * @param {string} installation
 */
export function completeDependencies(installation) {
  const { packages } = readJson(inProject('package-lock.json'));
  for (const [path, { version }] of Object.entries(packages)) {
    const folder = join(installation, path);
    if (path === '' || !existsSync(folder) || !existsSync(inProject(path))) continue;
    const manifest = join(folder, 'package.json');
    if (!existsSync(manifest) || readJson(manifest).version === version) {
      cpSync(inProject(path), folder, { recursive: true, verbatimSymlinks: true });
    }
  }
}
