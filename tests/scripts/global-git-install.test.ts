import { existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { completeDependencies, undoLinkToClone } from '../../scripts/setup/global-git-install.js';
import { ROOT } from '../../scripts/setup/project.js';

let prefix: string;
let installation: string;

// What npm leaves behind: the installation set aside with a dependency half unpacked, and a link in its place.
beforeEach(() => {
  prefix = mkdtempSync(join(tmpdir(), 'sortie-prefix-'));
  const packages = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  installation = join(packages, 'sortie');
  mkdirSync(join(packages, '.sortie-7L5RRaTd/node_modules/denque'), { recursive: true });
  symlinkSync(ROOT, installation, 'junction');
  vi.stubEnv('npm_config_global_prefix', prefix);
});
afterEach(() => rmSync(prefix, { recursive: true }));

test('while npm prepares a clone, the installation is put back and its dependencies are made whole', () => {
  vi.stubEnv('_PACOTE_NO_PREPARE_', 'git+file:///sortie');
  expect(undoLinkToClone()).toBe(installation);
  completeDependencies(installation);
  expect(readdirSync(join(installation, 'node_modules'))).toEqual(['denque']);
  expect(existsSync(join(installation, 'node_modules/denque/index.js'))).toBe(true);
});

test('a link that the user made with `npm link` is left alone', () => {
  expect(undoLinkToClone()).toBeUndefined();
  expect(lstatSync(installation).isSymbolicLink()).toBe(true);
});
