<!-- @component Where and how fast vehicles came down after a rotor loss. -->
<script lang="ts">
  import { rateColumn } from '@core/analysis/statistics/format';
  import type { Descents } from '@core/analysis/hazards/descents';
  import { describeDescents, descentTables } from '@core/analysis/hazards/hazard-words';
  import { formatCount } from '@core/wording';
  import type { Batch } from '@main/service/api';
  import Button from '../../../components/Button.svelte';
  import Card from '../../../components/Card.svelte';
  import Estimate from '../../../components/Estimate.svelte';
  import { whenSeen } from '../../../components/when-seen';
  import { isFlying } from '../../../frame/batches.svelte';
  import { runsHref } from '../run-filter';
  import LandingMap from './LandingMap.svelte';

  const { batch, descents }: { batch: Batch; descents: Descents } = $props();
  /** The map flies runs again, which would slow the next page for a reader who never scrolls to it. */
  let seen = $state(false);
</script>

<Card title="After a rotor loss" subtitle={describeDescents(descents)}>
  {#snippet actions()}
    <Button small href={runsHref(batch.id, { fault: 'actuator' })}>List these runs</Button>
  {/snippet}
  <div class="parts" {@attach whenSeen(() => (seen = true))}>
    {#each descentTables(descents) as { heading, rows } (heading)}
      {@const format = rateColumn(rows.map(({ share }) => share))}
      <table class="dense narrow">
        <thead>
          <tr><th>{heading}</th><th class="number">Runs</th><th class="number">Share of them</th></tr>
        </thead>
        <tbody>
          {#each rows as { label, share } (label)}
            <tr class:muted={share.count === 0}>
              <th scope="row">{label}</th>
              <td class="number">{formatCount(share.count)}</td>
              <td class="number"><Estimate of={format(share)} /></td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/each}
    <div class="map">
      {#if isFlying(batch)}
        <p class="muted small">The places are mapped once the batch has stopped flying.</p>
      {:else if seen && descents.fastest !== null}
        <LandingMap {batch} rotorLosses={descents.runs} />
      {/if}
    </div>
  </div>
</Card>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(min-content, 2fr) minmax(0, 3fr);
    align-items: start;
    gap: 10px 28px;
  }
  table {
    --interval-width: 96px;
    grid-column: 1;
    white-space: nowrap;
  }
  tbody th {
    width: 50%;
  }
  .map {
    grid-area: 1 / 2 / span 2;
  }
</style>
