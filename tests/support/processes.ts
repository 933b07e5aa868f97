import { execFileSync } from 'node:child_process';

// All of these need `ps`.

function livingProcesses() {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,rss=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([pid, , , state]) => pid && !state.startsWith('Z'))
    .map(([pid, parent, kilobytes, , ...words]) => ({
      pid: Number(pid),
      parent: Number(parent),
      megabytes: Number(kilobytes) / 1024,
      command: words.join(' '),
    }));
}

/** The ids of the worker processes that a process started. */
export function workersOf(parent: number): number[] {
  return livingProcesses()
    .filter((one) => one.parent === parent && one.command.includes('worker.cjs'))
    .map(({ pid }) => pid);
}

export function anyAlive(pids: readonly number[]): boolean {
  return livingProcesses().some(({ pid }) => pids.includes(pid));
}

export function residentMegabytes(pids: readonly number[]): number {
  return livingProcesses().reduce((sum, { pid, megabytes }) => sum + (pids.includes(pid) ? megabytes : 0), 0);
}
