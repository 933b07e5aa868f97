import type { Command } from 'commander';
import type { BatchSummary, SortieApi } from '../service/api';
import type { ReportOptions } from './batch-report';
import { printResult, wantsJson } from './output';

/** Prints a batch's summary, as JSON or as tables. */
export async function printBatch(command: Command, api: SortieApi, summary: BatchSummary): Promise<void> {
  const options = command.opts<ReportOptions>();
  const text = wantsJson(command)
    ? ''
    : await (await import('./batch-report')).batchReport(api, summary, options);
  printResult(command, summary, () => text);
}
