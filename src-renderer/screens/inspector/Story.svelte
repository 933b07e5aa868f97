<!-- @component The sentences that say how a flight went. Each one with a time can be watched. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Replay } from './replay';
  import { type Cursor, LEAD_IN } from './time/cursor.svelte';

  const { replay, cursor }: { replay: Replay; cursor: Cursor } = $props();

  function watch(time: number): void {
    cursor.seek(time - LEAD_IN);
    cursor.play();
  }
</script>

<ul aria-label="What happened">
  {#each replay.story as { time, text }, i (i)}
    <li>
      {#if i === 0}<strong>{text}</strong>{:else}{text}{/if}
      {#if time !== null}
        <button
          type="button"
          aria-label="Watch what happens at {time.toFixed(1)} s"
          onclick={() => watch(time)}
        >
          <Play size={10} />Watch
        </button>
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    line-height: 1.42;
    list-style: none;
  }
  li + li {
    margin-top: 2px;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    padding: 0 6px;
    border: 0;
    border-radius: 9px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 11.5px;
    font-weight: 550;
    cursor: pointer;
  }
  button:hover {
    text-decoration: underline;
  }
</style>
