<script lang="ts">
  import { measureLabel } from '@core/analysis/tallies/outcomes';
  import { measureColour, seriesColour } from '@core/drawing/colours';
  import { axisTitle, fieldTitle, withUnit } from '@core/scenario/field-text';
  import type { SweepPlot } from '@main/service/api';
  import type { Snippet } from 'svelte';
  import Card from '../../components/Card.svelte';
  import Notice from '../../components/Notice.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import EstimateCurves, { type Curve } from '../studies/EstimateCurves.svelte';
  import HeatMap from './HeatMap.svelte';
  import PointTable from './PointTable.svelte';
  import { extremes, type Mark, marksOf } from './sweep-marks';

  /** As many as there are colours for. */
  const MOST_CURVES = 7;
  const VIEWS = [
    { value: 'map', label: 'Heat map' },
    { value: 'curves', label: 'Curves' },
  ];

  /** `choice` is the control that picks what is plotted. */
  const { sweep, ofTime, choice }: { sweep: SweepPlot; ofTime: boolean; choice: Snippet } = $props();
  const { axes, measure } = $derived(sweep);
  const marks = $derived(marksOf(sweep, ofTime));
  const ofMeasure = $derived(
    sweep.requirements.includes(measure) ? `${measure} holds` : measureLabel(measure),
  );
  const heading = $derived(ofTime ? 'Mean mission time' : ofMeasure);
  // Of two fields, the one with more values runs along the curves.
  const [along, series] = $derived([...axes].sort((a, b) => b.values.length - a.values.length));
  const canCurve = $derived(!series || series.values.length <= MOST_CURVES);
  let view = $state('map');

  function curveOf(label: string, colour: string, members: Mark[]): Curve {
    const points = members.flatMap(({ values, estimate, place, extent, href, best }) =>
      estimate ? { x: values[along.key], estimate, note: `${place}, ${extent}`, href, ringed: best } : [],
    );
    return { label, colour, points };
  }

  const curves = $derived.by(() => {
    if (!series) return [curveOf(heading, ofTime ? seriesColour(0) : measureColour(measure), marks)];
    return series.values.map((value, i) =>
      curveOf(
        `${fieldTitle(series.key)} ${withUnit(series.key, value)}`,
        seriesColour(i),
        marks.filter(({ values }) => values[series.key] === value),
      ),
    );
  });

  const overlapping = $derived.by(() => {
    const [least, greatest] = extremes(marks) ?? [];
    return least !== greatest && (least?.interval?.[1] ?? Infinity) >= (greatest?.interval?.[0] ?? -Infinity);
  });
  const unreliable = $derived(sweep.points.filter(({ warnings }) => warnings.length > 0));
</script>

{#if unreliable.length > 0}
  <Notice tone="warn">
    The weights of {unreliable.length} of the points cannot be trusted. Batch {unreliable[0].batch}: {unreliable[0].warnings.join(
      ' ',
    )}
  </Notice>
{/if}
<Card
  title="{heading}, with 95% intervals"
  subtitle="Click a point to open its batch. The best has a ring round it."
>
  {#snippet actions()}
    {#if series && canCurve}<Segmented label="Kind of chart" options={VIEWS} bind:value={view} />{/if}
    {@render choice()}
  {/snippet}
  {#if series && (view === 'map' || !canCurve)}
    <HeatMap {axes} {marks} />
  {:else}
    <EstimateCurves
      {curves}
      xTitle={axisTitle(along.key)}
      yTitle={ofTime ? `${heading} (s)` : heading}
      percent={!ofTime}
      height={340}
    />
  {/if}
  {#if overlapping}
    <p class="muted small">
      The intervals of the highest and the lowest point overlap, so the pattern may be noise. Comparing two
      points run by run is more sensitive.
    </p>
  {/if}
</Card>
<PointTable {sweep} {marks} heading={ofMeasure} />
