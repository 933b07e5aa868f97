<!-- @component What a run drew for the scenario's dispersed fields. -->
<script lang="ts">
  import { dispersedKeys } from '@core/mission/dispersions';
  import { findField } from '@core/scenario/fields';
  import type { Replay } from './replay';

  const { replay }: { replay: Replay } = $props();
  const drawn = $derived(
    dispersedKeys(replay.scenario)
      .map((key, i) =>
        `${key} ${+replay.trace.result.dispersed[i].toPrecision(4)} ${findField(key)?.unit}`.trim(),
      )
      .join(', '),
  );
</script>

{#if drawn}<p class="small truncate" title={drawn}>This run drew {drawn}.</p>{/if}
