<!-- @component A box for a number that leaves what is being typed alone, and follows undo and dragging. -->
<script lang="ts">
  import { typedNumber } from '@core/planning/field-edits';
  import { untrack } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    value: unknown;
    /** Given the text itself when that is no number. */
    typed: (value: number | string) => void;
    /** Leaving the box with text that was not taken puts the value back. */
    left: () => void;
  }
  const { value, typed, left, ...rest }: Props = $props();
  const current = $derived(value);
  let text = $state('');

  function follow(): void {
    if (typedNumber(untrack(() => text)) !== current) text = String(current ?? '');
  }
  $effect.pre(follow);
</script>

<input
  inputmode="decimal"
  autocomplete="off"
  spellcheck="false"
  {...rest}
  bind:value={text}
  oninput={(event) => typed(typedNumber(event.currentTarget.value))}
  onblur={() => {
    left();
    follow();
  }}
/>

<style>
  input:not([type='checkbox']) {
    --control-height: 26px;
    width: 100%;
    padding-block: 2px;
    font-variant-numeric: tabular-nums;
    text-align: right;
    text-overflow: ellipsis;
  }
</style>
