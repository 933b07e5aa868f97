import { InputError } from '@core/input-error';
import { setMaxListeners } from 'node:events';

export interface JobProgress {
  done: number;
  total: number;
  /** What is being done now. */
  stage: string;
}

/** Long work other than a batch, such as a verification. It lasts only as long as the process. */
export interface Job {
  id: number;
  kind: string;
  /** Lets a screen find the job that is about what it shows. */
  key: string | null;
  status: 'running' | 'complete' | 'cancelled' | 'failed';
  progress: JobProgress;
  error: string | null;
  /** Whether the error is the user's to mend. */
  badInput: boolean;
  /** What the work returned. Keep it small, such as a document's id. */
  result: unknown;
}

export interface JobControl {
  /** Aborted on cancel. Pass it to the pool, and check it between steps. */
  signal: AbortSignal;
  /** May be called at any rate; events go out ten times a second at most. */
  report(progress: JobProgress): void;
}

const EVENT_MS = 100;
const ENDED_JOBS_KEPT = 50;

export class Jobs {
  private readonly entries = new Map<
    number,
    { job: Job; controller: AbortController; ended: Promise<void> }
  >();
  private lastId = 0;

  constructor(
    private readonly onChange: (job: Job) => void,
    private readonly explain: (error: unknown) => unknown,
  ) {}

  /** If a job with this kind and key is running, returns that one instead. */
  start({ kind, key }: { kind: string; key?: string }, work: (control: JobControl) => Promise<unknown>): Job {
    const same = this.list().find((job) => job.status === 'running' && job.kind === kind && job.key === key);
    if (same) return same;
    const progress = { done: 0, total: 0, stage: '' };
    const job: Job = {
      id: ++this.lastId,
      kind,
      key: key ?? null,
      status: 'running',
      progress,
      error: null,
      badInput: false,
      result: null,
    };
    const controller = new AbortController();
    const ended = Promise.resolve().then(() => this.perform(job, controller.signal, work));
    this.entries.set(job.id, { job, controller, ended });
    const old = this.list()
      .filter(({ status }) => status !== 'running')
      .slice(0, -ENDED_JOBS_KEPT);
    for (const { id } of old) this.entries.delete(id);
    return { ...job };
  }

  list(): Job[] {
    return [...this.entries.values()].map(({ job }) => ({ ...job }));
  }

  get(id: number): Job {
    const entry = this.entries.get(id);
    if (!entry) throw new InputError(`There is no job ${id}.`);
    return { ...entry.job };
  }

  /** Resolves with the job once it has ended, in whatever way. */
  async wait(id: number): Promise<Job> {
    await this.entries.get(id)?.ended;
    return this.get(id);
  }

  cancel(id: number): Promise<Job> {
    this.entries.get(id)?.controller.abort();
    return this.wait(id);
  }

  async close(): Promise<void> {
    await Promise.all([...this.entries.keys()].map((id) => this.cancel(id)));
  }

  private async perform(
    job: Job,
    signal: AbortSignal,
    work: (control: JobControl) => Promise<unknown>,
  ): Promise<void> {
    setMaxListeners(0, signal); // Each task in the pool listens.
    let timer: NodeJS.Timeout | undefined;
    const announce = (): void => {
      clearTimeout(timer);
      timer = undefined;
      this.onChange({ ...job });
    };
    const report = (progress: JobProgress): void => {
      if (job.status !== 'running') return;
      job.progress = progress;
      timer ??= setTimeout(announce, EVENT_MS);
    };
    announce();
    try {
      job.result = (await work({ signal, report })) ?? null;
      job.status = 'complete';
    } catch (thrown) {
      const error = this.explain(thrown);
      job.status = signal.aborted ? 'cancelled' : 'failed';
      if (!signal.aborted) job.error = error instanceof Error ? error.message : String(error);
      job.badInput = error instanceof InputError;
    }
    announce();
  }
}
