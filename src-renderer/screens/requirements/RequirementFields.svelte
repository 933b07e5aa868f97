<!-- @component One requirement being edited, with its formula read back as a sentence. -->
<script lang="ts">
  import type { Scope } from '@core/expressions/check';
  import { ExpressionError } from '@core/expressions/expression';
  import { sentenceOf } from '@core/expressions/sentence';
  import { readFormula } from '@core/scenario/requirements';
  import type { Requirements } from '@core/scenario/schema';
  import Trash from '@lucide/svelte/icons/trash';
  import Button from '../../components/Button.svelte';
  import ExpressionBox from '../../components/ExpressionBox.svelte';
  import Field from '../../components/Field.svelte';

  interface Props {
    name: string;
    requirement: Requirements[string];
    scope: Scope;
    /** `typed` names a box whose changes undo as one. Null removes the requirement. */
    change(requirement: Requirements[string] | null, typed?: string): void;
    /** Gives the reason if the name will not do. */
    rename(name: string): string | undefined;
  }
  const { name, requirement, scope, change, rename }: Props = $props();
  const { formula, atLeast } = $derived(requirement);
  const key = $derived(`requirements.${name}`);
  let nameError = $state<string>();

  const reading = $derived.by(() => {
    try {
      return { sentence: sentenceOf(readFormula(formula, scope), scope) };
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      return {
        error:
          formula.trim() === '' ? 'Write a formula, such as always (height < 3).' : `At ${error.message}`,
      };
    }
  });

  function setShare({ value, valueAsNumber }: HTMLInputElement): void {
    change(value === '' ? { formula } : { formula, atLeast: valueAsNumber }, `${key}.atLeast`);
  }
</script>

<div class="requirement" role="group" aria-label="Requirement {name}">
  <Field label="Name" id="field-{key}" error={nameError}>
    {#snippet children(control)}
      <input
        {...control}
        spellcheck="false"
        value={name}
        onchange={({ currentTarget }) => (nameError = rename(currentTarget.value.trim()))}
      />
    {/snippet}
  </Field>
  <Field
    label="Share of missions, at least"
    id="field-{key}.atLeast"
    error={(atLeast ?? 0) < 0 || (atLeast ?? 0) > 1 ? 'From 0 to 1, as in 0.99.' : undefined}
  >
    {#snippet children(control)}
      <input
        {...control}
        type="number"
        step="any"
        placeholder="no verdict"
        value={atLeast}
        oninput={({ currentTarget }) => setShare(currentTarget)}
      />
    {/snippet}
  </Field>
  <span class="remove">
    <Button variant="quiet" icon={Trash} label="Remove {name}" onclick={() => change(null)} />
  </span>
  <div class="formula">
    <ExpressionBox
      temporal
      label="Formula"
      id="field-{key}.formula"
      text={formula}
      {scope}
      help={reading.sentence}
      error={reading.error}
      store={(typed) => change({ ...requirement, formula: typed }, `${key}.formula`)}
    />
  </div>
</div>

<style>
  .requirement {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 170px auto;
    align-items: start;
    gap: 6px 10px;
    padding-bottom: 12px;
    border-bottom: 1px solid var(--border);
  }
  .remove {
    margin-top: 21px;
  }
  .formula {
    grid-column: 1 / -1;
  }
</style>
