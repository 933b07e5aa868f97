<script lang="ts">
  import { withFieldTitles } from '@core/scenario/field-text';
  import type { Conclusion } from '@core/search/words';
  import type { Snippet } from 'svelte';
  import Notice from '../../components/Notice.svelte';

  const { of, actions }: { of: Conclusion; actions?: Snippet } = $props();
</script>

<Notice tone={of.tone} {actions}>
  <strong>{of.headline}</strong>
  {#each of.notes as note (note)}<br />{withFieldTitles(note)}{/each}
</Notice>
