<!-- @component Every view of one flight, on one time cursor. -->
<script lang="ts">
  import type { Counterfactual } from '@core/replay/counterfactuals';
  import Splitter from '../../components/Splitter.svelte';
  import Counterfactuals from './Counterfactuals.svelte';
  import type { Replay } from './replay';
  import RequirementBar from './RequirementBar.svelte';
  import SceneView from './scene/SceneView.svelte';
  import Story from './Story.svelte';
  import { Cursor, LEAD_IN } from './time/cursor.svelte';
  import Transport from './time/Transport.svelte';
  import CameraImage from './views/CameraImage.svelte';
  import { flightCharts, marginPlan } from './views/chart-plans';
  import Charts from './views/Charts.svelte';
  import { layout } from './views/layout.svelte';
  import ModeView from './views/ModeView.svelte';
  import PlanView from './views/PlanView.svelte';

  interface Props {
    replay: Replay;
    loadCounterfactuals: () => Promise<Counterfactual[]>;
    /** s; without it, a failure or a hazard opens just before it goes wrong. */
    startAt: string | null;
    /** The one to show. If the flight breaks it, that is where it opens. */
    requirement: string | null;
  }
  const { replay, loadCounterfactuals, startAt, requirement }: Props = $props();
  const { result, accounts } = $derived(replay.trace);
  const names = $derived(Object.keys(accounts));
  const asked = $derived(names.find((name) => name === requirement));
  let shown = $derived(asked ?? names.find((name) => accounts[name].breach) ?? names.at(0));
  const account = $derived(shown === undefined ? undefined : accounts[shown]);
  const trouble = $derived((result.cause && replay.story[1]?.time) ?? replay.story[0].time ?? 0);
  const opensAt = $derived(
    (asked === undefined ? undefined : accounts[asked].breach?.time) ?? trouble - LEAD_IN,
  );
  const cursor = $derived(new Cursor(result.missionTime, startAt === null ? opensAt : Number(startAt)));
</script>

<section class="account" aria-label="Account of the flight">
  <div><Story {replay} {cursor} /></div>
  {#if result.cause !== null}<div class="otherwise"><Counterfactuals load={loadCounterfactuals} /></div>{/if}
</section>
{#if shown !== undefined}<RequirementBar {replay} {cursor} bind:name={shown} />{/if}
<div class="views" style:--upper={layout.heights.upper && `${layout.heights.upper}px`}>
  <div class="upper" class:camera={replay.trace.machine.fetches}>
    <SceneView {replay} time={cursor.time} />
    <PlanView
      {replay}
      time={cursor.time}
      mark={account?.breach && { ...account.breach, title: `${shown} first breaks here` }}
    />
    {#if replay.trace.machine.fetches}<CameraImage {replay} time={cursor.time} />{/if}
  </div>
  <div class="edge">
    <Splitter label="Height of the upper views" min={120} onchange={(px) => (layout.heights.upper = px)} />
  </div>
  <div class="lower">
    <Charts
      choices={flightCharts(replay.scenario, replay.trace)}
      margin={account && marginPlan(account.unit, account.plots)}
      {cursor}
    />
    <ModeView {replay} time={cursor.time} />
  </div>
</div>
<Transport {cursor} replays={[replay]} parting={account?.breach?.time} />

<style>
  .account {
    display: flex;
    flex: none;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .account > div {
    flex: 1;
    max-height: 20vh;
    padding: 8px 12px;
    overflow: auto;
  }
  .account > .otherwise {
    flex: 0 0 max(27%, 290px);
    border-left: 1px solid var(--border);
  }
  .views {
    position: relative;
    display: grid;
    flex: 1;
    grid-template: min(var(--upper, 44%), 100% - 180px) minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--gap);
    min-height: 0;
  }
  .upper,
  .lower {
    display: grid;
    gap: var(--gap);
  }
  /* Sized as the upper row, while an enlarged panel still fills `.views`. */
  .edge {
    --handle-offset: -8px;
    position: absolute;
    grid-row: 1 / 2;
    inset: 0;
    pointer-events: none;
  }
  .edge :global([role='separator']) {
    pointer-events: auto;
  }
  .views:has(:global(.enlarged)) .edge {
    display: none;
  }
  .upper {
    grid-template-columns: 1fr 1fr;
  }
  .upper.camera {
    grid-template-columns: 36fr 37fr max(27%, 220px);
  }
  .lower {
    grid-template-columns: 57fr 43fr;
  }
</style>
