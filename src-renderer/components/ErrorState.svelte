<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { messageOf } from '../frame/feedback.svelte';
  import Button from './Button.svelte';
  import EmptyState from './EmptyState.svelte';

  const { error, retry }: { error: unknown; retry?: () => void } = $props();
</script>

<div role="alert">
  <EmptyState icon={TriangleAlert} title="This could not be shown" message={messageOf(error)}>
    {#if retry}<Button onclick={() => retry()}>Try again</Button>{/if}
    <Button variant="quiet" href="#/">Go home</Button>
  </EmptyState>
</div>
