<!-- @component The same run of two batches, side by side. -->
<script lang="ts">
  import { batchTitle } from '../../components/batch-text';
  import Loaded from '../../components/Loaded.svelte';
  import Notice from '../../components/Notice.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { resource } from '../../components/resource.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { href } from '../../frame/router.svelte';
  import { whileMounted } from './lifetime';
  import type { Replay } from './replay';
  import ReplayPage from './ReplayPage.svelte';
  import SideBySide from './SideBySide.svelte';
  import { loadStoredReplay, type StoredReplay } from './stored-replay';

  const { params }: ScreenProps = $props();
  const signal = whileMounted();
  const opened = resource(() =>
    Promise.all([params.a, params.b].map((id) => loadStoredReplay(id, params.index, signal))),
  );

  function sideOf({ batch, replay }: StoredReplay): { replay: Replay; title: string; href: string } {
    return {
      replay,
      title: batchTitle(batch),
      href: `#/batches/${batch.id}/runs/${params.index}`,
    };
  }
</script>

<ReplayPage>
  <Loaded from={opened}>
    {#snippet children([a, b])}
      <PageHeader
        title="Run {params.index}, side by side"
        crumbs={[{ label: 'Compare', href: href('/compare', { batches: `${a.batch.id},${b.batch.id}` }) }]}
      />
      {#if a.batch.seed !== b.batch.seed}
        <Notice tone="warn">
          These batches have different seeds, so the two runs share neither their placement nor their faults.
        </Notice>
      {/if}
      {#each [a, b] as { caveat }, i (i)}
        {#if caveat}<Notice tone="warn">{'AB'[i]}: {caveat}</Notice>{/if}
      {/each}
      <SideBySide sides={[sideOf(a), sideOf(b)]} />
    {/snippet}
  </Loaded>
</ReplayPage>
