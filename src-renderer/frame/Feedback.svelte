<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { dismiss, feedback } from './feedback.svelte';

  const answer = (agreed: boolean): void => feedback.question?.answer(agreed);
</script>

<section class="toasts" aria-label="Messages" aria-live="polite">
  {#each feedback.toasts as toast (toast)}
    <div class="toast">
      <Notice tone={toast.tone}>
        {toast.message}
        {#snippet actions()}
          {#if toast.link}
            <Button small href={toast.link.href} onclick={() => dismiss(toast)}>{toast.link.label}</Button>
          {/if}
          <Button small variant="quiet" icon={X} label="Dismiss" onclick={() => dismiss(toast)} />
        {/snippet}
      </Notice>
    </div>
  {/each}
</section>

{#if feedback.question}
  {@const { title, message, action, danger } = feedback.question}
  <Dialog {title} onclose={() => answer(false)}>
    <p>{message}</p>
    {#snippet actions()}
      <Button onclick={() => answer(false)}>Cancel</Button>
      <Button variant={danger ? 'danger' : 'primary'} onclick={() => answer(true)}>{action}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .toasts {
    position: fixed;
    right: 18px;
    bottom: 18px;
    z-index: 10;
    display: grid;
    gap: 8px;
    width: 400px;
  }
  /* A replay's timeline has that corner. */
  :global(body:has([aria-label='Playback'])) .toasts {
    top: 52px;
    bottom: auto;
  }
  .toast {
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
</style>
