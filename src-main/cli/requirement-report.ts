import {
  atLeastText,
  requirementCautions,
  type RequirementSummaries,
  VERDICT_LABELS,
} from '@core/analysis/requirements/verdicts';
import { NO_VALUE, rateColumn } from '@core/analysis/statistics/format';
import { marginUnit } from '@core/scenario/requirements';
import type { Scenario } from '@core/scenario/schema';
import { formatCount, measured } from '@core/wording';
import { table } from './output';

/** Empty if there are none. */
export function requirementTable(requirements: RequirementSummaries, scenario: Scenario): string {
  const entries = Object.entries(requirements);
  if (entries.length === 0) return '';
  const format = rateColumn(entries.map(([, { holds }]) => holds));
  const rows = entries.map(([name, summary]) => {
    const { formula, holds, verdict, margin, worst } = summary;
    return [
      name,
      format(holds).text,
      atLeastText(summary),
      verdict ? VERDICT_LABELS[verdict] : NO_VALUE,
      formatCount(holds.total - holds.count),
      margin.min === null ? NO_VALUE : measured(Number(margin.min), marginUnit(formula, scenario)),
      worst?.index ?? NO_VALUE,
    ];
  });
  return [
    table(
      ['Requirement', 'Holds (95% interval)', 'At least', 'Verdict', 'Broken', 'Least margin', 'Worst run'],
      rows,
    ),
    ...entries.flatMap(([name, summary]) => requirementCautions(summary).map((text) => `- ${name}: ${text}`)),
  ].join('\n');
}
