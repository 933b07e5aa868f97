<script lang="ts">
  import { LIMITS } from '@core/limits';
  import { variableKey } from '@core/logic/document';
  import { getValue } from '@core/paths';
  import { fieldTitle } from '@core/scenario/field-text';
  import { applicableGroups, findField } from '@core/scenario/fields';
  import type { Scenario } from '@core/scenario/schema';
  import { valueText } from '@core/search/settings';
  import {
    defaultCheckRuns,
    defaultSearchRuns,
    FEWEST_SEARCH_RUNS,
    isFlag,
    MISSION_TIME,
    objectivesOf,
    type TunedField,
    whyUntunable,
  } from '@core/search/tune/problem';
  import { objectiveLabel } from '@core/search/words';
  import { countOf } from '@core/wording';
  import X from '@lucide/svelte/icons/x';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { resource } from '../../components/resource.svelte';
  import { api } from '../../service/client';
  import { loadScenario } from '../scenarios/scenario-source';
  import StudyForm, { type StudyRequest } from '../studies/StudyForm.svelte';
  import { draftAround, readDraft } from '../sweeps/axis-draft';

  const { reference }: { reference: string } = $props();
  const scenario = resource(() => loadScenario(reference));
  let fields = $state<TunedField[]>([]);
  let objective = $state('success');
  let minSuccess = $state<number | null>(null);
  // It follows the number of fields until it is edited.
  let runs = $derived(defaultSearchRuns(fields.length));

  // Another scenario may lack a variable or a requirement that was chosen.
  const chosen = $derived(fields.filter(({ key }) => getValue(scenario.value, key) !== undefined));
  const aim = $derived(
    scenario.value && objectivesOf(scenario.value).includes(objective) ? objective : 'success',
  );

  function groupsOf(of: Scenario): { label: string; keys: string[] }[] {
    const groups = applicableGroups(of).filter(({ key }) => key !== 'logic');
    return [
      ...groups.map(({ label, fields: all }) => ({ label, keys: all.map(({ key }) => key) })),
      { label: 'Variables', keys: Object.keys(of.logic.variables).map(variableKey) },
    ]
      .map(({ label, keys }) => ({
        label,
        keys: keys.filter((key) => !whyUntunable(of, key) && !fields.some((field) => field.key === key)),
      }))
      .filter(({ keys }) => keys.length > 0);
  }

  function add(of: Scenario, select: HTMLSelectElement): void {
    const key = select.value;
    const values = isFlag(of, key) ? [] : readDraft(draftAround(of, key)).axis.values.sort((a, b) => a - b);
    fields.push({ key, low: values.at(0), high: values.at(-1) });
    select.value = '';
  }

  async function launch(request: StudyRequest): Promise<string> {
    const least = aim === 'success' ? undefined : (minSuccess ?? undefined);
    return `/searches/${(await api.searches.tune({ ...request, fields: $state.snapshot(chosen), objective: aim, minSuccess: least, runs })).id}`;
  }
</script>

<StudyForm
  {reference}
  {scenario}
  {launch}
  action="Tune"
  ready={chosen.length > 0}
  remark="Then {countOf(defaultCheckRuns(runs), 'fresh run')} check the winner."
>
  {#snippet children(of)}
    <div class="pair">
      <Field label="Aim" help="Subject to each requirement’s “at least”.">
        {#snippet children(control)}
          <select {...control} bind:value={() => aim, (picked) => (objective = picked)}>
            {#each objectivesOf(of) as one (one)}<option value={one}>
                {one === MISSION_TIME ? 'Minimise' : 'Maximise'}: {objectiveLabel(one)}
              </option>{/each}
          </select>
        {/snippet}
      </Field>
      {#if aim !== 'success'}
        <NumberField
          label="Success, at least"
          placeholder="The start’s, less 0.02"
          required={false}
          min={0}
          max={1}
          bind:value={minSuccess}
        />
      {/if}
    </div>
    {#each chosen as field (field.key)}
      {@const [title, unit] = [fieldTitle(field.key), findField(field.key)?.unit]}
      <div class="field" role="group" aria-label={title}>
        <span>
          {title}
          <span class="muted small">now {valueText(field.key, getValue(of, field.key) as number)}</span>
        </span>
        {#if isFlag(of, field.key)}<span class="muted flag">On or off</span>
        {:else}
          <input type="number" step="any" required aria-label="From {unit}" bind:value={field.low} />
          <input type="number" step="any" required aria-label="To {unit}" bind:value={field.high} />
        {/if}
        <Button
          small
          variant="quiet"
          icon={X}
          label="Do not vary {title}"
          onclick={() => fields.splice(fields.indexOf(field), 1)}
        />
      </div>
    {/each}
    {#if chosen.length < LIMITS.tunedFields}
      <select aria-label="Add a field to vary" onchange={({ currentTarget }) => add(of, currentTarget)}>
        <option value="">Add a field to vary…</option>
        {#each groupsOf(of) as { label, keys } (label)}
          <optgroup {label}>
            {#each keys as key (key)}<option value={key}>{fieldTitle(key)}</option>{/each}
          </optgroup>
        {/each}
      </select>
    {/if}
  {/snippet}
  {#snippet size()}<NumberField
      label="Runs for the search"
      min={FEWEST_SEARCH_RUNS}
      max={LIMITS.runsPerSearch}
      step={1}
      bind:value={runs}
    />{/snippet}
</StudyForm>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 84px 84px auto;
    align-items: center;
    gap: 8px;
  }
  .flag {
    grid-column: span 2;
  }
</style>
