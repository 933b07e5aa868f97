import { utilityProcess } from 'electron';
import type { SpawnWorker } from '../batches/worker-protocol';
import { WORKER_PATH } from '../locations';

export const spawnUtilityWorker: SpawnWorker = ({ onMessage, onExit }) => {
  const child = utilityProcess.fork(WORKER_PATH, [], { serviceName: 'Sortie worker' });
  let exited = false;
  child.on('message', onMessage);
  child.once('exit', (code) => {
    exited = true;
    onExit(`exit code ${code}`);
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
