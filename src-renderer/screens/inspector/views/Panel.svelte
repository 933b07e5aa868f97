<!-- @component One view of a replay, which can be enlarged to cover its neighbours. -->
<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Minimize2 from '@lucide/svelte/icons/minimize-2';
  import type { Snippet } from 'svelte';
  import Button from '../../../components/Button.svelte';

  interface Props {
    title: string;
    /** Beside the title: a reading, or controls. */
    aside?: Snippet;
    children: Snippet;
  }
  const { title, aside, children }: Props = $props();
  let enlarged = $state(false);
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (enlarged = false)} />

<section class="view" class:enlarged aria-label={title}>
  <header>
    <h2>{title}</h2>
    <div class="aside muted small">{@render aside?.()}</div>
    <Button
      small
      variant="quiet"
      icon={enlarged ? Minimize2 : Maximize2}
      label="{enlarged ? 'Shrink' : 'Enlarge'}: {title}"
      onclick={() => (enlarged = !enlarged)}
    />
  </header>
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  /* It fills the nearest `.views`, whose other panels leave the tab order meanwhile. */
  .enlarged {
    position: absolute;
    inset: 0;
  }
  :global(.views:has(.enlarged)) section:not(.enlarged) {
    visibility: hidden;
  }
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: 30px;
    padding: 0 3px 0 12px;
  }
  h2 {
    font-size: 12.5px;
    white-space: nowrap;
  }
  .aside {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: flex-end;
    gap: 2px;
    min-width: 0;
    font-variant-numeric: tabular-nums;
  }
  .body {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
