import { parseAxisValues, type SweepAxis, sweptField } from '@core/analysis/sweep';
import { InputError } from '@core/input-error';
import { getValue } from '@core/scenario/paths';
import type { Scenario } from '@core/scenario/schema';

/** An axis as it is being typed. */
export interface AxisDraft {
  key: string;
  typed: string;
}

/** Five values around the scenario's own, to start from. */
export function draftAround(scenario: Scenario, key: string): AxisDraft {
  const { min, max, kind } = sweptField(key);
  const value = getValue(scenario, key) as number;
  const around = (step: number): number => {
    if (kind === 'integer') return value + step;
    if (value === 0) return ((step + 2) * Math.min(1, max)) / 4;
    return Number((value * (key.endsWith('.probability') ? 2 ** step : 1 + step / 5)).toPrecision(3));
  };
  const values = [-2, -1, 0, 1, 2].map(around).filter((candidate) => candidate >= min && candidate <= max);
  return { key, typed: values.join(', ') };
}

export function readDraft({ key, typed }: AxisDraft): { axis: SweepAxis; problem?: string } {
  try {
    return { axis: { key, values: parseAxisValues(key, typed) } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { axis: { key, values: [] }, problem: error.message };
  }
}
