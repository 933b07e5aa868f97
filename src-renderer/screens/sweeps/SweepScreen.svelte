<script lang="ts">
  import { countPoints } from '@core/analysis/studies/sweep';
  import { countOf } from '@core/wording';
  import type { SweepInfo } from '@main/service/api';
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash';
  import BatchBadges from '../../components/BatchBadges.svelte';
  import Button from '../../components/Button.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { resource } from '../../components/resource.svelte';
  import { attempt, confirm, toast } from '../../frame/feedback.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { navigate, setQuery } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import { save } from '../exchange/save';
  import MeasureSelect from '../studies/MeasureSelect.svelte';
  import { followSweeps } from './follow-sweeps';
  import SweepProgress from './SweepProgress.svelte';
  import SweepResults from './SweepResults.svelte';

  const { params, query }: ScreenProps = $props();
  const id = $derived(Number(params.id));
  const ofTime = $derived(query.get('show') === 'mission-time');
  const measure = $derived((!ofTime && query.get('show')) || 'success');
  const plot = resource(() => api.sweeps.plot({ id, measure }));
  $effect(() => followSweeps(plot.reload, id));

  async function remove({ id, axes, runs }: SweepInfo): Promise<void> {
    const message = `Its ${countOf(countPoints(axes), 'batch', 'batches')}, with ${countOf(runs, 'stored run')}, will be deleted for good.`;
    if (!(await confirm({ title: `Delete sweep ${id}?`, message, action: 'Delete', danger: true }))) return;
    navigate('/studies', { replace: true });
    await attempt(async () => {
      await api.sweeps.delete({ id });
      toast(`Deleted sweep ${id}.`);
    });
  }
</script>

<div class="page">
  <Loaded from={plot}>
    {#snippet children(sweep)}
      <PageHeader
        title={sweep.name}
        subtitle="{sweep.scenarioName} · {countOf(countPoints(sweep.axes), 'point')} of {countOf(
          sweep.runsPerPoint,
          'run',
        )} · seed {sweep.seed}"
        crumbs={[{ label: 'Studies', href: '#/studies' }]}
      >
        {#snippet badges()}<BatchBadges batch={sweep} />{/snippet}
        {#snippet actions()}<Button
            icon={Download}
            onclick={() => save({ title: 'Points', request: { kind: 'sweep', sweep: id, format: 'csv' } })}
          >
            Export CSV
          </Button><Button icon={Trash} label="Delete the sweep" onclick={() => remove(sweep)} />{/snippet}
      </PageHeader>
      {#if sweep.status !== 'complete'}<SweepProgress {sweep} />{/if}
      <SweepResults {sweep} {ofTime}>
        {#snippet choice()}
          <div class="choice">
            <MeasureSelect
              label="Show"
              measures={sweep.measures}
              requirements={sweep.requirements}
              extras={{ 'mission-time': 'Mean mission time' }}
              bind:value={() => (ofTime ? 'mission-time' : measure), (show) => setQuery({ show })}
            />
          </div>
        {/snippet}
      </SweepResults>
    {/snippet}
  </Loaded>
</div>

<style>
  .choice > :global(div) {
    flex-direction: row;
    align-items: center;
    gap: 8px;
  }
</style>
