<!-- @component A search of any kind: its progress while it is unfinished, and then its answer. -->
<script lang="ts">
  import type { Search } from '@main/service/api';
  import type { Snippet } from 'svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { resource } from '../../components/resource.svelte';
  import { api, onServiceEvent } from '../../service/client';
  import StudyProgress from '../studies/StudyProgress.svelte';
  import FalsifyResult from './FalsifyResult.svelte';
  import SuggestResult from './SuggestResult.svelte';
  import TuneResult from './TuneResult.svelte';

  /** Another process may fly it, or die, and says nothing of that. */
  const POLL_MS = 400;

  const { id, header }: { id: number; header?: Snippet<[Search]> } = $props();
  const loaded = resource(() => api.searches.get({ id }));
  const status = $derived(loaded.value?.status);
  $effect(() => {
    if (status === 'complete') return;
    const timer = status === 'running' ? setInterval(loaded.reload, POLL_MS) : undefined;
    const stop = onServiceEvent(({ type }) => type === 'documents-changed' && loaded.reload());
    return () => {
      clearInterval(timer);
      stop();
    };
  });
</script>

<Loaded from={loaded}>
  {#snippet children(search)}
    {@render header?.(search)}
    {#if !search.result}
      <StudyProgress
        study={{ ...search, requestedRuns: search.plannedRuns }}
        remark={search.status === 'running' ? search.stage : 'It has kept its runs, and has no answer yet.'}
        holdUp={search.notice}
        stopLabel="Cancel"
        stop={() => api.searches.cancel({ id })}
        resume={(fleet) => api.searches.resume({ id, ...fleet })}
      />
    {:else if search.kind === 'suggest'}<SuggestResult {search} result={search.result} />
    {:else if search.kind === 'tune'}<TuneResult {search} result={search.result} />
    {:else}<FalsifyResult {search} result={search.result} />{/if}
  {/snippet}
</Loaded>
