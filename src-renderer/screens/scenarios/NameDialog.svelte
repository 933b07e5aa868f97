<!-- @component Asks for a scenario's name. It stays open if `submit` fails. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import { messageOf } from '../../frame/feedback.svelte';

  interface Props {
    title: string;
    action: string;
    name: string;
    submit: (name: string) => Promise<void>;
    onclose: () => void;
    children?: Snippet;
  }
  let { title, action, name, submit, onclose, children }: Props = $props();
  let error = $state('');
  let busy = $state(false);

  async function onsubmit(): Promise<void> {
    busy = true;
    try {
      await submit(name.trim());
      onclose();
    } catch (thrown) {
      error = messageOf(thrown);
    }
    busy = false;
  }
</script>

<Dialog {title} {onclose} {onsubmit}>
  <TextField
    label="Name"
    maxlength={200}
    {error}
    bind:value={name}
    onfocus={(event) => event.currentTarget.select()}
  />
  {@render children?.()}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={busy || !name.trim()}>{action}</Button>
  {/snippet}
</Dialog>
