<script lang="ts">
  import { matlabHint } from '@core/analysis/studies/sweep';
  import { fieldTitle, withUnit } from '@core/scenario/field-text';
  import { applicableGroups, findField, isNumeric } from '@core/scenario/fields';
  import { getValue } from '@core/paths';
  import type { Scenario } from '@core/scenario/schema';
  import { countOf } from '@core/wording';
  import Field from '../../components/Field.svelte';
  import TextField from '../../components/TextField.svelte';
  import { type AxisDraft, draftAround, readDraft } from './axis-draft';

  interface Props {
    label: string;
    valuesLabel: string;
    scenario: Scenario;
    /** Null for no axis, which only an `optional` one may be. */
    draft: AxisDraft | null;
    optional?: boolean;
  }
  let { label, valuesLabel, scenario, draft = $bindable(), optional }: Props = $props();

  function choose(key: string): void {
    draft = key ? draftAround(scenario, key) : null;
  }
</script>

<div class="pair">
  <Field
    {label}
    help={draft
      ? `Now ${withUnit(draft.key, getValue(scenario, draft.key) as number)}. ${findField(draft.key)?.help}`
      : undefined}
  >
    {#snippet children(control)}
      <select {...control} bind:value={() => draft?.key ?? '', choose}>
        {#if optional}<option value="">Nothing else</option>{/if}
        {#each applicableGroups(scenario) as group (group.key)}
          <optgroup label={group.label}>
            {#each group.fields.filter(isNumeric) as { key } (key)}<option value={key}>
                {fieldTitle(key)}
              </option>{/each}
          </optgroup>
        {/each}
      </select>
    {/snippet}
  </Field>
  {#if draft}
    {@const { axis, problem } = readDraft(draft)}
    <TextField
      label={valuesLabel}
      help="{countOf(axis.values.length, 'value')}. {matlabHint(draft.typed) ??
        'Write a list, from:to:count or from:to:count:log.'}"
      error={problem}
      required
      spellcheck="false"
      bind:value={() => draft?.typed ?? '', (typed) => (draft = { key: axis.key, typed })}
    />
  {/if}
</div>
