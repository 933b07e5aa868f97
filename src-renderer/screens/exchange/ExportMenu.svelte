<!-- @component An Export button that opens a list of files to save. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { tick } from 'svelte';
  import Button from '../../components/Button.svelte';
  import { type ExportChoice, save } from './save';

  const { choices }: { choices: ExportChoice[] } = $props();
  const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };
  let root: HTMLElement;
  let open = $state(false);
  let saving = $state(0);

  const items = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('[role=menuitem]')];

  async function show(): Promise<void> {
    open = true;
    await tick();
    items()[0].focus();
  }

  function close(): void {
    root.querySelector('button')?.focus();
    open = false;
  }

  function closeFromOutside({ target }: Event): void {
    if (!root.contains(target as Node)) open = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    const all = items();
    const step = STEPS[event.key];
    if (step) all.at((all.indexOf(event.target as HTMLElement) + step) % all.length)?.focus();
    else if (event.key === 'Home' || event.key === 'End') all.at(event.key === 'Home' ? 0 : -1)?.focus();
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  }

  async function choose(choice: ExportChoice): Promise<void> {
    close();
    saving++;
    await save(choice);
    saving--;
  }
</script>

<svelte:document onpointerdown={closeFromOutside} onfocusin={closeFromOutside} />

<div class="export" bind:this={root}>
  <Button icon={Download} aria-haspopup="menu" aria-expanded={open} onclick={open ? close : show}>
    {saving > 0 ? 'Exporting…' : 'Export'}
  </Button>
  {#if open}
    <div role="menu" aria-label="Export" tabindex="-1" {onkeydown}>
      {#each choices as choice (choice.title)}
        <button type="button" role="menuitem" tabindex="-1" onclick={() => choose(choice)}>
          <strong>{choice.title}</strong>
          <span class="extension muted">.{choice.request.format}</span>
          <span class="detail muted small">{choice.detail}</span>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .export {
    position: relative;
  }
  [role='menu'] {
    position: absolute;
    top: calc(100% + 4px);
    right: 0;
    z-index: 20;
    width: 340px;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  button {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: baseline;
    width: 100%;
    padding: 7px 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
  }
  button:hover,
  button:focus-visible {
    background: var(--hover);
    outline-offset: -2px;
  }
  .extension {
    font: 11px var(--mono);
  }
  .detail {
    grid-column: 1 / -1;
  }
</style>
