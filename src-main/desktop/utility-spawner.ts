import { utilityProcess } from 'electron';
import type { SpawnWorker } from '../batches/worker-protocol';
import { WORKER_PATH } from '../locations';

export const spawnUtilityWorker: SpawnWorker = ({ onMessage, onExit }) => {
  const child = utilityProcess.fork(WORKER_PATH, [], { serviceName: 'Sortie worker' });
  let exited = false;
  let fatal: string | undefined;
  child.on('message', onMessage);
  // A fatal V8 error, which an exit follows. Unheard, it would open Electron's crash dialog.
  child.on('error', (_, location) => (fatal = `a fatal error in ${location}`));
  child.once('exit', (code) => {
    exited = true;
    onExit(fatal ?? `exit code ${code}`);
  });

  /** Electron's own `kill` asks politely, which a suspended process does not hear. */
  function kill(): void {
    if (exited) return;
    if (child.pid === undefined) return void child.once('spawn', kill);
    try {
      process.kill(child.pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }
  return { send: (request) => child.postMessage(request), kill };
};
