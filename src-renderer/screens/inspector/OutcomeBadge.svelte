<script lang="ts">
  import { CAUSE_TEXTS, type Cause } from '@core/mission/causes';
  import OutcomeLabel from '../../components/OutcomeLabel.svelte';

  const { cause, href }: { cause: Cause | null; href?: string } = $props();
</script>

<svelte:element
  this={href ? 'a' : 'span'}
  class="badge"
  {href}
  title={cause && CAUSE_TEXTS[cause].explanation}
>
  <OutcomeLabel {cause} />
</svelte:element>

<style>
  .badge {
    border: 1px solid var(--border);
    background: var(--surface);
    color: var(--text);
    font-size: 12px;
  }
</style>
