<!-- @component How a flight fared against one of its requirements: whether, when, in which part and by how much. -->
<script lang="ts">
  import { verdictsOf } from '@core/analysis/requirements/requirement-tally';
  import { measured } from '@core/wording';
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import Button from '../../components/Button.svelte';
  import type { Replay } from './replay';
  import type { Cursor } from './time/cursor.svelte';

  let { replay, cursor, name = $bindable() }: { replay: Replay; cursor: Cursor; name: string } = $props();
  const { accounts, result } = $derived(replay.trace);
  const verdicts = $derived(verdictsOf(result, Object.keys(accounts)));
  const { margin, vacuous, unsettled } = $derived(verdicts[name]);
  const { breach, unit } = $derived(accounts[name]);
</script>

<section aria-label="Requirement">
  <select
    aria-label="Requirement to show"
    title={replay.scenario.requirements[name].formula}
    bind:value={name}
  >
    {#each Object.entries(verdicts) as [each, { holds }] (each)}<option value={each}>
        {holds ? '✓' : '✗'}
        {each}
      </option>{/each}
  </select>
  <span class="badge {breach ? 'bad' : vacuous || unsettled ? 'warn' : 'good'}">
    {breach ? `Broken at ${breach.time.toFixed(2)} s` : 'Holds'}
  </span>
  <p class="spacer">
    {#if breach}{breach.text}{:else}
      Its margin is {measured(Number(margin), unit)}.
      {#if vacuous}It holds only because a condition never arose.{/if}
      {#if unsettled}The flight ended in the air, so it may have broken later.{/if}
    {/if}
  </p>
  {#if breach}<Button small icon={Crosshair} onclick={() => cursor.seek(breach.time)}>
      First violation
    </Button>{/if}
</section>

<style>
  section {
    --control-height: 25px;
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    padding: 4px 8px 4px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  select {
    max-width: 210px;
    padding-block: 1px;
  }
  p {
    max-height: 36px;
    overflow: auto;
    font-size: 12.5px;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
</style>
