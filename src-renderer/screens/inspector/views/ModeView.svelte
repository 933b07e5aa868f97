<script lang="ts">
  import { MODE_COLOURS } from '@core/drawing/colours';
  import { modeLabel } from '@core/guidance/modes';
  import { modeAt, sampleAt } from '@core/replay/samples';
  import ModeDiagram from '../../../components/ModeDiagram.svelte';
  import Swatch from '../../../components/Swatch.svelte';
  import type { Replay } from '../replay';
  import Panel from './Panel.svelte';

  const { replay, time }: { replay: Replay; time: number } = $props();
  const { trace } = $derived(replay);
  const sample = $derived(sampleAt(trace, time));
  const mode = $derived(modeAt(trace, sample));
  const carried = $derived(trace.channels.carrying[sample]);
  const taken = $derived(new Set(trace.result.timeline.map(({ transition }) => transition)));
</script>

<Panel title="State machine">
  {#snippet aside()}
    <Swatch
      colour={MODE_COLOURS[mode]}
      label="{modeLabel(mode)}{carried >= 0 ? `, carrying target ${carried + 1}` : ''}"
    />
  {/snippet}
  <div><ModeDiagram activeMode={mode} {taken} /></div>
</Panel>

<style>
  div {
    position: absolute;
    inset: 0 10px 8px;
    display: flex;
    align-items: center;
  }
</style>
