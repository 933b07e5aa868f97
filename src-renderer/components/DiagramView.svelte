<!-- @component The state machine to explore: hover or focus for figures, click for runs, zoom and export. -->
<script lang="ts">
  import type { DiagramEdge } from '@core/drawing/diagram-layout';
  import { diagramScene, type DiagramStyle } from '@core/drawing/diagram-scene';
  import { diagramSvg } from '@core/drawing/diagram-svg';
  import type { Mode } from '@core/guidance/modes';
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import { attempt } from '../frame/feedback.svelte';
  import { tooltip } from '../frame/tooltip.svelte';
  import { saveFile } from '../service/client';
  import { theme } from '../theme/theme.svelte';
  import Button from './Button.svelte';
  import type { Detail } from './diagram-details';
  import { svgToPng } from './png';
  import Shapes from './Shapes.svelte';
  import ZoomFrame from './ZoomFrame.svelte';

  interface Props {
    style: DiagramStyle;
    edgeDetail(edge: DiagramEdge): Detail;
    modeDetail?(mode: Mode): Detail;
    /** Written under an exported picture, which must stand alone. */
    caption: string;
    /** Without an extension. */
    fileName: string;
  }
  const { style, edgeDetail, modeDetail, caption, fileName }: Props = $props();
  const scene = $derived(diagramScene(style, theme.ink));

  function save(format: 'svg' | 'png'): void {
    const svg = diagramSvg(style, { caption });
    void attempt(async () => saveFile(`${fileName}.${format}`, format === 'svg' ? svg : await svgToPng(svg)));
  }
</script>

{#snippet part(detail: () => Detail, content: Snippet)}
  {@const { href, lines } = detail()}
  <a
    {href}
    role={href ? undefined : 'img'}
    tabindex="0"
    aria-label={lines.join('. ')}
    {@attach tooltip(() => detail().lines)}
  >
    {@render content()}
  </a>
{/snippet}

<ZoomFrame width={scene.width} height={scene.height} label="State machine">
  <svg viewBox="0 0 {scene.width} {scene.height}">
    <Shapes shapes={scene.key} />
    {#each scene.nodes as { name, mode, box, shapes } (name)}
      {#snippet node()}
        <rect class="halo" {...box} rx="9" />
        <Shapes {shapes} />
      {/snippet}
      {#if mode && modeDetail}{@render part(() => modeDetail(mode), node)}{:else}{@render node()}{/if}
      {#each scene.edges.filter(({ edge }) => edge.from === name) as drawn (drawn.edge.key)}
        {#snippet arrow()}
          <path class="halo" d={drawn.shaft} />
          <Shapes shapes={drawn.shapes} />
        {/snippet}
        {@render part(() => edgeDetail(drawn.edge), arrow)}
      {/each}
    {/each}
  </svg>
  {#snippet actions()}
    <Button small icon={Download} label="Export as SVG" onclick={() => save('svg')}>SVG</Button>
    <Button small icon={Download} label="Export as PNG" onclick={() => save('png')}>PNG</Button>
  {/snippet}
</ZoomFrame>

<style>
  svg {
    display: block;
  }
  .halo {
    fill: none;
    stroke: transparent;
    stroke-linecap: round;
    stroke-width: 11;
  }
  a,
  a:hover {
    outline: none;
    text-decoration: none;
  }
  a:hover .halo {
    stroke: var(--accent);
    stroke-opacity: 0.25;
  }
  a:focus-visible .halo {
    stroke: var(--accent);
    stroke-opacity: 0.65;
  }
</style>
