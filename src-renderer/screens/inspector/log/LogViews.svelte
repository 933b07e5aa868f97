<!-- @component A real flight and a simulated one on one time cursor, each from its own start. -->
<script lang="ts">
  import { isSignal } from '@core/expressions/signals';
  import type { Point } from '@core/numeric/geometry';
  import { valueAt } from '@core/replay/thinning';
  import { countOf, measured } from '@core/wording';
  import type { Snippet } from 'svelte';
  import type { Replay } from '../replay';
  import { Cursor } from '../time/cursor.svelte';
  import Transport from '../time/Transport.svelte';
  import { channelLine, marginPlan, signalChoice, signalLine } from '../views/chart-plans';
  import Charts from '../views/Charts.svelte';
  import PlanView from '../views/PlanView.svelte';
  import type { ReadLog } from './log-worker';
  import LogVerdicts from './LogVerdicts.svelte';

  /** Its children are the buttons beside the log's name. */
  const { name, log, run, children }: { name: string; log: ReadLog; run: Replay; children: Snippet } =
    $props();
  const PATH_POINTS = 1500;
  const cursor = $derived(new Cursor(Math.max(log.duration, run.trace.result.missionTime)));
  let shown = $derived(Object.keys(log.verdicts).at(0));
  const verdict = $derived.by(() => {
    const found = log.verdicts[shown ?? ''];
    return typeof found === 'string' ? undefined : found;
  });

  const choices = $derived(
    Object.entries(log.signals).map(([key, column]) =>
      signalChoice(key, column, () => [
        signalLine('Log', column.signal, 0),
        ...(isSignal(key) && key !== 'time' ? [channelLine(run.trace, 'Run', key, 1)] : []),
      ]),
    ),
  );
  const usual = $derived(
    [
      ...new Set([
        ...['height', 'speed', 'tilt', 'voltage'].filter((key) => key in log.signals),
        ...Object.keys(log.signals),
      ]),
    ].slice(0, 4),
  );
  const margin = $derived.by(() => {
    const ofRun = run.trace.accounts[shown ?? ''];
    if (!ofRun) return undefined;
    const sides = Object.entries({ Log: verdict?.plots ?? [], Run: ofRun.plots });
    return marginPlan(
      ofRun.unit,
      sides.flatMap(([side, plots]) =>
        plots.map(({ label, signal }) => ({ label: `${side}: ${label}`, signal })),
      ),
    );
  });

  const { x, y } = $derived(log.signals);
  const placeAt = (time: number): Point => ({ x: valueAt(x.signal, time), y: valueAt(y.signal, time) });
  const isKnown = (point: Point): boolean => Number.isFinite(point.x + point.y);
  const path = $derived(
    x &&
      y &&
      Array.from({ length: PATH_POINTS + 1 }, (_, i) => placeAt((i * log.duration) / PATH_POINTS)).filter(
        isKnown,
      ),
  );
  const breach = $derived(verdict?.breach);
</script>

<section aria-label="The log">
  <div class="row">
    <h2 class="truncate">{name}</h2>
    <span class="muted small spacer">
      {countOf(log.samples, 'sample')} over {measured(log.duration, 's')}. {[...log.flaws, ...log.notes].join(
        ' ',
      )}
    </span>
    {@render children()}
  </div>
  {#if shown === undefined}
    <p class="muted">This scenario has no requirement yet. Add one to hold both flights against it.</p>
  {:else}
    <LogVerdicts {log} {run} {cursor} bind:shown />
  {/if}
</section>
<div class="views">
  <Charts {choices} {margin} picks={{ page: `log ${usual.join()}`, usual }} {cursor} />
  <PlanView
    replay={run}
    time={cursor.time}
    recorded={path && { path, now: placeAt(cursor.time) }}
    mark={breach && isKnown(breach) ? { ...breach, title: `The log first breaks ${shown} here` } : null}
  />
</div>
<Transport {cursor} replays={[run]} parting={breach?.time} />

<style>
  section {
    flex: none;
    max-height: 32vh;
    padding: 8px 12px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .views {
    position: relative;
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 60fr 40fr;
    gap: var(--gap);
    min-height: 0;
  }
</style>
