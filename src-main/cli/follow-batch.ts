import { formatRate } from '@core/analysis/statistics/format';
import { countOf, formatCount, formatDuration } from '@core/wording';
import type { Command } from 'commander';
import type { BatchInfo, BatchProgress, BatchSummary } from '../service/api';
import type { Service } from '../service/service';
import { verdictExitCode } from './exit-codes';
import { interruptible } from './interrupt';
import { printNotice } from './output';
import { printBatch } from './print-batch';
import { ProgressBar } from './progress-bar';
import { withService } from './with-service';

function progressDetail({ notice, runsPerSecond, secondsLeft, success, stopping }: BatchProgress): string {
  const parts = [
    runsPerSecond && `${formatCount(runsPerSecond)} runs/s`,
    secondsLeft && `${stopping ? 'at most ' : ''}${formatDuration(secondsLeft)} left`,
    success && `success ${formatRate(success).value}`,
  ];
  return notice ?? parts.filter(Boolean).join(', ');
}

async function watchFlight(
  service: Service,
  launch: (service: Service) => Promise<BatchInfo>,
): Promise<BatchSummary> {
  const { id } = await launch(service);
  const bar = new ProgressBar();
  const unsubscribe = service.onEvent((event) => {
    if (event.type !== 'batch-progress' || event.batch.id !== id) return;
    bar.update(event.batch.runs, event.batch.requestedRuns, progressDetail(event.batch));
  });
  try {
    return await service.api.batches.wait({ id });
  } finally {
    unsubscribe();
    bar.finish();
  }
}

/** Sets a batch flying, shows its progress, prints how it ended and sets the exit code. Ctrl-C leaves it resumable. */
export async function followBatch(
  command: Command,
  launch: (service: Service) => Promise<BatchInfo>,
): Promise<void> {
  const summary = await withService(command, async (service) => {
    const ended = await interruptible(
      () => watchFlight(service, launch),
      () => service.context.scheduler.close(),
    );
    await printBatch(command, service.api, ended);
    return ended;
  });
  const { id, status, runs, error } = summary;
  if (status === 'complete') {
    process.exitCode = verdictExitCode(summary.requirements, summary.stopping, command.opts().strict);
    return;
  }
  if (error) printNotice(`error: ${error}`);
  printNotice(
    `Batch ${id} is partial (${status}), with ${countOf(runs, 'run')} stored. \`sortie resume ${id}\` flies the rest.`,
  );
  process.exitCode = 1;
}
