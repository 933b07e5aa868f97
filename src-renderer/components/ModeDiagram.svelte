<!-- @component The state machine, small, with one run's present mode and the transitions that it takes. -->
<script lang="ts">
  import { diagramScene } from '@core/drawing/diagram-scene';
  import { runStyle } from '@core/drawing/diagram-styles';
  import { type Mode, modeLabel } from '@core/guidance/modes';
  import { theme } from '../theme/theme.svelte';
  import Shapes from './Shapes.svelte';

  const { activeMode, taken }: { activeMode?: Mode; taken?: ReadonlySet<number> } = $props();
  // The time cursor sets the prop on every frame; this redraws only when the mode changes.
  const mode = $derived(activeMode);
  const scene = $derived(diagramScene(runStyle(mode, taken), theme.ink));
</script>

<svg
  viewBox="0 0 {scene.width} {scene.height}"
  role="img"
  aria-label="State machine{mode ? `, in ${modeLabel(mode)}` : ''}"
>
  <Shapes shapes={[...scene.edges, ...scene.nodes].flatMap(({ shapes }) => shapes)} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    min-height: 0;
    max-height: 100%;
  }
</style>
