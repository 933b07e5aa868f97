<script lang="ts">
  import { LIMITS } from '@core/limits';
  import { DEFAULT_FALSIFY_RUNS } from '@core/search/falsify/falsify';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { resource } from '../../components/resource.svelte';
  import { href, router, setQuery } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import { loadScenario } from '../scenarios/scenario-source';
  import StudyForm from '../studies/StudyForm.svelte';

  const { reference }: { reference: string } = $props();
  const scenario = resource(() => loadScenario(reference));
  const names = $derived(Object.keys(scenario.value?.requirements ?? {}));
  const requirement = $derived(names.find((name) => name === router.query.get('requirement')) ?? names[0]);
  let runs = $state(DEFAULT_FALSIFY_RUNS);
  let keepGoing = $state(false);
</script>

<StudyForm
  {reference}
  {scenario}
  action="Search"
  ready={names.length > 0}
  launch={async (request) =>
    `/searches/${(await api.searches.falsify({ ...request, requirement, runs, keepGoing })).id}`}
>
  {#snippet children({ requirements })}
    {#if names.length === 0}
      <Notice>
        This scenario has no requirement to break.
        {#snippet actions()}<Button small href={href(`/scenarios/${reference}`, { view: 'requirements' })}>
            Write one
          </Button>{/snippet}
      </Notice>
    {:else}
      <Field label="Requirement" help={requirements[requirement].formula}>
        {#snippet children(control)}
          <select {...control} bind:value={() => requirement, (name) => setQuery({ requirement: name })}>
            {#each names as name (name)}<option>{name}</option>{/each}
          </select>
        {/snippet}
      </Field>
      <p class="muted">
        It varies what the scenario leaves to chance, within its ranges: dispersed fields, random placements,
        the noise, and when a fault strikes.
      </p>
      <label class="check">
        <input type="checkbox" bind:checked={keepGoing} />Spend every flight, even after a violation is found
      </label>
    {/if}
  {/snippet}
  {#snippet size()}<NumberField
      label="Flights, at most"
      min={1}
      max={LIMITS.runsPerSearch}
      step={1}
      bind:value={runs}
    />{/snippet}
</StudyForm>
