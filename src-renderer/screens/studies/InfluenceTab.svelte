<script lang="ts">
  import { measureColour, seriesColour } from '@core/drawing/colours';
  import type { Influence, InfluenceRanking, SliceEstimate } from '@core/analysis/studies/influence';
  import { axisTitle, withUnit } from '@core/scenario/field-text';
  import { countOf } from '@core/wording';
  import type { Batch } from '@main/service/api';
  import Card from '../../components/Card.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Notice from '../../components/Notice.svelte';
  import { resource } from '../../components/resource.svelte';
  import { api } from '../../service/client';
  import EstimateCurves, { type Curve } from './EstimateCurves.svelte';
  import InfluenceTable from './InfluenceTable.svelte';
  import { type Plotted, plottedChance, plottedTime } from './plotted';

  interface Response {
    title: string;
    axis: string;
    unit: 'points' | 's';
    colour: string;
    influences: Influence[];
    plot(slice: SliceEstimate): Plotted | null;
  }

  const responsesOf = ({ failure, missionTime, requirements }: InfluenceRanking): Response[] => [
    {
      title: 'Influence on failure',
      axis: 'Failure',
      unit: 'points',
      colour: measureColour('failure'),
      influences: failure,
      plot: (slice) => plottedChance(slice.failure),
    },
    {
      title: 'Influence on mission time',
      axis: 'Mean mission time (s)',
      unit: 's',
      colour: seriesColour(0),
      influences: missionTime,
      plot: (slice) => plottedTime(slice.missionTime),
    },
    ...Object.entries(requirements).map(([name, influences]): Response => ({
      title: `Influence on whether ${name} holds`,
      axis: 'Holds',
      unit: 'points',
      colour: measureColour(name),
      influences,
      plot: (slice) => plottedChance(slice.requirements[name]),
    })),
  ];

  const { batch }: { batch: Batch } = $props();
  const ranking = resource(() => api.influence.rank({ batch: batch.id }));
  let picked = $state<string>();

  function pointsOf(
    key: string,
    slices: SliceEstimate[],
    plot: (slice: SliceEstimate) => Plotted | null,
  ): Curve['points'] {
    return slices.flatMap((slice) => {
      const estimate = plot(slice);
      const note = `${countOf(slice.runs, 'run')} near ${withUnit(key, Number(slice.value.toPrecision(4)))}`;
      return estimate ? { x: slice.value, estimate, note } : [];
    });
  }
</script>

<Loaded from={ranking}>
  {#snippet children(ranked)}
    {#if ranked.warnings.length > 0}<Notice tone="warn">{ranked.warnings.join(' ')}</Notice>{/if}
    <div class="halves">
      {#each responsesOf(ranked) as { title, axis, unit, colour, influences, plot } (title)}
        {@const key = picked ?? influences[0].key}
        <Card
          {title}
          subtitle="Fields drawn for each run, by the share of the variance that each explains alone."
        >
          <EstimateCurves
            curves={[{ label: axis, colour, points: pointsOf(key, ranked.slices[key], plot) }]}
            xTitle={axisTitle(key)}
            yTitle={axis}
            percent={unit === 'points'}
          />
          <InfluenceTable {influences} {unit} {colour} shown={key} onpick={(key) => (picked = key)} />
        </Card>
      {/each}
    </div>
  {/snippet}
</Loaded>
