<!-- @component Chooses a preset or a saved scenario. The value is a reference for `loadScenario`. -->
<script lang="ts">
  import { PRESET_NAMES } from '@core/scenario/resolve';
  import { api, onServiceEvent } from '../service/client';
  import Field from './Field.svelte';
  import { resource } from './resource.svelte';

  interface Props {
    value: string;
    label?: string;
    help?: string;
    onchange?: (value: string) => void;
  }
  let { value = $bindable(), label = 'Scenario', help, onchange }: Props = $props();
  const saved = resource(() => api.scenarios.list());
  $effect(() => onServiceEvent(({ type }) => type === 'scenarios-changed' && saved.reload()));

  // What the editor handed over stays on offer after another choice.
  const handedOver = value;
  const giver = /^(batch|search)-\d+/.exec(handedOver)?.[0].replace('-', ' ') ?? 'the editor';
  const known = $derived([...PRESET_NAMES, ...(saved.value ?? []).map(({ id }) => String(id))]);
</script>

<Field {label} {help}>
  {#snippet children(control)}
    <select {...control} bind:value onchange={({ currentTarget }) => onchange?.(currentTarget.value)}>
      {#if !known.includes(handedOver)}<option value={handedOver}>From {giver}</option>{/if}
      <optgroup label="Presets">
        {#each PRESET_NAMES as name (name)}<option value={name}>{name}</option>{/each}
      </optgroup>
      {#if saved.value?.length}
        <optgroup label="Saved">
          {#each saved.value as { id, name } (id)}<option value={String(id)}>{name}</option>{/each}
        </optgroup>
      {/if}
    </select>
  {/snippet}
</Field>
