// What a safety argument takes from a report: the verdicts, the proved bounds, and the way to get them again.
import {
  atLeastText,
  requirementCautions,
  type RequirementSummaries,
  VERDICT_LABELS,
} from '@core/analysis/requirements/verdicts';
import { NO_VALUE, rateColumn } from '@core/analysis/statistics/format';
import { parseFormula } from '@core/expressions/parse';
import { sentenceOf } from '@core/expressions/sentence';
import { writeScenarioFile } from '@core/files/scenario-file';
import { formulaScope, marginUnit } from '@core/scenario/requirements';
import type { Scenario } from '@core/scenario/schema';
import {
  describeLostTrack,
  describePlacements,
  formatBounds,
  QUANTITY_LABELS,
  WHAT_IS_PROVED,
} from '@core/verification/abstraction/results/report';
import { QUANTITIES } from '@core/verification/abstraction/results/solve-placement';
import { countOf, formatCount, measured } from '@core/wording';
import type { StoredVerification } from '../../service/api';
import type { Batch } from '../../store/batch';
import { reproduction, SCENARIO_FILE } from '../reproduce';
import { stacked } from './labels';
import { type Content, longSection, type Markup, markup, note, section, table, warning } from './markup';

export function requirementSection(requirements: RequirementSummaries, scenario: Scenario): Content {
  const entries = Object.entries(requirements);
  if (entries.length === 0) return null;
  const format = rateColumn(entries.map(([, { holds }]) => holds));
  const rows = entries.map(([name, summary]) => {
    const { formula, holds, verdict, margin, worst } = summary;
    const sentence = sentenceOf(parseFormula(formula), formulaScope(scenario));
    return [
      markup`<strong>${name}</strong><br><code>${formula}</code><small>${sentence}</small>`,
      verdict ? markup`<strong>${VERDICT_LABELS[verdict]}</strong>` : NO_VALUE,
      atLeastText(summary),
      stacked(format(holds)),
      formatCount(holds.total - holds.count),
      worst &&
        stacked({
          value: measured(Number(margin.min), marginUnit(formula, scenario)),
          interval: `worst: run ${worst.index}`,
        }),
    ];
  });
  return longSection(
    'Requirements',
    table(['Requirement', 'Verdict', 'At least', 'Holds', 'Broken', 'Least margin'], rows),
    entries.flatMap(([name, summary]) =>
      requirementCautions(summary).map((text) => warning(`${name}: ${text}`)),
    ),
    note(
      'A requirement is met when its whole interval reaches the share asked for, and not met when none of it does. Each interval is at 95% by itself.',
    ),
  );
}

export function verificationSection(verification: StoredVerification | undefined): Content {
  if (!verification) return null;
  const { id, createdAt, samplingError, withSamplingError } = verification;
  const lost = describeLostTrack(verification);
  return section(
    'Verification',
    markup`<p>Verification ${id} of this mission, from ${createdAt.slice(0, 10)}. ${describePlacements(verification)}.</p>`,
    table(
      ['', samplingError ? 'Bounds, with sampling error' : 'Bounds'],
      QUANTITIES.map((quantity) => [QUANTITY_LABELS[quantity], formatBounds(quantity, withSamplingError)]),
    ),
    lost && warning(lost),
    note(`${WHAT_IS_PROVED} The bounds say nothing about the requirements.`),
  );
}

export function reproductionSection(batch: Batch): Markup {
  const { command, needsFile } = reproduction(batch);
  const file =
    needsFile && Buffer.from(writeScenarioFile(batch.scenario, { format: 'json' })).toString('base64');
  return section(
    'To reproduce it',
    file &&
      markup`<p>Save <a download="${SCENARIO_FILE}" href="data:application/json;base64,${file}">${SCENARIO_FILE}</a>, which is inside this page. Then:</p>`,
    markup`<pre><code>${command}</code></pre>`,
    note(
      `It flies the same ${countOf(batch.runs, 'run')}, and prints the digest above. The quotes are for a POSIX shell.`,
    ),
  );
}
