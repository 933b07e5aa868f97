<!-- @component A list of requirements to edit, and the patterns that add to it. -->
<script lang="ts">
  import { LIMITS } from '@core/limits';
  import { wholeLogic } from '@core/logic/inherit';
  import { scopeOf } from '@core/logic/references';
  import { FIELD_NAMES } from '@core/scenario/fields';
  import { requirementNameComplaint } from '@core/scenario/requirements';
  import type { Requirements, Scenario } from '@core/scenario/schema';
  import { tick } from 'svelte';
  import PatternForm from './PatternForm.svelte';
  import RequirementFields from './RequirementFields.svelte';

  interface Props {
    requirements: Requirements;
    /** It may hold mistakes. */
    logic: Scenario['logic'];
    /** Changes with the same `typed` undo as one. */
    onchange(requirements: Requirements, typed?: string): void;
  }
  const { requirements, logic, onchange }: Props = $props();
  const scope = $derived(scopeOf(wholeLogic(logic), FIELD_NAMES));
  const entries = $derived(Object.entries(requirements));

  /** In its place; with nothing, it goes. */
  const replaced = (name: string, ...by: typeof entries): Requirements =>
    Object.fromEntries(entries.flatMap((entry) => (entry[0] === name ? by : [entry])));

  function rename(name: string, wanted: string): string | undefined {
    if (wanted === name) return undefined;
    const complaint =
      requirementNameComplaint(wanted, []) ?? (wanted in requirements ? 'is taken.' : undefined);
    if (complaint) return `It stays ${name}: this ${complaint}`;
    onchange(replaced(name, [wanted, requirements[name]]));
    return undefined;
  }

  async function add(stem: string, formula: string): Promise<void> {
    let name = stem;
    for (let copy = 2; name in requirements; copy++) name = `${stem}-${copy}`;
    onchange({ ...requirements, [name]: { formula } });
    await tick();
    document.getElementById(`field-requirements.${name}${formula === '' ? '.formula' : ''}`)?.focus();
  }
</script>

<div class="stack">
  <!-- Keyed by place, so that renaming one leaves the keyboard where it is. -->
  {#each entries as [name, requirement], place (place)}
    <RequirementFields
      {name}
      {requirement}
      {scope}
      rename={(wanted) => rename(name, wanted)}
      change={(changed, typed) => onchange(changed ? replaced(name, [name, changed]) : replaced(name), typed)}
    />
  {/each}
  <PatternForm {add} disabled={entries.length >= LIMITS.requirements} />
</div>
