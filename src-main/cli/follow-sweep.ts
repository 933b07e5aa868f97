import type { Measure } from '@core/analysis/tallies/outcomes';
import type { Command } from 'commander';
import type { SweepInfo } from '../service/api';
import type { Service } from '../service/service';
import { interruptible } from './interrupt';
import { printNotice, printResult, wantsJson } from './output';
import { ProgressBar } from './progress-bar';
import { exportTo } from './save-file';
import { sweepReport } from './sweep-report';
import { withService } from './with-service';

export interface SweepView {
  measure: Measure;
  sort?: string;
  /** A CSV file to write. */
  out?: string;
}

const PROGRESS_MS = 500;

export async function printSweep(
  command: Command,
  service: Service,
  id: number,
  { measure, sort, out }: SweepView,
): Promise<void> {
  const { sweeps } = service.api;
  const plot = await sweeps.plot({ id, measure });
  const best = plot.points.find(({ batch }) => batch === plot.best.chance);
  const summary = wantsJson(command) && {
    ...(await sweeps.summary({ id })),
    best: best ? { values: best.values, batch: best.batch } : null,
  };
  if (out !== '-') printResult(command, summary, () => sweepReport(plot, sort));
  const path = out && (await exportTo(service, { kind: 'sweep', sweep: id, format: 'csv' }, out));
  if (path) printNotice(`Wrote ${path}`);
}

async function watchSweep(
  service: Service,
  launch: (service: Service) => Promise<SweepInfo>,
): Promise<SweepInfo> {
  const { sweeps } = service.api;
  const { id } = await launch(service);
  const bar = new ProgressBar();
  let holdUp: string | null = null;
  const unsubscribe = service.onEvent((event) => {
    if (event.type === 'batch-progress' && event.batch.sweep?.id === id) holdUp = event.batch.notice;
  });
  const draw = ({ runs, requestedRuns }: SweepInfo): void =>
    bar.update(runs, requestedRuns, holdUp ?? `sweep ${id}`);
  // Whatever keeps the progress from being read ends the wait too, and is reported there.
  const timer = setInterval(() => void sweeps.get({ id }).then(draw, () => {}), PROGRESS_MS);
  try {
    return await sweeps.wait({ id });
  } finally {
    clearInterval(timer);
    unsubscribe();
    bar.finish();
  }
}

/** Sets a sweep flying, shows its progress and prints how it ended. Ctrl-C leaves it resumable. */
export function followSweep(
  command: Command,
  view: SweepView,
  launch: (service: Service) => Promise<SweepInfo>,
): Promise<void> {
  return withService(command, async (service) => {
    const stop = (): Promise<void> => service.context.scheduler.close();
    const { id, status, error } = await interruptible(() => watchSweep(service, launch), stop);
    await printSweep(command, service, id, view);
    if (status === 'complete') return;
    if (error) printNotice(`error: ${error}`);
    printNotice(`Sweep ${id} is partial (${status}). \`sortie sweeps resume ${id}\` flies the rest.`);
    process.exitCode = 1;
  });
}
