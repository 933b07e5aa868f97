<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    help?: string;
    error?: string;
    value: string;
  }
  let { label, help, error, value = $bindable(), ...rest }: Props = $props();
</script>

<Field {label} {help} {error}>
  {#snippet children(control)}<input {...control} {...rest} bind:value />{/snippet}
</Field>
