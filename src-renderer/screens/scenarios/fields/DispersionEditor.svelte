<!-- @component The distribution that each run draws one field from. -->
<script lang="ts">
  import { reshaped, withDispersion } from '@core/planning/field-edits';
  import type { Field } from '@core/scenario/fields';
  import type { Dispersion } from '@core/scenario/schema';
  import type { Editor } from '../editor.svelte';
  import NumberBox from './NumberBox.svelte';

  const { editor, field, dispersion }: { editor: Editor; field: Field; dispersion: Dispersion } = $props();
  const LABELS = { mean: 'Mean', sd: 'Standard dev.', min: 'Least', max: 'Greatest' };
  const parameters = $derived(Object.entries(LABELS).filter(([name]) => name in dispersion));

  function set(changed: Dispersion, gesture?: string): void {
    editor.change(withDispersion(editor.scenario, field.key, changed), gesture);
  }
</script>

<div role="group" aria-label="Distribution of {field.label}">
  <label>
    <span class="muted small">Distribution</span>
    <select
      value={dispersion.distribution}
      onchange={(event) => set(reshaped(dispersion, event.currentTarget.value as Dispersion['distribution']))}
    >
      <option value="uniform">Uniform</option>
      <option value="normal">Normal</option>
    </select>
  </label>
  {#each parameters as [name, label] (name)}
    <label>
      <span class="muted small truncate">{label}</span>
      <NumberBox
        value={dispersion[name as keyof Dispersion]}
        aria-describedby="note-{field.key}"
        typed={(value) => set({ ...dispersion, [name]: value }, `${field.key} ${name}`)}
        left={editor.endGesture}
      />
    </label>
  {/each}
</div>

<style>
  div {
    --control-height: 26px;
    display: grid;
    grid-template-columns: 92px repeat(4, minmax(0, 1fr));
    gap: 6px;
    margin-block: 2px 4px;
  }
  label {
    display: grid;
  }
  select {
    padding: 2px 4px;
  }
</style>
