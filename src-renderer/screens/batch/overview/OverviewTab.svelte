<script lang="ts">
  import { isPaperScenario } from '@core/analysis/estimates/paper-figures';
  import { machineOf } from '@core/logic/machine';
  import type { Batch } from '@main/service/api';
  import Card from '../../../components/Card.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import RequirementTable from '../../requirements/RequirementTable.svelte';
  import { overviewResource } from '../overview-resource';
  import WeightingNotice from '../WeightingNotice.svelte';
  import BeliefCard from './BeliefCard.svelte';
  import CausesCard from './CausesCard.svelte';
  import DescentsCard from './DescentsCard.svelte';
  import FailureMap from './FailureMap.svelte';
  import FaultsCard from './FaultsCard.svelte';
  import HazardsCard from './HazardsCard.svelte';
  import Headline from './Headline.svelte';
  import LargestCause from './LargestCause.svelte';
  import ModesCard from './ModesCard.svelte';
  import PaperCard from './PaperCard.svelte';
  import TimeHistogram from './TimeHistogram.svelte';

  const { batch }: { batch: Batch } = $props();
  const batchId = $derived(batch.id);
  const machine = $derived(machineOf(batch.scenario));
  const loaded = overviewResource(() => ({ id: batch.id }));
</script>

<Loaded from={loaded}>
  {#snippet children(overview)}
    <WeightingNotice weighting={overview.weighting} />
    <Headline {batchId} {overview} scenario={batch.scenario} />
    {#if Object.keys(overview.requirements).length > 0}
      <Card title="Requirements"><RequirementTable {batch} requirements={overview.requirements} /></Card>
    {/if}
    <LargestCause {batchId} summary={overview} />
    <div class="halves wider-left">
      <CausesCard {batchId} summary={overview} scenario={batch.scenario} />
      <HazardsCard {batchId} summary={overview} scenario={batch.scenario} />
      {#if machine.fetches}<FailureMap {batchId} scenario={batch.scenario} {overview} />{/if}
      <TimeHistogram {batchId} {overview} />
      <FaultsCard {batchId} faults={overview.faults} {machine} />
      {#if machine.fetches}<BeliefCard {batchId} belief={overview.belief} />{/if}
    </div>
    {#if overview.afterRotorLoss.runs > 0}<DescentsCard {batch} descents={overview.afterRotorLoss} />{/if}
    <ModesCard {batchId} modes={overview.modes} />
    {#if isPaperScenario(batch.scenario)}<PaperCard {overview} />{/if}
    <p class="muted small truncate">Digest of every run: <code>{batch.digest}</code></p>
  {/snippet}
</Loaded>
