import { InputError } from '@core/input-error';
import { formatCount } from '@core/wording';
import { type Command, Option } from 'commander';
import { extname, resolve } from 'node:path';
import { batchId, nonEmpty, wholeNumber } from '../arguments';
import { printNotice, printResult, wantsJson } from '../output';
import { printBatch } from '../print-batch';
import { withService } from '../with-service';

const FORMATS = ['csv', 'json', 'html', 'sortie', 'mcap'];
const STDOUT = '-';

interface ExportOptions {
  format?: string;
  out?: string;
  run?: number;
}

function formatOf({ format, out = '', run }: ExportOptions): string {
  const extension = extname(out).slice(1).toLowerCase();
  const chosen = format ?? (FORMATS.includes(extension) ? extension : run !== undefined && 'csv');
  if (!chosen) throw new InputError(`Say what to export with --format: ${FORMATS.join(', ')}.`);
  return chosen;
}

function requestFor(batches: number[], format: string, index: number | undefined): object {
  if (index === undefined && format === 'mcap')
    throw new InputError('An MCAP file holds one run. Say which with --run.');
  if (index === undefined)
    return batches.length > 1
      ? { kind: 'comparison', batches, format }
      : { kind: 'batch', batch: batches[0], format };
  if (batches.length > 1 || (format !== 'csv' && format !== 'mcap'))
    throw new InputError('--run exports one run of one batch, as csv or mcap.');
  return { kind: 'trace', batch: batches[0], index, format };
}

async function exportBatches(batches: number[], options: ExportOptions, command: Command): Promise<void> {
  const format = formatOf(options);
  const request = requestFor(batches, format, options.run);
  if (options.out === STDOUT && wantsJson(command) && format !== 'json')
    throw new InputError('--json and --out - both need stdout. Give --out a file.');
  await withService(command, async (service) => {
    for (const id of options.run === undefined ? batches : []) {
      const { status, runs, requestedRuns } = await service.api.batches.get({ id });
      if (status !== 'complete')
        printNotice(
          `Batch ${id} is partial (${status}): it holds ${formatCount(runs)} of ${formatCount(requestedRuns)} runs.`,
        );
    }
    const path = await (await import('../save-file')).exportTo(service, request, options.out);
    if (path) printResult(command, { file: resolve(path), format }, () => `Wrote ${path}`);
  });
}

async function importFile(file: string, _options: unknown, command: Command): Promise<void> {
  const { importBatchFile } = await import('../../exchange/import-file');
  await withService(command, async ({ api, context }) => {
    const summary = await importBatchFile(context, file, file);
    printNotice(`Imported as batch ${summary.id}. Its runs match their digest.`);
    await printBatch(command, api, summary);
  });
}

export default function register(program: Command): void {
  program
    .command('export')
    .description("save a batch's runs, summary or report, one run's trace, or a comparison")
    .argument(
      '<batch...>',
      'the number of a batch, or of several to compare',
      (typed, earlier: number[] = []) => [...earlier, batchId(typed)],
    )
    .addOption(
      new Option(
        '--format <format>',
        'csv for the runs, json for the summary, html for a report, sortie for the whole batch, mcap for a run; by default, from the ending of --out',
      ).choices(FORMATS),
    )
    .option(
      '--out <file>',
      'where to write, or - for stdout (default: a file named after the batch)',
      nonEmpty,
    )
    .option('--run <index>', 'save the trace of this run, as CSV or MCAP', wholeNumber(0))
    .action(exportBatches);

  program
    .command('import')
    .description('add the batch in a .sortie file to the database, and check its digest')
    .argument('<file>', 'a file from `sortie export --format sortie`')
    .action(importFile);
}
