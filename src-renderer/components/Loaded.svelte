<!-- @component Shows a resource's value through its snippet, or else that it is loading or has failed. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import ErrorState from './ErrorState.svelte';
  import Loading from './Loading.svelte';
  import type { Resource } from './resource.svelte';

  const { from, children }: { from: Resource<T>; children: Snippet<[T]> } = $props();
</script>

{#if from.error}
  <ErrorState error={from.error} retry={from.reload} />
{:else if from.value === undefined}
  <Loading />
{:else}
  {@render children(from.value)}
{/if}
