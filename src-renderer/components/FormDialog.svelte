<!-- @component A dialog of fields. It closes when `submit` succeeds, and otherwise shows why and keeps what was typed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '../frame/feedback.svelte';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Notice from './Notice.svelte';

  interface Props {
    title: string;
    /** The verb on the button that submits. */
    action: string;
    wide?: boolean;
    submit(): Promise<unknown>;
    onclose(): void;
    children: Snippet;
  }
  const { title, action, wide, submit, onclose, children }: Props = $props();
  let busy = $state(false);
  let problem = $state('');

  async function onsubmit(): Promise<void> {
    busy = true;
    await submit().then(onclose, (error) => (problem = messageOf(error)));
    busy = false;
  }
</script>

<Dialog {title} {wide} {onclose} {onsubmit}>
  {@render children()}
  {#if problem}<Notice tone="bad">{problem}</Notice>{/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={busy}>{action}</Button>
  {/snippet}
</Dialog>
