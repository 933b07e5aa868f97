<script lang="ts">
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import { hideTooltip, shownTooltip } from './tooltip.svelte';

  const OFFSET = 16;
  const shown = $derived(shownTooltip());
  let width = $state(0);
  let height = $state(0);

  /** Beside the point, on whichever side has room. */
  function place(at: number, size: number, room = Infinity): string {
    return `${Math.max(0, at + OFFSET + size > room - 8 ? at - OFFSET - size : at + OFFSET)}px`;
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && hideTooltip()} />

{#if shown}
  <div
    role="tooltip"
    bind:offsetWidth={width}
    bind:offsetHeight={height}
    style:left={place(shown.x, width, innerWidth.current)}
    style:top={place(shown.y, height, innerHeight.current)}
  >
    {#each shown.lines() as line, i (i)}<p>{line}</p>{/each}
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 20;
    width: max-content;
    max-width: 360px;
    padding: 8px 11px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: 12px;
    pointer-events: none;
  }
  p:first-child {
    font-weight: 620;
  }
</style>
