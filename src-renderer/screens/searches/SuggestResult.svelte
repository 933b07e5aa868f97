<script lang="ts">
  import { formatDifference } from '@core/analysis/statistics/format';
  import { settingsText } from '@core/search/settings';
  import { aimLabel } from '@core/search/suggest/aims';
  import type { Suggestions } from '@core/search/suggest/suggest';
  import { harmsText, suggestConclusion } from '@core/search/words';
  import { countOf } from '@core/wording';
  import type { Search } from '@main/service/api';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Estimate from '../../components/Estimate.svelte';
  import IntervalBar from '../../components/IntervalBar.svelte';
  import { attempt } from '../../frame/feedback.svelte';
  import { href, navigate } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import { foundReference } from '../scenarios/scenario-source';
  import ConclusionNotice from './ConclusionNotice.svelte';

  const { search, result }: { search: Search<'suggest'>; result: Suggestions } = $props();
  const rows = $derived([...result.helpful, ...result.unproven]);
  const limits = $derived([0, ...rows.flatMap(({ interval }) => interval)]);
  let applying = $state(false);

  async function apply(place: number): Promise<void> {
    applying = true;
    await attempt(async () => {
      const [scenario, baseline] = await Promise.all([
        api.searches.scenario({ id: search.id, place }),
        api.batches.get({ id: search.batch ?? 0 }),
      ]);
      const { id } = await api.batches.launch({ scenario, seed: baseline.seed, runs: baseline.runs });
      navigate(href('/compare', { batches: `${baseline.id},${id}` }));
    });
    applying = false;
  }
</script>

<ConclusionNotice of={suggestConclusion(search.request, result)} />
{#if rows.length > 0}
  <Card title="Changes" subtitle="Apply flies the changed scenario as a batch, and compares the two." flush>
    <table>
      <thead>
        <tr>
          <th>Change</th><th>Share of runs</th><th class="number">Gain</th><td></td><th class="number">
            Mean mission time
          </th><td></td>
        </tr>
      </thead>
      <tbody>
        {#each rows as row, place (place)}
          {@const helps = place < result.helpful.length}
          <tr>
            <th scope="row">
              {#each Object.entries(row.set) as [key, value] (key)}<div>
                  {settingsText({ [key]: value })}
                </div>{/each}
              {#if row.harms.length > 0}<div class="harms small">It worsens {harmsText(row)}</div>{/if}
            </th>
            <td>{aimLabel(row.measure)}</td>
            <td class="number"><Estimate of={formatDifference(row)} stacked /></td>
            <td class="bar">
              <IntervalBar
                value={row.difference}
                interval={row.interval}
                domain={[Math.min(...limits), Math.max(...limits)]}
                reference={0}
              />
            </td>
            <td class="number">
              {#if row.missionTime}<Estimate of={formatDifference(row.missionTime, 's')} stacked />{/if}
            </td>
            <td class="number">
              {#if helps}
                <Button
                  small
                  variant={place === 0 ? 'primary' : 'plain'}
                  disabled={applying}
                  onclick={() => apply(place)}
                >
                  Apply
                </Button>
                <Button
                  small
                  icon={SlidersHorizontal}
                  label="Open in the editor"
                  href={href(`/scenarios/${foundReference(search.id, place)}`, {
                    field: Object.keys(row.set)[0],
                  })}
                />
              {:else}<span class="badge">Not shown to help</span>{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
{/if}
{#if result.dropped.length > 0}
  <Card>
    <details>
      <summary>{countOf(result.dropped.length, 'change')} dropped early</summary>
      <ul>
        {#each result.dropped as { set, runs, outrun }, place (place)}
          <li>
            {settingsText(set)}
            <span class="muted">· {outrun ? 'outdone' : 'no gain'} after {countOf(runs, 'run')}</span>
          </li>
        {/each}
      </ul>
    </details>
  </Card>
{/if}

<style>
  thead td {
    border-bottom: 1px solid var(--border);
  }
  td > :global(.button) {
    vertical-align: middle;
  }
  .bar {
    width: 16%;
  }
  .harms {
    color: var(--warn);
  }
  ul {
    columns: 2;
    margin: 8px 0 0;
  }
</style>
