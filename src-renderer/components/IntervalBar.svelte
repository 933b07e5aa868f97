<!-- @component One estimate and its interval on a scale, to fill a table cell. Rows that share a `domain` make a plot. -->
<script lang="ts">
  interface Props {
    interval: readonly [number, number];
    value?: number;
    domain: readonly [number, number];
    colour?: string;
    /** Draw a bar from the start of the scale, where the default is a dot. */
    bar?: boolean;
    /** A value to mark with a line, such as zero or a published figure. */
    reference?: number;
  }
  const { interval, value, domain, colour = 'var(--accent)', bar = false, reference }: Props = $props();

  function place(at: number): string {
    const share = (at - domain[0]) / (domain[1] - domain[0] || 1);
    return `${100 * Math.min(1, Math.max(0, share))}%`;
  }
  const [low, high] = $derived(interval.map(place));
</script>

<svg aria-hidden="true">
  {#if bar && value !== undefined}<rect y="3" height="12" rx="2" width={place(value)} fill={colour} />{/if}
  {#if !bar}<line x2="100%" y1="9" y2="9" stroke="var(--border)" />{/if}
  {#if reference !== undefined}
    <line class="reference" x1={place(reference)} x2={place(reference)} y1="-4" y2="22" />
  {/if}
  <g stroke={bar ? 'var(--text)' : colour} stroke-width={bar ? 1 : 2}>
    <line x1={low} x2={high} y1="9" y2="9" />
    <line x1={low} x2={low} y1="6" y2="12" />
    <line x1={high} x2={high} y1="6" y2="12" />
  </g>
  {#if !bar && value !== undefined}<circle cx={place(value)} cy="9" r="3.5" fill={colour} />{/if}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    min-width: 60px;
    height: 18px;
    overflow: visible;
    contain: size;
  }
  .reference {
    stroke: var(--muted);
    stroke-dasharray: 2 2;
  }
</style>
