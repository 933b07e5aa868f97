<script lang="ts">
  import { roundTicks } from '../../../components/plan/ticks';

  const { from, to }: { from: number; to: number } = $props();
  let width = $state(0);
</script>

<div aria-hidden="true" bind:clientWidth={width}>
  {#each roundTicks(from, to, width / 64) as tick (tick)}
    {@const share = (tick - from) / (to - from)}
    <span style:left="{100 * share}%" style:translate="{share < 0.02 ? 0 : share > 0.97 ? -100 : -50}%">
      {tick} s
    </span>
  {/each}
</div>

<style>
  div {
    position: relative;
    height: 16px;
    color: var(--muted);
    font-size: 10.5px;
  }
  span {
    position: absolute;
    white-space: nowrap;
  }
</style>
