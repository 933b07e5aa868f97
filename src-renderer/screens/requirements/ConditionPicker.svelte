<!-- @component One condition in plain words: a signal and, for a number, what it is held against. -->
<script lang="ts">
  import { type Condition, TESTS } from '@core/expressions/patterns';
  import { COMPARISON_WORDS, SIGNAL_WORDS } from '@core/expressions/sentence';
  import { SIGNAL_NAMES, SIGNALS } from '@core/expressions/signals';

  let { label, condition = $bindable() }: { label: string; condition: Condition } = $props();
  const SUBJECTS = SIGNAL_NAMES.flatMap((signal) =>
    [SIGNAL_WORDS[signal]].flat().map((words, place) => ({ signal, truth: place === 0, words })),
  );
  const { type, unit } = $derived(SIGNALS[condition.signal]);
  const chosen = $derived(
    SUBJECTS.findIndex(({ signal, truth }) => signal === condition.signal && truth === condition.truth),
  );

  function choose(place: number): void {
    const { signal, truth } = SUBJECTS[place];
    condition = { ...condition, signal, truth };
  }
</script>

<select aria-label={label} bind:value={() => chosen, choose}>
  {#each SUBJECTS as { words }, place (words)}<option value={place}>{words}</option>{/each}
</select>
{#if type === 'number'}
  <span class="row">
    <select aria-label="{label}: test" bind:value={condition.test}>
      {#each TESTS as test (test)}<option value={test}>{COMPARISON_WORDS[test]?.[0]}</option>{/each}
    </select>
    <input type="number" step="any" aria-label="{label}: value" bind:value={condition.value} />
    {unit}
  </span>
{/if}

<style>
  input {
    width: 76px;
  }
</style>
