<!-- @component Takes a file that is dropped anywhere on the app, and holds the dialog of one that needs it. -->
<script lang="ts">
  import { attempt, toast } from '../../../frame/feedback.svelte';
  import { closeFile, openedFile, openFile } from './open-file.svelte';

  let hovering = $state(false);
  const opened = $derived(openedFile());

  function ondragover(event: DragEvent): void {
    hovering = event.dataTransfer?.types.includes('Files') ?? false;
    if (hovering) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    const [file, another] = event.dataTransfer?.files ?? [];
    hovering = false;
    if (!file) return;
    event.preventDefault();
    if (another) toast('Drop one file at a time.', { tone: 'bad' });
    else void attempt(() => openFile(file), 'file');
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={({ relatedTarget }) => (hovering &&= !!relatedTarget)} />

{#if hovering}<div><p>Drop a flight plan, a scenario, a list or a log</p></div>{/if}
{#if opened}
  {#key opened}
    {#if 'plan' in opened}
      {#await import('./PlanDialog.svelte') then { default: PlanDialog }}<PlanDialog
          {...opened}
          onclose={closeFile}
        />{/await}
    {:else}
      {#await import('./ListDialog.svelte') then { default: ListDialog }}<ListDialog
          file={opened}
          onclose={closeFile}
        />{/await}
    {/if}
  {/key}
{/if}

<style>
  div {
    position: fixed;
    z-index: 10;
    inset: 8px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--surface) 80%, transparent);
    font-size: 18px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
