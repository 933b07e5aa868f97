<!-- @component How near a batch's runs come to breaking one requirement, and when and where they do. -->
<script lang="ts">
  import type { Heap, RequirementDetail } from '@core/analysis/requirements/detail';
  import { measureColour } from '@core/drawing/colours';
  import { parseFormula } from '@core/expressions/parse';
  import { sentenceOf } from '@core/expressions/sentence';
  import { formulaScope, marginUnit } from '@core/scenario/requirements';
  import { countOf, measured, metres, seconds } from '@core/wording';
  import type { Batch } from '@main/service/api';
  import Play from '@lucide/svelte/icons/play';
  import type { ArenaCell } from '../../components/arena-cells';
  import ArenaMap from '../../components/ArenaMap.svelte';
  import Card from '../../components/Card.svelte';
  import { rowLinks } from '../../components/row-links';
  import { href } from '../../frame/addresses';
  import { breachHref } from './addresses';
  import ShareHistogram from './ShareHistogram.svelte';

  const {
    batch,
    name,
    formula,
    detail,
  }: { batch: Batch; name: string; formula: string; detail: RequirementDetail } = $props();
  const { scenario } = $derived(batch);
  const { margins, times, map, worst } = $derived(detail);
  const unit = $derived(marginUnit(formula, scenario));
  const [BROKEN, HELD] = [measureColour('failure'), measureColour('success')];
  const undrawn = $derived.by(() => {
    const { start, width, bins, lower, higher, infinite } = margins;
    const heaps: [Heap, string][] = [
      [infinite[0], 'at −∞'],
      [lower, `below ${measured(start, unit)}`],
      [higher, `above ${measured(start + bins.length * width, unit)}`],
      [infinite[1], 'at +∞'],
    ];
    return heaps
      .flatMap(([{ count }, where]) => (count > 0 ? `${countOf(count, 'run')} ${where}` : []))
      .join(', ');
  });
  const cells = $derived(
    Object.entries(map.cells).map(([cell, { count, share, worst: run }]): ArenaCell => {
      const span = (place: number, parts: number, side: number): [number, number] => [
        (place / parts - 0.5) * side,
        ((place + 1) / parts - 0.5) * side,
      ];
      const [x, y] = [
        span(+cell % map.columns, map.columns, map.width),
        span(Math.floor(+cell / map.columns), map.rows, map.length),
      ];
      const description = `x ${metres((x[0] + x[1]) / 2)}, y ${metres((y[0] + y[1]) / 2)}: ${countOf(count, 'run')}. Click for the worst, run ${run.index}.`;
      return { x, y, value: share, description, href: breachHref(batch.id, run.index, name) };
    }),
  );
  const highest = $derived(Math.max(...cells.map(({ value }) => value ?? 0)));
</script>

<div>
  <h2>{name}</h2>
  <p class="muted">{sentenceOf(parseFormula(formula), formulaScope(scenario))}</p>
</div>
<div class="halves">
  <Card title="Margin" subtitle="By how much each run kept it or, below 0, broke it.">
    {#if margins.bins.some(({ count }) => count > 0)}
      <ShareHistogram
        histogram={margins}
        quantity="Margin"
        {unit}
        colourAt={(margin) => (margin < 0 ? BROKEN : HELD)}
      />
      {#if undrawn}<p class="muted small">Not drawn: {undrawn}.</p>{/if}
    {:else}
      <p>{undrawn}. A flag is true or false, with no nearly, so it counts as ±∞.</p>
    {/if}
  </Card>
  <Card title="Worst runs" subtitle="Click one to watch it, from the moment that it breaks.">
    {#snippet actions()}<a href={href(`/batches/${batch.id}/runs`, { sort: 'margin', requirement: name })}>
        All, by margin
      </a>{/snippet}
    <table class="dense">
      <thead>
        <tr>
          <th>Run</th><th class="number">Margin</th><th class="number">First broken</th><th class="number">
            At x, y (m)
          </th>
        </tr>
      </thead>
      <tbody {@attach rowLinks}>
        {#each worst as { index, margin, broke } (index)}
          <tr>
            <th scope="row">
              <a href={breachHref(batch.id, index, name)} aria-label="Watch run {index}">
                <Play size={11} />
                {index}
              </a>
            </th>
            <td class="number">{measured(Number(margin), unit)}</td>
            <td class="number">{broke ? seconds(broke.time) : 'Never'}</td>
            <td class="number">
              {broke ? `${broke.x.toFixed(2)}, ${broke.y.toFixed(2)}`.replaceAll('-', '−') : ''}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
  {#if cells.length > 0}
    <Card title="When it breaks" subtitle="Each broken run counts once, at its first violation.">
      <ShareHistogram histogram={times} quantity="Mission time" unit="s" colourAt={() => BROKEN} />
    </Card>
    <Card
      title="Where it breaks"
      subtitle="The vehicle’s place at that moment.{map.outside > 0
        ? ` The ${countOf(map.outside, 'run')} outside the arena count in the nearest cell.`
        : ''}"
    >
      <ArenaMap
        scenario={{ ...scenario, arena: { ...scenario.arena, width: map.width, length: map.length } }}
        label="Where {name} first breaks"
        {cells}
        sparse
        colour={BROKEN}
        domain={[0, highest]}
        maxHeight={260}
        scale={{ label: 'Share of runs', format: (share) => `${+(100 * share).toPrecision(2)}%` }}
      />
    </Card>
  {/if}
</div>

<style>
  th a {
    color: var(--accent);
  }
</style>
