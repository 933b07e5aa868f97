<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import Button from '../../components/Button.svelte';
  import { attempt, toast } from '../../frame/feedback.svelte';
  import { navigate } from '../../frame/router.svelte';
  import { importBatch } from '../../service/client';

  let importing = $state(0);

  async function choose(): Promise<void> {
    importing++;
    const imported = await attempt(importBatch);
    importing--;
    if (!imported) return;
    toast(`Imported as batch ${imported.id}. Its runs match their digest.`);
    navigate(`/batches/${imported.id}`);
  }
</script>

<Button icon={Upload} title="Add a batch from a .sortie file" onclick={choose}>
  {importing > 0 ? 'Importing…' : 'Import'}
</Button>
