import { InputError } from '@core/input-error';
import { availableParallelism } from 'node:os';
import type { TaskInput, TaskName, TaskResult } from './tasks';
import type { SpawnWorker, TaskRequest, WorkerProcess, WorkerReply } from './worker-protocol';

/** A task's worker died or hung on every attempt. */
export class WorkerLostError extends Error {}

export interface TaskOptions {
  /** Aborting drops the task, and ends its worker if it has begun. */
  signal?: AbortSignal;
  /** Someone is waiting at the screen: go first, on a spare worker if all are busy. */
  urgent?: boolean;
  /** The task waits until fewer workers than this are busy. By default, the number of cores. */
  workers?: number;
  /** A worker that neither answers nor reports progress for this long counts as hung. */
  silenceMs?: number;
  /** How many workers the task may lose before it fails. */
  attempts?: number;
  onProgress?(progress: unknown): void;
}

interface Task extends TaskOptions {
  request: TaskRequest;
  attemptsLeft: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface Member {
  process: WorkerProcess;
  ready: boolean;
  task?: Task;
  deadline?: NodeJS.Timeout;
}

const ATTEMPTS = 3;
const FAILED_STARTS_ALLOWED = 5;
const START_MS = 60_000;
const SILENCE_MS = 600_000;
const IDLE_MS = 60_000;

/** Runs tasks in worker processes. It starts them on demand, replaces the dead and hung, and retires the idle. */
export class WorkerPool {
  readonly cores = availableParallelism();
  private readonly members = new Set<Member>();
  private readonly waiting: Task[] = [];
  private failedStarts = 0;
  private closed = false;

  constructor(private readonly spawnWorker: SpawnWorker) {}

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: TaskOptions = {},
  ): Promise<TaskResult<Name>> {
    const { signal, urgent, attempts = ATTEMPTS } = options;
    return new Promise<unknown>((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.closed) throw new Error('Sortie is closing.');
      const onAbort = (): void => this.drop(task, signal?.reason);
      const settle =
        (finish: (value: unknown) => void) =>
        (value: unknown): void => {
          signal?.removeEventListener('abort', onAbort);
          finish(value);
        };
      const task: Task = {
        ...options,
        request: { name, input },
        attemptsLeft: attempts,
        resolve: settle(resolve),
        reject: settle(reject),
      };
      signal?.addEventListener('abort', onAbort);
      if (urgent) this.waiting.unshift(task);
      else this.waiting.push(task);
      this.dispatch();
    }) as Promise<TaskResult<Name>>;
  }

  close(): void {
    this.closed = true;
    const tasks = [...this.waiting.splice(0), ...[...this.members].map((member) => this.dismiss(member))];
    for (const task of tasks) task?.reject(new Error('Sortie is closing.'));
  }

  private dispatch(): void {
    const members = [...this.members];
    const idle = members.filter((member) => member.ready && !member.task);
    let starting = members.filter((member) => !member.ready).length;
    const busy = members.flatMap((member) => member.task ?? []);
    const begun: [Member, Task][] = [];
    for (const task of this.waiting) {
      if (task.signal?.aborted) continue; // About to be dropped.
      const spare = task.urgent && !busy.some(({ urgent }) => urgent);
      if (!spare && busy.length >= (task.workers ?? this.cores)) break;
      busy.push(task);
      const member = idle.shift();
      if (member) begun.push([member, task]);
      else if (starting-- <= 0) this.start();
    }
    for (const [member, task] of begun) this.assign(member, task);
  }

  private start(): void {
    const process = this.spawnWorker({
      onMessage: (reply) => this.receive(member, reply),
      onExit: (how) => this.lose(member, `died (${how})`),
    });
    const member: Member = { process, ready: false };
    this.members.add(member);
    this.allow(member, START_MS);
  }

  private assign(member: Member, task: Task): void {
    this.waiting.splice(this.waiting.indexOf(task), 1);
    member.task = task;
    this.allow(member, task.silenceMs ?? SILENCE_MS);
    member.process.send(task.request);
  }

  private allow(member: Member, milliseconds: number): void {
    clearTimeout(member.deadline);
    const how = `hung (no answer in ${Math.round(milliseconds / 1000)} s)`;
    member.deadline = setTimeout(() => this.lose(member, how), milliseconds).unref();
  }

  private receive(member: Member, reply: WorkerReply): void {
    if (!this.members.has(member)) return;
    const { task } = member;
    if (reply.type === 'progress') {
      member.deadline?.refresh();
      task?.onProgress?.(reply.progress);
      return;
    }
    if (reply.type === 'ready') this.failedStarts = 0;
    else if (reply.type === 'result') task?.resolve(reply.result);
    else task?.reject(reply.badInput ? new InputError(reply.message) : new Error(reply.message));
    member.ready = true;
    member.task = undefined;
    this.allow(member, IDLE_MS);
    this.dispatch();
  }

  private lose(member: Member, how: string): void {
    if (!this.members.has(member)) return;
    const task = this.dismiss(member);
    if (task && --task.attemptsLeft > 0) this.waiting.unshift(task);
    else task?.reject(new WorkerLostError(`its worker ${how}`));
    if (!member.ready && ++this.failedStarts >= FAILED_STARTS_ALLOWED + this.cores) {
      this.failedStarts = 0;
      const error = new Error(`Workers cannot start: the last one ${how}. Set SORTIE_DEBUG=1 to see why.`);
      for (const waiting of this.waiting.splice(0)) waiting.reject(error);
    }
    this.dispatch();
  }

  private drop(task: Task, reason: unknown): void {
    const member = [...this.members].find((candidate) => candidate.task === task);
    if (member) this.dismiss(member);
    else this.waiting.splice(this.waiting.indexOf(task), 1);
    task.reject(reason);
    this.dispatch();
  }

  /** Ends a worker, and returns the task that it held. */
  private dismiss(member: Member): Task | undefined {
    this.members.delete(member);
    clearTimeout(member.deadline);
    member.process.kill();
    return member.task;
  }
}
