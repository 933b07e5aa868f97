<script lang="ts">
  import { OUTCOME_COLOURS } from '@core/drawing/colours';
  import type { Cause } from '@core/mission/causes';
  import { outcomeLabel } from './outcomes';
  import Swatch from './Swatch.svelte';

  /** A null cause is a success. */
  const { cause }: { cause: Cause | null } = $props();
  const outcome = $derived(cause ?? 'success');
</script>

<Swatch colour={OUTCOME_COLOURS[outcome]} label={outcomeLabel(outcome)} />
