// `npm start`: opens the app or, where Electron cannot start, says why and serves it to a browser.
import { ensureBuilt } from './setup/build.js';
import { findElectron, hasDisplay, sandboxAdvice } from './setup/electron.js';
import { binOf, recentNode, run } from './setup/processes.js';
import { inProject, ROOT, runScript, say } from './setup/project.js';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;
/** An Electron that fails later than this did start. */
const START_UP_MS = 20_000;
/** The app's own exit codes: it was closed, or it showed the user why it could not go on. */
const APP_EXIT_CODES = [0, 3];

const words = process.argv.slice(2);
const cwd = process.env.INIT_CWD;

/** @param {string} reason */
async function serveInstead(reason, advice = '') {
  say(`The desktop app cannot start: ${reason}.\n${advice}Serving the same interface to a browser instead.`);
  return (await run(recentNode(), [inProject('scripts/sortie.js'), 'serve', '--open', ...words], { cwd }))
    .code;
}

runScript(async () => {
  await ensureBuilt();
  if (!hasDisplay()) return serveInstead('there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)');
  if (!findElectron()) {
    say('Downloading Electron…');
    for (const step of [
      inProject('scripts/setup/download-electron.js'),
      binOf('electron', 'install-electron'),
    ]) {
      const { code, interrupted } = await run(recentNode(), [step], {
        stdio: ['ignore', 2, 2],
        timeout: DOWNLOAD_TIMEOUT_MS,
      });
      if (interrupted) return code;
      if (code !== 0) break;
    }
  }
  const electron = findElectron();
  if (!electron) return serveInstead('Electron could not be downloaded');

  const started = Date.now();
  // Editors built on Electron set this variable in their terminals, and it turns Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const ending = await run(electron, [ROOT, ...words], { cwd, env }).catch((error) => String(error.message));
  if (typeof ending === 'string') return serveInstead(`Electron could not be run (${ending})`);
  const didStart = APP_EXIT_CODES.includes(ending.code) || Date.now() - started > START_UP_MS;
  if (didStart || ending.interrupted) return ending.code;
  return serveInstead(`Electron stopped with exit code ${ending.code}`, sandboxAdvice(electron));
});
