<!-- @component Saves one stored run's trace as CSV. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Button from '../../components/Button.svelte';
  import { save } from './save';

  const { batch, index }: { batch: number; index: number } = $props();
</script>

<Button
  icon={Download}
  title="Save every sample of this run as CSV"
  onclick={() => save({ title: 'Trace', request: { kind: 'trace', batch, index, format: 'csv' } })}
>
  Export trace
</Button>
