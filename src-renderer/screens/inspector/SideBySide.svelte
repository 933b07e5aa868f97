<!-- @component Two flights on one time cursor, which opens where they part. -->
<script lang="ts">
  import { describeParting, findParting } from '@core/replay/parting';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import OutcomeLabel from '../../components/OutcomeLabel.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import type { Replay } from './replay';
  import SceneView from './scene/SceneView.svelte';
  import Story from './Story.svelte';
  import { Cursor } from './time/cursor.svelte';
  import Transport from './time/Transport.svelte';
  import CameraImage from './views/CameraImage.svelte';
  import { flightCharts } from './views/chart-plans';
  import Charts from './views/Charts.svelte';
  import ModeView from './views/ModeView.svelte';
  import PlanView from './views/PlanView.svelte';

  interface Side {
    replay: Replay;
    title: string;
    href?: string;
  }
  const { sides }: { sides: [Side, Side] } = $props();
  const VIEWS = [
    { value: 'flight', label: 'Plan and 3D' },
    { value: 'charts', label: 'Charts' },
    { value: 'guidance', label: 'Modes and camera' },
  ] as const;
  let shown = $state<(typeof VIEWS)[number]['value']>('flight');

  const replays = $derived(sides.map(({ replay }) => replay));
  const charts = $derived(replays.map(({ scenario, trace }) => flightCharts(scenario, trace)));
  const parting = $derived(findParting(replays[0].trace, replays[1].trace));
  const cursor = $derived(
    new Cursor(Math.max(...replays.map(({ trace }) => trace.result.missionTime)), parting?.time),
  );
</script>

<div class="parting">
  <Notice>
    {parting
      ? describeParting(parting, ['A', 'B'])
      : 'The two flights never part: they take the same decisions along the same path.'}
    {#snippet actions()}
      {#if parting}<Button small onclick={() => cursor.seek(parting.time)}>Go there</Button>{/if}
    {/snippet}
  </Notice>
  <Segmented label="Views" options={VIEWS} bind:value={shown} />
</div>
<div class="pair">
  {#each sides as { replay, title, href }, i (i)}
    <section class="account" aria-label="Flight {'AB'[i]}">
      <header>
        <span class="badge info">{'AB'[i]}</span>
        <h2 class="truncate spacer">
          {#if href}<a {href}>{title}</a>{:else}{title}{/if}
        </h2>
        <OutcomeLabel cause={replay.trace.result.cause} />
      </header>
      <Story {replay} {cursor} />
    </section>
    <div class="views" role="group" aria-label="Views of flight {'AB'[i]}">
      {#if shown === 'flight'}
        <PlanView
          {replay}
          time={cursor.time}
          mark={parting && { ...parting, title: 'The flights part here' }}
        />
        <SceneView {replay} time={cursor.time} />
      {:else if shown === 'charts'}
        <Charts choices={charts[i]} beside={charts[1 - i]} {cursor} />
      {:else}
        <ModeView {replay} time={cursor.time} />
        <CameraImage {replay} time={cursor.time} />
      {/if}
    </div>
  {/each}
</div>
<Transport {cursor} {replays} parting={parting?.time} />

<style>
  .parting {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--gap);
  }
  .pair {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    grid-auto-flow: column;
    gap: var(--gap);
    min-height: 0;
  }
  .account {
    max-height: 19vh;
    padding: 8px 12px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    font-size: 12.5px;
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-bottom: 3px;
    white-space: nowrap;
  }
  .views {
    position: relative;
    display: grid;
    grid-auto-rows: minmax(0, 1fr);
    gap: var(--gap);
  }
</style>
