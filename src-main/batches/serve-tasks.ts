import { InputError } from '@core/input-error';
import { constants, setPriority } from 'node:os';
import { dieWithParent } from './parent-watch';
import type { ReportProgress, TaskRequest, WorkerReply } from './worker-protocol';

type Tasks = Record<string, (input: never, report: ReportProgress) => unknown>;

interface ElectronParentPort {
  postMessage(reply: WorkerReply): void;
  on(event: 'message', listener: (event: { data: TaskRequest }) => void): void;
}

const { parentPort } = process as unknown as { parentPort?: ElectronParentPort };

function reply(message: WorkerReply): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message);
}

async function perform(tasks: Tasks, { name, input }: TaskRequest): Promise<void> {
  try {
    const result = await tasks[name](input as never, (progress) => reply({ type: 'progress', progress }));
    reply({ type: 'result', result });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    reply({ type: 'error', message, badInput: error instanceof InputError });
  }
}

function yieldToInterface(): void {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Refused when the priority is lower than that already.
  }
}

/** Turns this process into a worker that performs the named tasks for its parent, one at a time. */
export function serveTasks(tasks: Tasks): void {
  // A terminal sends Ctrl-C to the whole process group. The parent decides when its workers stop.
  process.on('SIGINT', () => {});
  dieWithParent();
  yieldToInterface();
  if (parentPort) parentPort.on('message', ({ data }) => void perform(tasks, data));
  else process.on('message', (request) => void perform(tasks, request as TaskRequest));
  reply({ type: 'ready' });
}
