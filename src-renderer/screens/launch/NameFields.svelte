<script lang="ts">
  import Field from '../../components/Field.svelte';
  import TextField from '../../components/TextField.svelte';

  /** With a `fallback` the name may be left empty. */
  let {
    name = $bindable(),
    notes = $bindable(),
    fallback,
  }: { name: string; notes: string; fallback?: string } = $props();
</script>

<TextField
  label="Name"
  maxlength={200}
  required={fallback === undefined}
  placeholder={fallback}
  bind:value={name}
/>
<Field label="Notes">
  {#snippet children(control)}
    <textarea
      {...control}
      rows="2"
      maxlength="10000"
      placeholder="What is this batch meant to show?"
      bind:value={notes}></textarea>
  {/snippet}
</Field>
