import { overviewOf } from '@core/analysis/estimates/overview';
import { InputError } from '@core/input-error';
import { measuredChainFiles } from '@core/verification/prism/chain-files';
import * as z from 'zod';
import { version } from '../../package.json';
import { landingPlaces } from '../service/landing-places';
import { type Context, idInput, runIndexInput } from '../service/method';
import { batchSummary } from '../service/methods/batches';
import { compareStored, comparisonMethods } from '../service/methods/comparison';
import { verificationsOf } from '../service/methods/verification';
import { preflightOf } from '../service/preflight';
import { sweepSummary } from '../service/sweep-points';
import { sweptScenario } from '../service/sweep-records';
import type { BatchInfo } from '../store/batch';
import type { Store } from '../store/store';
import { writeBatchFile } from './batch-file';
import { batchReport } from './report/batch-report';
import { comparisonReport } from './report/comparison-report';
import { runsCsv } from './runs-csv';
import { storedTrace } from './stored-trace';
import { sweepCsv } from './sweep-csv';
import { traceCsv } from './trace-csv';
import type { Chunks } from './write-whole';

export { importBatchFile } from './import-file';

const MEDIA_TYPES = {
  csv: 'text/csv; charset=utf-8',
  json: 'application/json',
  html: 'text/html; charset=utf-8',
  sortie: 'application/octet-stream',
  mcap: 'application/octet-stream',
  prism: 'text/plain; charset=utf-8',
  props: 'text/plain; charset=utf-8',
};

type ExportFormat = keyof typeof MEDIA_TYPES;

const requestSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('batch'),
    batch: idInput,
    format: z.enum(['csv', 'json', 'html', 'sortie', 'prism', 'props']),
  }),
  z.strictObject({
    kind: z.literal('comparison'),
    batches: comparisonMethods.compare.input.shape.ids,
    format: z.enum(['json', 'html'], { error: 'must be html or json for a comparison.' }),
  }),
  z.strictObject({
    kind: z.literal('trace'),
    batch: idInput,
    index: runIndexInput,
    format: z.enum(['csv', 'mcap']),
  }),
  z.strictObject({ kind: z.literal('sweep'), sweep: idInput, format: z.literal('csv') }),
]);

export type ExportRequest = z.output<typeof requestSchema>;

export interface ExportFile {
  /** A suggestion that is safe on every system. */
  fileName: string;
  mediaType: string;
  /** Runs are read only as these are. */
  chunks: Chunks;
}

const SUMMARY_FORMAT_VERSION = 1;

function summaryJson(content: object): string {
  return `${JSON.stringify({ formatVersion: SUMMARY_FORMAT_VERSION, sortieVersion: version, ...content }, null, 2)}\n`;
}

function stemOf({ id, name }: BatchInfo): string {
  const words = [...name.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, 40).join('');
  return `batch-${id}-${words}`.replace(/-+/g, '-').replace(/-$/, '');
}

async function batchContent(
  context: Context,
  id: number,
  format: ExportFormat,
): Promise<[stem: string, chunks: Chunks]> {
  const { store } = context;
  // A batch in flight goes on growing, so its runs are cut off where its digest and tally stand now.
  const [{ batch, tally }, summary] = store.database.transaction(
    () => [store.batches.withTally(id), batchSummary(store, id)] as const,
  )();
  const stem = batch.status === 'complete' ? stemOf(batch) : `${stemOf(batch)}-partial`;
  const stored = { to: batch.runs, requirements: batch.scenario.requirements };
  if (format === 'csv') return [`${stem}-runs`, runsCsv(batch, store.runs.iterate(id, stored))];
  if (format === 'sortie') return [stem, writeBatchFile(batch, store.runs.iterateBytes(id, stored))];
  if (format === 'json') return [stem, [summaryJson({ ...summary, scenario: batch.scenario })]];
  if (format === 'html') {
    const [check, places] = await Promise.all([
      preflightOf(context, batch.scenario),
      landingPlaces(context, batch),
    ]);
    return [
      stem,
      [
        await batchReport(
          batch,
          overviewOf(tally, batch.scenario),
          check,
          places,
          verificationsOf(context, batch.scenario)[0],
        ),
      ],
    ];
  }
  const [model, properties] = measuredChainFiles(batch, tally);
  return [`${stem}-chain`, [(format === 'prism' ? model : properties).text]];
}

async function contentOf(context: Context, request: ExportRequest): Promise<[stem: string, chunks: Chunks]> {
  if (request.kind === 'batch') return batchContent(context, request.batch, request.format);
  if (request.kind === 'trace') {
    const [batch, { index }] = [context.store.batches.get(request.batch), request];
    const trace = await storedTrace(context, batch, index);
    const chunks =
      request.format === 'csv'
        ? traceCsv(trace, batch.scenario)
        : (await import('./trace-mcap')).traceMcap(trace, batch);
    return [`batch-${batch.id}-run-${index}-trace`, chunks];
  }
  if (request.kind === 'sweep') {
    const { requirements } = sweptScenario(context.store, request.sweep);
    return [
      `sweep-${request.sweep}`,
      [sweepCsv(await sweepSummary(context.store, request.sweep), Object.keys(requirements))],
    ];
  }
  const compared = await compareStored(context.store, request.batches);
  const text =
    request.format === 'html'
      ? await comparisonReport(
          compared,
          await Promise.all(compared.batches.map(({ scenario }) => preflightOf(context, scenario))),
        )
      : summaryJson(compared);
  return [`comparison-${request.batches.join('-')}`, [text]];
}

async function* explained(chunks: Chunks, store: Store): AsyncGenerator<string | Uint8Array> {
  try {
    for await (const chunk of chunks) yield chunk;
  } catch (error) {
    throw store.explain(error);
  }
}

/** Checks a request from any front end, and gives the file to be saved or sent. */
export async function openExport(context: Context, request: unknown): Promise<ExportFile> {
  const parsed = requestSchema.safeParse(request);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(`Cannot export: ${path.join('.')} ${message}`);
  }
  const { format } = parsed.data;
  const [stem, chunks] = await contentOf(context, parsed.data).catch((error: unknown) => {
    throw context.store.explain(error);
  });
  return {
    fileName: `${stem}.${format}`,
    mediaType: MEDIA_TYPES[format],
    chunks: explained(chunks, context.store),
  };
}
