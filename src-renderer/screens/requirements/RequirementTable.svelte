<!-- @component A batch's requirements with their verdicts, and what to beware of. -->
<script lang="ts">
  import {
    atLeastText,
    requirementCautions,
    type RequirementSummaries,
    VERDICT_LABELS,
  } from '@core/analysis/requirements/verdicts';
  import { rateColumn } from '@core/analysis/statistics/format';
  import { marginUnit } from '@core/scenario/requirements';
  import { measured } from '@core/wording';
  import type { Batch } from '@main/service/api';
  import CountLink from '../../components/CountLink.svelte';
  import Estimate from '../../components/Estimate.svelte';
  import { runsHref } from '../batch/run-filter';
  import { breachHref, requirementHref } from './addresses';

  const {
    batch,
    requirements,
    current,
  }: { batch: Batch; requirements: RequirementSummaries; current?: string } = $props();
  const TONES = { met: 'good', 'not-met': 'bad', undecided: 'warn' };
  const format = $derived(rateColumn(Object.values(requirements).map(({ holds }) => holds)));
</script>

<table class="dense">
  <thead>
    <tr>
      <th>Requirement</th><th>Verdict</th><th class="number">At least</th><th class="number">
        {batch.weighted ? 'Holds, weighted' : 'Holds'}
      </th>
      <th class="number">Broken</th><th class="number">Least margin</th><th class="number">Worst</th>
    </tr>
  </thead>
  <tbody>
    {#each Object.entries(requirements) as [name, summary] (name)}
      {@const { formula, verdict, holds, margin, worst, vacuous } = summary}
      {@const cautions = requirementCautions(summary)}
      <tr>
        <th scope="row" class:current={name === current}>
          <a href={requirementHref(batch.id, name)} aria-current={name === current || undefined}>{name}</a>
          <code class="muted">{formula}</code>
          {#if cautions.length > 0}
            <span class="caution small">
              {cautions.join(' ')}
              {#if vacuous > 0}<a href={runsHref(batch.id, { vacuous: name })}>List the untested runs</a>{/if}
            </span>
          {/if}
        </th>
        <td>
          {#if verdict}<span class="badge {TONES[verdict]}">{VERDICT_LABELS[verdict]}</span>{:else}–{/if}
        </td>
        <td class="number">{atLeastText(summary)}</td>
        <td class="number"><Estimate of={format(holds)} /></td>
        <td class="number">
          <CountLink count={holds.total - holds.count} href={runsHref(batch.id, { violates: name })} />
        </td>
        <td class="number">
          {margin.min === null ? '–' : measured(Number(margin.min), marginUnit(formula, batch.scenario))}
        </td>
        <td class="number">
          {#if worst}<a
              href={breachHref(batch.id, worst.index, name)}
              aria-label="Run {worst.index}, the worst for {name}"
            >
              Run {worst.index}
            </a>{/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    --interval-width: 116px;
  }
  tbody th {
    width: 100%;
    overflow-wrap: anywhere;
  }
  th > a {
    margin-right: 8px;
    font-weight: 600;
  }
  .current > a,
  .caution a {
    color: var(--accent);
    text-decoration: underline;
  }
  .caution {
    display: block;
    color: var(--warn);
  }
</style>
