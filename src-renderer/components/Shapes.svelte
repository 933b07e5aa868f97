<svelte:options namespace="svg" />

<script lang="ts">
  import type { Shape } from '@core/drawing/shapes';

  const { shapes }: { shapes: Shape[] } = $props();
</script>

{#each shapes as { tag, attributes, text }, i (i)}
  <svelte:element this={tag} {...attributes}>{text}</svelte:element>
{/each}
