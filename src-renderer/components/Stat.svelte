<!-- @component A headline figure in a tile. With `href` the whole tile leads to what is behind it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, note, href, children }: { label: string; note?: string; href?: string; children: Snippet } =
    $props();
</script>

<svelte:element this={href ? 'a' : 'div'} {href} class="stat">
  <span class="muted">{label}</span>
  <span class="value">{@render children()}</span>
  {#if note}<span class="muted small">{note}</span>{/if}
</svelte:element>

<style>
  .stat {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    align-self: stretch;
    min-width: 170px;
    padding: 11px 16px;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: inherit;
  }
  a.stat:hover {
    border-color: var(--accent);
    text-decoration: none;
  }
  .value {
    font-size: 24px;
    font-weight: 630;
    line-height: 1.35;
    letter-spacing: -0.02em;
  }
</style>
