<!-- @component Makes a requirement from a sentence with blanks. -->
<script lang="ts">
  import { exampleOf, type PatternName, PATTERNS } from '@core/expressions/patterns';
  import Plus from '@lucide/svelte/icons/plus';
  import Button from '../../components/Button.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import ConditionPicker from './ConditionPicker.svelte';

  const { add, disabled }: { add(name: string, formula: string): void; disabled: boolean } = $props();
  const OPTIONS = Object.entries(PATTERNS).map(([value, { label }]) => ({
    value: value as PatternName,
    label,
  }));
  let name = $state<PatternName>('never');
  let blanks = $state(exampleOf('never'));
  const formula = $derived(PATTERNS[name].formula(blanks));
  // An empty box gives null.
  const isFilled = $derived(!formula.includes('null') && blanks.seconds >= 0);

  function choose(chosen: PatternName): void {
    name = chosen;
    blanks = exampleOf(chosen);
  }
</script>

<div class="stack" role="group" aria-label="New requirement">
  <div class="row">
    <h3 class="spacer">New requirement</h3>
    <Segmented label="Pattern" options={OPTIONS} value={name} onchange={choose} />
  </div>
  <div class="row">
    {#each PATTERNS[name].sentence as part, place (place)}
      {#if typeof part === 'string'}<span>{part}</span>
      {:else if part.blank === 'seconds'}<input
          type="number"
          min="0"
          step="any"
          aria-label="Seconds"
          bind:value={blanks.seconds}
        />
      {:else}<ConditionPicker
          label={part.blank === 'trigger' ? 'Trigger' : 'Condition'}
          bind:condition={blanks[part.blank]}
        />
      {/if}
    {/each}
  </div>
  <div class="row">
    <Button
      small
      icon={Plus}
      disabled={disabled || !isFilled}
      onclick={() => add(`${blanks.condition.signal}-${name}`, formula)}
    >
      Add
    </Button>
    <code class="muted spacer">{isFilled ? formula : ''}</code>
    <Button small variant="quiet" {disabled} onclick={() => add('requirement', '')}>Write a formula</Button>
  </div>
</div>

<style>
  .stack {
    --gap: 8px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  input {
    width: 76px;
  }
</style>
