import { openExport } from '@main/exchange/transfers';
import Papa from 'papaparse';
import { buffer } from 'node:stream/consumers';

/** Text that would act in a page, an SVG, a query, a PRISM file, a spreadsheet or a path. */
export const HOSTILE = `=1+1,@A1 </title></svg><img src=x onerror="alert(1)"><script>x()</script>'); DROP TABLE batches;-- ../..\\ \${1}`;

export async function exported({ context }, request): Promise<Buffer> {
  return buffer((await openExport(context, request)).chunks as any);
}

export const exportedBatch = async (service, batch, format) =>
  (await exported(service, { kind: 'batch', batch, format })).toString();

export function csvRows(text: string): any[] {
  const { data, errors } = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true });
  if (errors.length > 0) throw new Error(errors[0].message);
  return data;
}
