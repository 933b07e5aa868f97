<script lang="ts">
  import { HAZARD_TEXTS } from '@core/analysis/hazards/hazards';
  import { FAULTS } from '@core/mission/fault-laws';
  import { marginUnit } from '@core/scenario/requirements';
  import { measured } from '@core/wording';
  import type { Batch, RunRow } from '@main/service/api';
  import Play from '@lucide/svelte/icons/play';
  import OutcomeLabel from '../../../components/OutcomeLabel.svelte';
  import { rowLinks } from '../../../components/row-links';
  import { href } from '../../../frame/addresses';

  /** With a `requirement`, its margin takes the place of the targets' positions. */
  const {
    batch,
    runs,
    showOutcome,
    requirement,
  }: { batch: Batch; runs: RunRow[]; showOutcome: boolean; requirement?: string } = $props();
  const unit = $derived(
    requirement && marginUnit(batch.scenario.requirements[requirement].formula, batch.scenario),
  );

  const brokenText = ({ requirements }: RunRow): string =>
    Object.keys(requirements)
      .filter((name) => !requirements[name].holds)
      .join(', ');

  function faultsText({ faults }: RunRow): string {
    const struck = FAULTS.filter((fault) => faults[fault] > 0);
    return struck.map((fault) => (faults[fault] > 1 ? `${fault} ×${faults[fault]}` : fault)).join(', ');
  }

  const hazardsText = ({ hazards }: RunRow): string =>
    hazards.map((hazard) => HAZARD_TEXTS[hazard].label.toLowerCase()).join(', ');

  const placesText = ({ placement }: RunRow): string =>
    placement.targets
      .map(({ x, y }) => `(${x.toFixed(1)}, ${y.toFixed(1)})`)
      .join(' ')
      .replaceAll('-0.0', '0.0')
      .replaceAll('-', '−');
</script>

<tbody {@attach rowLinks}>
  <!-- Keyed by place, so that turning a page rewrites the rows and builds none. -->
  {#each runs as run, place (place)}
    <tr>
      <th scope="row">
        <a
          href={href(`/batches/${batch.id}/runs/${run.index}`, {
            requirement: run.requirements[requirement ?? '']?.broke ? requirement : null,
          })}
          aria-label="Watch run {run.index}"
        >
          <Play size={11} />
          {run.index}
        </a>
      </th>
      {#if showOutcome}<td class="truncate"><OutcomeLabel cause={run.cause} /></td>{/if}
      <td class="number">{run.missionTime.toFixed(1)}</td>
      {#if run.fates.length > 0}<td class="number">
          {run.fates.filter((fate) => fate === 'delivered').length} of {run.fates.length}
        </td>
        <td>{run.allInDropZone ? 'Yes' : 'No'}</td>{/if}
      <td>{faultsText(run)}</td>
      <td class="hazards truncate" title={hazardsText(run)}>{hazardsText(run)}</td>
      {#if requirement}
        <td class="hazards truncate" title={brokenText(run)}>{brokenText(run)}</td>
        <td class="number">{measured(Number(run.requirements[requirement]?.margin), unit)}</td>
      {:else if showOutcome && run.fates.length > 0}<td class="muted truncate places" title={placesText(run)}>
          {placesText(run)}
        </td>{/if}
      {#if batch.weighted}<td class="number">{run.weight.toPrecision(3)}</td>{/if}
    </tr>
  {/each}
</tbody>

<style>
  th a {
    color: var(--accent);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .hazards {
    width: 20%;
    max-width: 0;
  }
  .places {
    max-width: 240px;
    font-variant-numeric: tabular-nums;
  }
</style>
