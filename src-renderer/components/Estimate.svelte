<!-- @component An estimate with its 95% interval, showing only the digits that the interval supports. -->
<script lang="ts">
  import { formatEstimate, type NumberStyle } from '@core/drawing/format';

  interface Props extends NumberStyle {
    value: number;
    interval: readonly [number, number];
    /** Put the interval on a line of its own, as in a Stat. */
    stacked?: boolean;
  }
  const { value, interval, unit = '%', signed, stacked }: Props = $props();
  const text = $derived(formatEstimate(value, interval, { unit, signed }));
</script>

<span class="number">
  {text.value}
  <span class="interval" class:stacked title="95% interval">({text.interval})</span>
</span>

<style>
  .interval {
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
    letter-spacing: 0;
  }
  .stacked {
    display: block;
  }
</style>
