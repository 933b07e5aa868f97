<!-- @component The mode timeline of one flight or two. Dragging along it scrubs. -->
<script lang="ts">
  import { modeLabel } from '@core/logic/machine';
  import { modeAt, sampleAt } from '@core/replay/samples';
  import type { Replay } from '../replay';
  import type { Cursor } from './cursor.svelte';
  import ModeStrip from './ModeStrip.svelte';
  import TimeAxis from './TimeAxis.svelte';

  interface Props {
    cursor: Cursor;
    replays: Replay[];
    /** A moment to mark, in s: where two flights part, or a requirement breaks. */
    parting?: number;
  }
  const { cursor, replays, parting }: Props = $props();
  let hovered = $state<number>();
  const share = (time: number): string => `${(100 * time) / cursor.duration}%`;
  const described = (time: number): string =>
    `${time.toFixed(1)} s, ${replays.map(({ trace }) => modeLabel(modeAt(trace, sampleAt(trace, time)))).join(' / ')}`;

  function hover({ currentTarget, clientX }: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    hovered = cursor.duration * Math.min(1, Math.max(0, (clientX - left) / width));
  }
</script>

<div class="timeline">
  {#each replays as replay, i (i)}
    <div class="lane">
      {#if replays.length > 1}<span class="letter">{'AB'[i]}</span>{/if}
      <ModeStrip {replay} duration={cursor.duration} />
    </div>
  {/each}
  <TimeAxis from={0} to={cursor.duration} />
  {#if cursor.zoomed}
    <div
      class="window"
      style:left={share(cursor.view[0])}
      style:width={share(cursor.view[1] - cursor.view[0])}
    ></div>
  {/if}
  {#if parting !== undefined}<div class="parting" style:left={share(parting)}></div>{/if}
  <div class="cursor" style:left={share(cursor.time)}></div>
  {#if hovered !== undefined}
    <span class="tip small number" style:left={share(hovered)} style:translate="-{share(hovered)}">
      {described(hovered)}
    </span>
  {/if}
  <input
    type="range"
    aria-label="Time"
    aria-valuetext={described(cursor.time)}
    min="0"
    max={cursor.duration}
    step="any"
    value={cursor.time}
    oninput={(event) => cursor.seek(event.currentTarget.valueAsNumber)}
    onpointermove={hover}
    onpointerleave={() => (hovered = undefined)}
  />
</div>

<style>
  .timeline {
    position: relative;
    display: grid;
  }
  .timeline:has(.letter) {
    margin-left: 16px;
  }
  .letter {
    position: absolute;
    left: -16px;
    font-weight: 620;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: 3px;
    outline-offset: 2px;
    appearance: none;
    background: none;
    cursor: ew-resize;
  }
  /* The thumb has no width, so that the pointer and the drawn cursor agree. */
  input::-webkit-slider-thumb {
    width: 0;
    appearance: none;
  }
  input::-moz-range-thumb {
    width: 0;
    border: 0;
  }
  .cursor,
  .parting,
  .window {
    position: absolute;
    top: 2px;
    bottom: 13px;
  }
  .cursor {
    width: 3px;
    border-radius: 2px;
    background: var(--text);
    box-shadow: 0 0 0 1px var(--surface);
    translate: -50%;
  }
  .parting {
    border-left: 2px dotted var(--text);
    translate: -50%;
  }
  .window {
    border: 1.5px solid var(--accent);
    border-radius: 3px;
  }
  .tip {
    position: absolute;
    bottom: 100%;
    padding: 1px 7px;
    border-radius: 4px;
    background: var(--text);
    color: var(--surface);
    pointer-events: none;
  }
</style>
