<script lang="ts">
  import type { BatchInfo } from '@main/service/api';
  import { untrack } from 'svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import { api } from '../../service/client';
  import NameFields from '../launch/NameFields.svelte';

  const { batch, onclose }: { batch: BatchInfo; onclose(): void } = $props();
  let name = $state(untrack(() => batch.name));
  let notes = $state(untrack(() => batch.notes));
</script>

<FormDialog
  title="Name and notes"
  action="Save"
  {onclose}
  submit={() => api.batches.update({ id: batch.id, name, notes })}
>
  <NameFields bind:name bind:notes />
</FormDialog>
