<script lang="ts">
  import { measureColour, seriesColour, withOpacity } from '@core/drawing/colours';
  import { fieldTitle } from '@core/scenario/field-text';
  import { marginUnit } from '@core/scenario/requirements';
  import type { Falsification } from '@core/search/falsify/falsify';
  import { chanceText, departures, falsifyConclusion } from '@core/search/words';
  import type { Search } from '@main/service/api';
  import Play from '@lucide/svelte/icons/play';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import { href } from '../../frame/router.svelte';
  import { foundReference } from '../scenarios/scenario-source';
  import ConclusionNotice from './ConclusionNotice.svelte';
  import Scatter, { type Series } from './Scatter.svelte';

  const { search, result }: { search: Search<'falsify'>; result: Falsification } = $props();
  const { scenario, requirement } = $derived(search.request);
  const { formula } = $derived(scenario.requirements[requirement]);
  const unit = $derived(marginUnit(formula, scenario));
  const differing = $derived(departures(result));

  const inspectorAt = (place: number): string =>
    href('/mission', { scenario: foundReference(search.id, place), requirement });
  const pointsOf = (wanted: (trial: Falsification['trials'][number]) => boolean): Series['points'] =>
    result.trials.flatMap((trial) =>
      typeof trial.margin === 'number' && wanted(trial) ? { x: trial.run, y: trial.margin } : [],
    );
  const series: Series[] = $derived([
    {
      label: 'Worst so far',
      colour: seriesColour(0),
      radius: 3,
      stepped: true,
      points: pointsOf(({ record }) => record),
    },
    {
      label: 'Broken',
      colour: measureColour('failure'),
      radius: 2,
      points: pointsOf(({ broken }) => broken),
    },
    {
      label: 'Held',
      colour: withOpacity('#8892a0', 0.5),
      radius: 2,
      points: pointsOf(({ broken }) => !broken),
    },
  ]);
</script>

<ConclusionNotice of={falsifyConclusion(search.request, result)}>
  {#snippet actions()}<Button small variant="primary" icon={Play} href={inspectorAt(0)}>
      Watch it
    </Button>{/snippet}
</ConclusionNotice>
<div class="halves">
  <Card
    title="What differs from nominal"
    subtitle="{differing.length} of the {result.chances.length} values that were left to chance."
    flush
  >
    {#snippet actions()}<Button small href="#/scenarios/{foundReference(search.id)}">
        Open in the editor
      </Button>{/snippet}
    {#if differing.length > 0}
      <table class="narrow">
        <thead>
          <tr>
            <th>Field</th><th class="number">Value</th><th class="number">Nominal</th><th class="number">
              Range
            </th>
          </tr>
        </thead>
        <tbody>
          {#each differing as chance (chance.key)}
            {@const [value, nominal, range] = chanceText(chance)}
            <tr>
              <th scope="row">{fieldTitle(chance.key)}</th><td class="number"><strong>{value}</strong></td><td
                class="number"
              >
                {nominal}
              </td><td class="number muted">{range}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  </Card>
  <Card title="The search" subtitle={formula}>
    {#snippet actions()}{#if result.worst.margin !== result.margin}<Button small href={inspectorAt(1)}>
          Watch the worst, unshrunk
        </Button>{/if}{/snippet}
    {#if series[1].points.length + series[2].points.length > 0}
      <Scatter {series} xTitle="Flight" yTitle={unit ? `Margin (${unit})` : 'Margin'} />
    {:else}<p class="muted">Every margin was infinite, so there is none to plot.</p>{/if}
  </Card>
</div>
