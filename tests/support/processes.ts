import { execFileSync } from 'node:child_process';

function livingProcesses(): { pid: number; parent: number; command: string }[] {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([pid, , state]) => pid && !state.startsWith('Z'))
    .map(([pid, parent, , ...words]) => ({
      pid: Number(pid),
      parent: Number(parent),
      command: words.join(' '),
    }));
}

/** The ids of the worker processes that this process started. Needs `ps`. */
export function workersOf(parent: number): number[] {
  return livingProcesses()
    .filter((one) => one.parent === parent && one.command.includes('worker.cjs'))
    .map(({ pid }) => pid);
}

export function anyAlive(pids: readonly number[]): boolean {
  return livingProcesses().some(({ pid }) => pids.includes(pid));
}
