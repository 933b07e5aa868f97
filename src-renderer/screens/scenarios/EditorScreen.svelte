<!-- @component Opens the scenario that the address names, with any unsaved work on it. -->
<script lang="ts">
  import Loaded from '../../components/Loaded.svelte';
  import { resource } from '../../components/resource.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { readDraft, readHandedOver } from './drafts';
  import { Editor } from './editor.svelte';
  import EditorPage from './EditorPage.svelte';
  import { DRAFT_REFERENCE, loadOrigin } from './scenario-source';

  const { params, query }: ScreenProps = $props();
  const named = $derived(
    params.id === 'new' && query.has('batch') ? `batch-${query.get('batch')}` : params.id,
  );

  const opened = resource(async () => {
    const id = named === DRAFT_REFERENCE ? ((await readHandedOver())?.id ?? 'new') : named;
    return new Editor(await loadOrigin(id), await readDraft(id));
  });
</script>

<Loaded from={opened}>
  {#snippet children(editor)}
    {#key editor}<EditorPage {editor} highlighted={query.get('field')} />{/key}
  {/snippet}
</Loaded>
