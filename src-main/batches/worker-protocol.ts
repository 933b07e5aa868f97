/** What the pool sends to a worker. Messages travel by structured clone, so typed arrays are allowed. */
export interface TaskRequest {
  name: string;
  input: unknown;
}

/** What a worker sends back. It is `ready` once, and answers each request with one `result` or `error`. */
export type WorkerReply =
  | { type: 'ready' }
  | { type: 'progress'; progress: unknown }
  | { type: 'result'; result: unknown }
  | { type: 'error'; message: string; badInput: boolean };

/** A process that runs worker-main.ts: a child of Node, or a utility process of Electron. */
export interface WorkerProcess {
  send(request: TaskRequest): void;
  /** Must end the process even if it is stuck in a loop or suspended. */
  kill(): void;
}

export interface WorkerListeners {
  onMessage(reply: WorkerReply): void;
  /** Called when the process has ended or could not start. `how` reads like "exit code 1" or "SIGKILL". */
  onExit(how: string): void;
}

export type SpawnWorker = (listeners: WorkerListeners) => WorkerProcess;

/** Lets a long task show that it is alive, and say how far it has come. */
export type ReportProgress = (progress?: unknown) => void;
