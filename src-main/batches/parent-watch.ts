import { Worker } from 'node:worker_threads';

// An orphan gets a new parent, except on Windows, where signal 0 finds that the old one has gone.
const WATCH = `
  const { workerData: parent } = require('node:worker_threads');
  function orphaned() {
    try {
      process.kill(parent, 0);
    } catch (error) {
      if (error.code === 'ESRCH') return true;
    }
    return process.ppid !== parent;
  }
  setInterval(() => orphaned() && process.kill(process.pid, 'SIGKILL'), 250);
`;

/** Ends this process when its parent dies. A thread keeps watch, since a busy worker hears no events. */
export function dieWithParent(): void {
  new Worker(WATCH, { eval: true, workerData: process.ppid }).unref();
}
