<script lang="ts">
  import { VERDICT_LABELS } from '@core/analysis/requirements/verdicts';
  import { seriesColour, withOpacity } from '@core/drawing/colours';
  import { fieldTitle } from '@core/scenario/field-text';
  import { settingsText } from '@core/search/settings';
  import type { TrialFigures } from '@core/search/tune/trials';
  import { frontOf, tuneConclusion, tuneRows } from '@core/search/words';
  import { countOf } from '@core/wording';
  import type { Search, Tuning } from '@main/service/api';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Estimate from '../../components/Estimate.svelte';
  import { href } from '../../frame/router.svelte';
  import { foundReference } from '../scenarios/scenario-source';
  import ConclusionNotice from './ConclusionNotice.svelte';
  import Scatter, { type Series } from './Scatter.svelte';
  import TrialTable from './TrialTable.svelte';

  const { search, result }: { search: Search<'tune'>; result: Tuning } = $props();
  const { best, start, trials } = $derived(result);
  const { fields, figures } = $derived(tuneRows(search.request, result));

  const pointsOf = (some: TrialFigures[]): Series['points'] =>
    some.map((trial) => {
      const { missionTime, success } = trial.common ?? trial;
      return { x: missionTime, y: 100 * success.rate, note: settingsText(trial.values) };
    });
  const series: Series[] = $derived([
    { label: 'Winner', colour: seriesColour(1), radius: 6, points: pointsOf(trials.slice(0, 1)) },
    { label: 'Front', colour: seriesColour(0), radius: 4, stepped: true, points: pointsOf(frontOf(trials)) },
    {
      label: 'Others',
      colour: withOpacity(seriesColour(0), 0.55),
      radius: 3,
      points: pointsOf(trials.filter(({ common }) => common)),
    },
    {
      label: 'Dropped sooner',
      colour: withOpacity('#8892a0', 0.5),
      radius: 2.5,
      points: pointsOf(trials.filter(({ common }) => !common)),
    },
  ]);
</script>

<ConclusionNotice of={tuneConclusion(search.request, result)}>
  {#snippet actions()}<Button small variant="primary" href="#/scenarios/{foundReference(search.id)}">
      Open the best in the editor
    </Button>{/snippet}
</ConclusionNotice>
<div class="halves">
  <Card
    title="On fresh runs"
    subtitle="Batches {start.summary.id} and {best.summary.id}, of {countOf(best.summary.runs, 'run')} each."
    flush
  >
    {#snippet actions()}<Button
        small
        href={href('/compare', { batches: `${start.summary.id},${best.summary.id}` })}
      >
        Compare them
      </Button>{/snippet}
    <table class="narrow">
      <thead>
        <tr>
          <td></td><th class="number">Start</th><th class="number">Best</th><th class="number">Difference</th>
        </tr>
      </thead>
      <tbody>
        {#each fields as [key, before, after] (key)}
          <tr>
            <th scope="row">{fieldTitle(key)}</th><td class="number">{before}</td><td class="number">
              <strong>{after}</strong>
            </td><td></td>
          </tr>
        {/each}
        {#each figures as { aim, label, a, b, difference } (aim)}
          {@const verdict = best.summary.requirements[aim]?.verdict}
          <tr>
            <th scope="row">
              {label}{#if verdict}<div class="muted small">
                  At the best: {VERDICT_LABELS[verdict].toLowerCase()}
                </div>{/if}
            </th>
            {#each [a, b, difference] as figure, column (column)}<td class="number">
                <Estimate of={figure} stacked />
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
  <Card
    title="Success against time"
    subtitle="Each trial on the search’s first {countOf(
      trials[0].common?.runs ?? 0,
      'run',
    )}. None on the front is beaten in both."
  >
    <Scatter {series} xTitle="Mean mission time (s)" yTitle="Success (%)" />
  </Card>
</div>
<TrialTable searchId={search.id} {trials} />
