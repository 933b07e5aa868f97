<script lang="ts">
  import { formatRate } from '@core/analysis/statistics/format';
  import { HAZARD_TEXTS, HAZARDS } from '@core/analysis/hazards/hazards';
  import { type Cause, causeText } from '@core/logic/causes';
  import { partsFailing } from '@core/logic/differences';
  import { hasTargets } from '@core/logic/machine';
  import { countOf, formatCount } from '@core/wording';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import Play from '@lucide/svelte/icons/play';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Button from '../../../components/Button.svelte';
  import Card from '../../../components/Card.svelte';
  import Estimate from '../../../components/Estimate.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import { resource } from '../../../components/resource.svelte';
  import { attempt } from '../../../frame/feedback.svelte';
  import { href } from '../../../frame/router.svelte';
  import { api } from '../../../service/client';
  import { openAdvice } from '../../searches/advice';
  import { overviewResource } from '../overview-resource';
  import FailureMap from '../overview/FailureMap.svelte';
  import TimeHistogram from '../overview/TimeHistogram.svelte';
  import { runsHref } from '../run-filter';
  import RunsTable from '../runs/RunsTable.svelte';
  import type { BatchTabProps } from '../tab-types';
  import { remedyByHand } from './remedies';

  const { batch, query, cause }: BatchTabProps & { cause: Cause } = $props();
  const loaded = overviewResource(() => ({ id: batch.id, outcome: cause }));
  /** The hazard that holds up the most runs at the time limit, unless more of them were merely slow. */
  const standstill = $derived.by(() => {
    if (cause !== 'time-limit' || !loaded.value) return undefined;
    const { looping, stuck } = loaded.value.selectedHazards;
    if (looping.rate + stuck.rate < 0.5) return undefined;
    return stuck.rate > looping.rate ? 'stuck' : 'looping';
  });
  const first = resource(() =>
    api.runs.page({ batch: batch.id, filter: { outcome: cause, hazard: standstill }, limit: 1 }),
  );
  const example = $derived(first.value?.runs.at(0));
  const remedy = $derived(remedyByHand(cause, batch.scenario));
</script>

<Loaded from={loaded}>
  {#snippet children(overview)}
    {@const estimate = overview.causes[cause]}
    <Card>
      <div class="story">
        <div>
          <h2>{causeText(cause).label}</h2>
          <span class="figure"><Estimate of={formatRate(estimate)} /></span>
          <p class="muted small">
            {formatCount(estimate.count)} of {countOf(overview.runs, 'run')}{batch.weighted
              ? ' as flown'
              : ''}
          </p>
        </div>
        <div>
          <h3>What happens</h3>
          <p>
            {causeText(cause).explanation}
            {#each partsFailing(batch.scenario.logic, cause) as { key, kind, name, text } (key)}<span
                class="hazard"
              >
                The {kind}
                {name}: <code>{text}</code>
              </span>{/each}
            {#each HAZARDS.filter((hazard) => overview.selectedHazards[hazard].count > 0) as hazard (hazard)}
              <a class="hazard" href={runsHref(batch.id, { outcome: cause, hazard })}>
                {HAZARD_TEXTS[hazard].label}: {formatCount(overview.selectedHazards[hazard].count)} of these runs
              </a>
            {/each}
          </p>
          {#if example}
            <Button variant="primary" icon={Play} href="#/batches/{batch.id}/runs/{example.index}">
              Watch one such run
            </Button>
          {/if}
        </div>
        {#if estimate.count > 0}
          <div>
            <h3>What to try</h3>
            <p>
              {remedy?.advice ??
                'Sortie can fly likely changes of design on these same runs, and rank those that help.'}
            </p>
            <div class="row">
              <Button icon={Lightbulb} onclick={() => attempt(() => openAdvice(batch.id))}>
                Measure what helps
              </Button>
              {#if remedy}<Button
                  icon={SlidersHorizontal}
                  href={href('/scenarios/new', { batch: batch.id, field: remedy.field })}
                >
                  Edit
                </Button>{/if}
            </div>
          </div>
        {/if}
      </div>
    </Card>
    {#if estimate.count > 0}
      <div class="halves">
        <RunsTable {batch} {query} {cause} pageSize={20} />
        <div class="plots">
          {#if hasTargets(batch.scenario)}<FailureMap
              batchId={batch.id}
              scenario={batch.scenario}
              {overview}
            />{/if}
          <TimeHistogram batchId={batch.id} {overview} height={170} />
        </div>
      </div>
    {/if}
  {/snippet}
</Loaded>

<style>
  .plots {
    display: grid;
    grid-template-rows: auto 1fr;
    gap: var(--gap);
  }
  .story {
    display: grid;
    grid-template-columns: minmax(180px, auto) 4fr 3fr;
    gap: 22px;
  }
  .story > div {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    gap: 2px;
  }
  .story > div + div {
    padding-left: 22px;
    border-left: 1px solid var(--border);
  }
  h3 + p {
    flex: 1;
    margin-bottom: 8px;
  }
  .hazard {
    display: table;
  }
  .figure {
    font-size: 24px;
    font-weight: 630;
    letter-spacing: -0.02em;
  }
</style>
