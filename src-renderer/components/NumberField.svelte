<!-- @component Inside a form, the browser refuses to submit a value outside `min`, `max` and `step`. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'type'> {
    label: string;
    unit?: string;
    help?: string;
    error?: string;
    /** Null while the box is empty. */
    value: number | null;
  }
  let { label, unit, help, error, value = $bindable(), ...rest }: Props = $props();
  let input = $state<HTMLInputElement>();
  const complaint = $derived(value === undefined ? '' : input?.validationMessage);
</script>

<Field {label} {unit} {help} error={error || complaint}>
  {#snippet children(control)}
    <input type="number" step="any" required {...control} {...rest} bind:value bind:this={input} />
  {/snippet}
</Field>
