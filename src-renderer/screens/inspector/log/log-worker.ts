// Reads a log piece by piece, off the page's thread. The file never reaches the service.
import '../../../frame/configure-zod';
import { InputError } from '@core/input-error';
import { chartLog, FINEST_CELL, type LogCharts } from '@core/logs/chart-log';
import { judgeLog, type LogVerdict } from '@core/logs/judge-log';
import { onSite, openLog } from '@core/logs/open-log';
import type { Point } from '@core/numeric/geometry';
import type { Scenario } from '@core/scenario/schema';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

export interface LogRequest {
  file: File;
  scenario: Scenario;
  base: Point;
}

export interface ReadLog extends LogCharts {
  notes: string[];
  /** By requirement; or why it cannot be asked of this log. */
  verdicts: Record<string, LogVerdict | string>;
}

function orReason<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

function read({ file, scenario, base }: LogRequest): ReadLog {
  const reader = new FileReaderSync();
  const bytes = {
    size: file.size,
    read: (offset: number, length: number) =>
      new Uint8Array(reader.readAsArrayBuffer(file.slice(offset, offset + length))),
  };
  const log = onSite(openLog(bytes, file.name), scenario, base);
  const charts = chartLog(log);
  const verdicts = Object.entries(scenario.requirements).map(([name, { formula }]) => [
    name,
    orReason(() => judgeLog(log, formula, { scenario, plotted: FINEST_CELL })),
  ]);
  return { ...charts, notes: log.notes, verdicts: Object.fromEntries(verdicts) };
}

onmessage = ({ data }: MessageEvent<LogRequest>): void => postMessage(orReason(() => read(data)));
