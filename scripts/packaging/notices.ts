import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const LICENCE_IN_README = /^#* *licen[cs]e\b[^]*/im;

function notice(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const named = (pattern: RegExp): string[] =>
    readdirSync(folder)
      .filter((file) => pattern.test(file))
      .map(read);
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = named(LICENCE_FILE);
  const texts =
    files.length > 0 ? files : named(/^readme/i).flatMap((text) => LICENCE_IN_README.exec(text) ?? []);
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Writes the licence of every package in a bundle, fonts included, to a file beside that bundle. A worker's has its name. */
export function thirdPartyNotices(ofWorker = false): Plugin {
  return {
    name: 'third-party-notices',
    generateBundle(_, bundle) {
      const [{ name }] = Object.values(bundle).filter((file) => file.type === 'chunk' && file.isEntry);
      const fileName = `THIRD-PARTY-NOTICES${ofWorker ? `-${name}` : ''}.txt`;
      const folders = [...this.getModuleIds()].flatMap(
        (id) => PACKAGE_FOLDER.exec(id.replace('\0', '').replaceAll('\\', '/')) ?? [],
      );
      const source = [...new Set(folders)]
        .sort()
        .map(notice)
        .join(`\n\n${'-'.repeat(80)}\n\n`);
      this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
