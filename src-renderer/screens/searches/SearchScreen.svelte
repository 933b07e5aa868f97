<script lang="ts">
  import { countOf } from '@core/wording';
  import Trash from '@lucide/svelte/icons/trash';
  import BatchBadges from '../../components/BatchBadges.svelte';
  import Button from '../../components/Button.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { attempt, confirm, toast } from '../../frame/feedback.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { navigate } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import SearchView from './SearchView.svelte';

  const { params }: ScreenProps = $props();
  const id = $derived(Number(params.id));

  async function remove(): Promise<void> {
    const message = 'Its trials and its answer will be deleted for good. No batch is.';
    if (!(await confirm({ title: `Delete search ${id}?`, message, action: 'Delete', danger: true }))) return;
    const deleted = id;
    navigate('/studies', { replace: true });
    await attempt(async () => {
      await api.searches.delete({ id: deleted });
      toast(`Deleted search ${deleted}.`);
    });
  }
</script>

<div class="page">
  <SearchView {id}>
    {#snippet header(search)}
      <PageHeader title={search.name} crumbs={[{ label: 'Studies', href: '#/studies' }]}>
        {#if search.batch === null}{search.request.scenario.name}{:else}<a href="#/batches/{search.batch}">
            Batch {search.batch}
          </a>{/if}
        · {countOf(search.runs, 'run')} · seed {search.request.seed}
        {#snippet badges()}<BatchBadges batch={{ ...search, weighted: false }} />{/snippet}
        {#snippet actions()}<Button icon={Trash} label="Delete the search" onclick={remove} />{/snippet}
      </PageHeader>
    {/snippet}
  </SearchView>
</div>
