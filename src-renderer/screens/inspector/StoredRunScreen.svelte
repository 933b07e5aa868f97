<!-- @component A run of a batch, flown again and checked against the store. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { batchTitle } from '../../components/batch-text';
  import Button from '../../components/Button.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Notice from '../../components/Notice.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { resource } from '../../components/resource.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { href } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import TraceExportButton from '../exchange/TraceExportButton.svelte';
  import DrawnValues from './DrawnValues.svelte';
  import FlightOrCounterfactual from './FlightOrCounterfactual.svelte';
  import { whileMounted } from './lifetime';
  import LogButton from './log/LogButton.svelte';
  import OutcomeBadges from './OutcomeBadges.svelte';
  import ReplayPage from './ReplayPage.svelte';
  import { loadStoredReplay } from './stored-replay';

  const { params, query }: ScreenProps = $props();
  const signal = whileMounted();
  const opened = resource(() => loadStoredReplay(params.id, params.index, signal));

  /** The next run is looked at as this one is. */
  const hrefOfRun = (index: number): string =>
    href(`/batches/${params.id}/runs/${index}`, {
      requirement: query.get('requirement'),
      log: query.get('log'),
    });
</script>

<ReplayPage>
  <Loaded from={opened}>
    {#snippet children({ batch, replay, matchesStored, caveat })}
      {@const { index, weight, stateDigest } = replay.trace.result}
      {@const address = `#/batches/${batch.id}`}
      <PageHeader
        title="Run {index}"
        crumbs={[
          { label: batchTitle(batch), href: address },
          { label: 'Runs', href: `${address}/runs` },
        ]}
      >
        {#snippet badges()}
          <OutcomeBadges {replay} batchId={batch.id} />
          {#if matchesStored}
            <span class="badge good" title="Flown again just now, to the stored digest {stateDigest}">
              <Check size={12} />As stored
            </span>
          {/if}
          {#if batch.weighted}
            <span
              class="badge warn"
              title="It was flown with raised fault rates, and counts for this much in estimates"
            >
              Weight {+weight.toPrecision(3)}
            </span>
          {/if}
        {/snippet}
        {#snippet actions()}
          <Button
            icon={ChevronLeft}
            label="Previous run"
            href={hrefOfRun(index - 1)}
            disabled={index === 0}
          />
          <Button
            icon={ChevronRight}
            label="Next run"
            href={hrefOfRun(index + 1)}
            disabled={index + 1 >= batch.runs}
          />
          <Button href={href('/scenarios/new', { batch: batch.id })}>Change the scenario</Button>
          <LogButton />
          <TraceExportButton batch={batch.id} {index} />
        {/snippet}
        <DrawnValues {replay} />
      </PageHeader>
      {#if caveat}<Notice tone={matchesStored ? 'info' : 'warn'}>{caveat}</Notice>{/if}
      <FlightOrCounterfactual
        {replay}
        {query}
        loadCounterfactuals={async () =>
          (await api.counterfactuals.run({ batch: batch.id, index })).counterfactuals}
      />
    {/snippet}
  </Loaded>
</ReplayPage>
