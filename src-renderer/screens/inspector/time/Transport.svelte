<!-- @component Play, speed, scrub and jump to an event, with their shortcuts. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import { onDestroy } from 'svelte';
  import Button from '../../../components/Button.svelte';
  import type { Replay } from '../replay';
  import { pressOnCursor } from './cursor-keys';
  import { type Cursor, SPEEDS } from './cursor.svelte';
  import Timeline from './Timeline.svelte';

  const { cursor, replays, parting }: { cursor: Cursor; replays: Replay[]; parting?: number } = $props();

  const moments = $derived(
    replays
      .flatMap(({ moments }, i) =>
        moments.map((moment) => ({ ...moment, flight: replays.length > 1 ? `${'AB'[i]}: ` : '' })),
      )
      .sort((a, b) => a.time - b.time),
  );
  const times = $derived(moments.map(({ time }) => time));
  /** Of events that share a step, the list stays on the one that was chosen. */
  let chosen = $state(-1);
  const latest = $derived(
    times[chosen] === cursor.time ? chosen : times.filter((time) => time <= cursor.time + 1e-6).length - 1,
  );

  onDestroy(() => cursor.pause());
</script>

<svelte:window onkeydown={(event) => pressOnCursor(event, cursor, times, replays[0].trace.interval)} />

<section aria-label="Playback">
  <div class="row">
    <Button
      small
      variant="quiet"
      icon={SkipBack}
      label="Previous event"
      onclick={() => cursor.jump(times, -1)}
    />
    <Button
      small
      variant="primary"
      icon={cursor.playing ? Pause : Play}
      style="width: 72px"
      onclick={cursor.toggle}
    >
      {cursor.playing ? 'Pause' : 'Play'}
    </Button>
    <Button
      small
      variant="quiet"
      icon={SkipForward}
      label="Next event"
      onclick={() => cursor.jump(times, 1)}
    />
    <select aria-label="Speed" bind:value={cursor.speed}>
      {#each SPEEDS as speed (speed)}<option value={speed}>{speed}×</option>{/each}
    </select>
    <span class="clock number" role="timer">
      <strong>{cursor.time.toFixed(2)}</strong>
      <span class="muted">/ {cursor.duration.toFixed(2)} s</span>
    </span>
    <select
      class="events"
      aria-label="Jump to an event"
      value={latest}
      onchange={(event) => cursor.seek(times[(chosen = Number(event.currentTarget.value))])}
    >
      <option value={-1}>Start</option>
      {#each moments as { time, flight, title, detail }, i (i)}
        <option value={i}>
          {time.toFixed(2)} s · {flight}{title}{detail && ` (${detail.toLowerCase()})`}
        </option>
      {/each}
    </select>
    <span class="keys muted small truncate">
      <kbd>Space</kbd> play <kbd>←</kbd><kbd>→</kbd> 1 s <kbd>,</kbd><kbd>.</kbd> step <kbd>[</kbd><kbd>
        ]
      </kbd> event
    </span>
  </div>
  <Timeline {cursor} {replays} {parting} />
</section>

<style>
  section {
    --control-height: 25px;
    padding: 7px 12px 2px;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .row {
    flex-wrap: nowrap;
    gap: 5px;
    margin-bottom: 2px;
  }
  select {
    padding-block: 1px;
  }
  .clock {
    min-width: 132px;
    padding-right: 6px;
    text-align: right;
  }
  .events {
    flex: 0 1 330px;
  }
  .keys {
    flex: 1;
    text-align: right;
  }
  kbd {
    margin-left: 8px;
  }
  kbd + kbd:nth-of-type(odd) {
    margin-left: 2px;
  }
</style>
