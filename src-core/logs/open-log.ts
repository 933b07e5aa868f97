import type { Point } from '../numeric/geometry';
import type { Scenario } from '../scenario/schema';
import { clearanceAt } from '../scenario/site';
import { openCsvLog } from './csv-log';
import { type Bytes, derive, type Log } from './log';
import { openUlog } from './ulog';
import { isUlog } from './ulog-frames';

/** By what the file holds, whatever it is called. */
export const openLog = (bytes: Bytes, fileName: string): Log =>
  (isUlog(bytes) ? openUlog : openCsvLog)(bytes, fileName);

/**
 * The log as flown on a scenario's site, which gives it a clearance. One that measures from its own start is
 * moved to the base, and is left as it is if the base is not known.
 */
export function onSite(
  log: Log,
  scenario: Scenario,
  base: Point | null = scenario.base.random ? null : scenario.base,
): Log {
  if (log.fromStart && !base) return log;
  const placed = { ...log, signals: new Map(log.signals) };
  for (const axis of log.fromStart ? (['x', 'y'] as const) : []) {
    const [own, offset] = [log.signals.get(axis), base?.[axis] ?? 0];
    if (!own) continue;
    placed.signals.set(axis, {
      ...own,
      bind(placeOf) {
        const read = own.bind(placeOf);
        return (row) => offset + read(row);
      },
    });
  }
  derive(placed, 'clearance', ['x', 'y', 'height'], (x, y, height) =>
    Number.isNaN(x + y + height) ? NaN : clearanceAt(scenario, x, y, height),
  );
  if (base) derive(placed, 'distanceToBase', ['x', 'y'], (x, y) => Math.hypot(x - base.x, y - base.y));
  return placed;
}
