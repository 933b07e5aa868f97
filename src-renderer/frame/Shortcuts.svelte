<!-- @component The keys that work on every screen, the menu's commands, and the dialog that lists the keys. -->
<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { importBatch, isDesktop, onMenuCommand } from '../service/client';
  import { theme } from '../theme/theme.svelte';
  import { attempt } from './feedback.svelte';
  import { navigate } from './router.svelte';

  const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  const MENU_KEYS = [
    [`${CONTROL}+1 to 5`, 'Home, Scenarios, Batches, Sweeps, Verification'],
    [`${CONTROL}+N`, 'New batch'],
    [`${CONTROL}+Shift+N`, 'New scenario'],
    [`${CONTROL}+O`, 'Import a batch'],
    [`${CONTROL}+Shift+L`, 'Switch light and dark'],
  ];
  const KEYS = [
    ...(isDesktop ? MENU_KEYS : []),
    [CONTROL === '⌘' ? '⌘+[ or ]' : 'Alt+← or →', 'Back or forward'],
    ['/', 'Search the batches'],
    ['↑ or ↓', 'Previous or next run in a table'],
    ['Arrows', 'Move over a map'],
    ['Ctrl+wheel', 'Zoom a diagram or a chart'],
    [`${CONTROL}+S`, 'Save the scenario'],
    [`${CONTROL}+Z`, 'Undo in the editor; with Shift, redo'],
    [`${CONTROL}+Enter`, 'Fly one mission from the editor'],
    ['Space', 'Play or pause a replay'],
    ['← or →', 'A second back or on; with Shift, ten'],
    [', or .', 'One step back or on'],
    ['[ or ]', 'Previous or next event'],
    ['+, − or 0', 'Zoom a replay’s charts in, out, or to fit'],
    ['?', 'This list'],
  ];
  let open = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    const typing = event.target instanceof Element && event.target.closest('input, textarea, select, dialog');
    if (typing || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    if (event.key === '?') open = true;
    if (event.key === '/') {
      event.preventDefault();
      const search = document.querySelector<HTMLElement>('main input[type="search"]');
      if (search) search.focus();
      else navigate('/batches?search=');
    }
  }

  $effect(() =>
    onMenuCommand(async (command) => {
      if (command === 'show-shortcuts') open = true;
      if (command === 'toggle-theme') theme.choice = theme.name === 'dark' ? 'light' : 'dark';
      const imported = command === 'import-batch' && (await attempt(importBatch));
      if (imported) navigate(`/batches/${imported.id}`);
    }),
  );
</script>

<svelte:window {onkeydown} />

<Button variant="quiet" icon={Keyboard} label="Keyboard shortcuts" onclick={() => (open = true)} />

{#if open}
  <Dialog title="Keyboard shortcuts" onclose={() => (open = false)}>
    <table class="dense">
      <tbody>
        {#each KEYS as [keys, effect] (keys)}
          <tr><th scope="row" class="truncate"><kbd>{keys}</kbd></th><td>{effect}</td></tr>
        {/each}
      </tbody>
    </table>
    {#snippet actions()}<Button onclick={() => (open = false)}>Close</Button>{/snippet}
  </Dialog>
{/if}
