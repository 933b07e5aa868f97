<svelte:options namespace="svg" />

<script lang="ts">
  import type { Shape } from '@core/drawing/shapes';

  const { shapes }: { shapes: Shape[] } = $props();
</script>

<!-- The space parts the lines of a label for screen readers. -->
{#each shapes as { tag, attributes, text }, i (i)}
  <svelte:element this={tag} {...attributes}>{text && `${text} `}</svelte:element>
{/each}
