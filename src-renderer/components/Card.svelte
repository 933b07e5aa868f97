<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    subtitle?: string;
    /** No padding, for a table or a canvas that reaches the edges. */
    flush?: boolean;
    actions?: Snippet;
    children: Snippet;
  }
  const { title, subtitle, flush, actions, children }: Props = $props();
</script>

<section aria-label={title}>
  {#if title || actions}
    <header>
      <div class="spacer">
        {#if title}<h2>{title}</h2>{/if}
        {#if subtitle}<p class="muted small">{subtitle}</p>{/if}
      </div>
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </header>
  {/if}
  <div class="body" class:flush>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  header {
    display: flex;
    align-items: flex-start;
    gap: 12px;
    padding: 12px 16px 8px;
  }
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 10px;
    min-height: 0;
    padding: 14px 16px;
  }
  header + .body {
    padding-top: 2px;
  }
  .body:has(> :global(table)) {
    overflow-x: auto;
  }
  .body.flush {
    --table-inset: 16px;
    gap: 0;
    padding: 0;
    overflow: auto;
    border-radius: inherit;
  }
</style>
