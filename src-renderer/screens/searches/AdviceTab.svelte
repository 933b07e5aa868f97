<!-- @component The batch's latest search for changes that help, or the button that starts one. -->
<script lang="ts">
  import { DEFAULT_RUNS } from '@core/defaults';
  import { LIMITS } from '@core/limits';
  import { aimLabel, aimsOf } from '@core/search/suggest/aims';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { resource } from '../../components/resource.svelte';
  import { attempt } from '../../frame/feedback.svelte';
  import { api, onServiceEvent } from '../../service/client';
  import type { BatchTabProps } from '../batch/tab-types';
  import FleetFields, { type Fleet } from '../launch/FleetFields.svelte';
  import { adviceOn } from './advice';
  import SearchView from './SearchView.svelte';

  const { batch }: Pick<BatchTabProps, 'batch'> = $props();
  const batchId = $derived(batch.id);
  const latest = resource(async () => ({ search: await adviceOn(batchId) }));
  $effect(() => onServiceEvent(({ type }) => type === 'documents-changed' && latest.reload()));
  let asking = $state(false);
  let measure = $state<string>();
  let runs = $derived(Math.min(batch.runs, DEFAULT_RUNS));
  let fleet = $state<Fleet>({});
</script>

<Loaded from={latest}>
  {#snippet children({ search })}
    {#if search}
      {#key search.id}<SearchView id={search.id} />{/key}
      <div class="row">
        <Button disabled={search.status === 'running'} onclick={() => (asking = true)}>Search again…</Button>
      </div>
    {:else}
      <EmptyState
        icon={Lightbulb}
        title="What would help?"
        message="Sortie gathers changes of design from what went wrong, flies each on this batch’s own runs, and ranks those that help."
      >
        <Button variant="primary" onclick={() => attempt(() => api.searches.suggest({ batch: batchId }))}>
          Measure what helps
        </Button>
        <Button onclick={() => (asking = true)}>Options…</Button>
      </EmptyState>
    {/if}
  {/snippet}
</Loaded>
{#if asking}
  <FormDialog
    title="Measure what helps"
    action="Search"
    submit={() => api.searches.suggest({ batch: batchId, measure, runs, ...fleet })}
    onclose={() => (asking = false)}
  >
    <Field label="Improve">
      {#snippet children(control)}
        <select {...control} bind:value={measure}>
          <option value={undefined}>Whatever goes wrong the most</option>
          {#each aimsOf(batch.scenario) as aim (aim)}<option value={aim}>{aimLabel(aim)}</option>{/each}
        </select>
      {/snippet}
    </Field>
    <NumberField
      label="Runs to measure each on"
      min={1}
      max={LIMITS.runsPerSearch}
      step={1}
      bind:value={runs}
    />
    <FleetFields bind:fleet />
  </FormDialog>
{/if}
