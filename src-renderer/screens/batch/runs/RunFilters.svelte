<script lang="ts">
  import { HAZARD_TEXTS, hazardsListed } from '@core/analysis/hazards/hazards';
  import { machineOf } from '@core/logic/machine';
  import type { Scenario } from '@core/scenario/schema';
  import type { RunFilter } from '@main/service/api';
  import X from '@lucide/svelte/icons/x';
  import { setQuery } from '../../../frame/router.svelte';
  import OutcomeSelect from '../OutcomeSelect.svelte';
  import { filterChips } from './filter-chips';

  const {
    filter,
    scenario,
    chooseOutcome,
  }: { filter: RunFilter; scenario: Scenario; chooseOutcome: boolean } = $props();
  const machine = $derived(machineOf(scenario));

  function set(key: keyof RunFilter, value: string | null): void {
    setQuery({ [key]: value, page: null });
  }
</script>

{#snippet time(key: 'minTime' | 'maxTime', label: string)}
  <input
    type="number"
    min="0"
    step="any"
    aria-label={label}
    placeholder="any"
    value={filter[key] ?? ''}
    onchange={({ currentTarget }) => set(key, currentTarget.value)}
  />
{/snippet}

<div class="row" role="group" aria-label="Filters">
  {#if chooseOutcome}<OutcomeSelect value={filter.outcome ?? 'all'} {scenario} />{/if}
  <select
    aria-label="Hazard"
    value={filter.hazard ?? ''}
    onchange={({ currentTarget }) => set('hazard', currentTarget.value)}
  >
    <option value="">Hazard or none</option>
    {#each hazardsListed(scenario) as hazard (hazard)}<option value={hazard}>
        {HAZARD_TEXTS[hazard].label}
      </option>{/each}
  </select>
  {#if Object.keys(scenario.requirements).length > 0}
    <select
      aria-label="Requirement broken"
      value={filter.violates ?? ''}
      onchange={({ currentTarget }) => set('violates', currentTarget.value)}
    >
      <option value="">Requirements kept or not</option>
      {#each Object.keys(scenario.requirements) as name (name)}<option value={name}>
          Broke {name}
        </option>{/each}
    </select>
  {/if}
  {#if machine.fetches}<select
      aria-label="True outcome"
      value={String(filter.allInDropZone ?? '')}
      onchange={({ currentTarget }) => set('allInDropZone', currentTarget.value)}
    >
      <option value="">Targets anywhere</option>
      <option value="true">All in the zone</option>
      <option value="false">Not all in the zone</option>
    </select>{/if}
  <span class="row muted">
    Time {@render time('minTime', 'Least mission time')} to {@render time('maxTime', 'Greatest mission time')} s
  </span>
  {#each filterChips(filter, machine) as [key, text] (key)}
    <button class="badge info" aria-label="Remove the filter: {text}" onclick={() => set(key, null)}>
      {text}<X size={13} />
    </button>
  {/each}
</div>

<style>
  div {
    padding: 2px 16px 8px;
  }
  input {
    width: 72px;
    color: var(--text);
  }
  button {
    padding-block: 4px;
    border: 0;
    border-radius: 13px;
    cursor: pointer;
  }
</style>
