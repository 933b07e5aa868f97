<!-- @component The page around a replay: tighter than other screens, since every view must fit at once. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="page fill">{@render children()}</div>

<style>
  .page {
    --gap: 8px;
    max-width: none;
    min-height: 760px;
    padding: 12px 16px;
  }
</style>
