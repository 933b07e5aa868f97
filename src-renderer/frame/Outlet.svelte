<!-- @component Shows the screen that the address names. -->
<script lang="ts">
  import { type Component, untrack } from 'svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import ErrorState from '../components/ErrorState.svelte';
  import Loading from '../components/Loading.svelte';
  import { matchRoute } from './addresses';
  import type { ScreenProps } from './route-types';
  import { router } from './router.svelte';
  import { ROUTES } from './screens';
  import { rememberScroll } from './scroll-memory';

  const match = $derived(matchRoute(ROUTES, router.path));
  const subject = $derived(match?.route.subject?.(match.params) ?? router.path);
  const opened = $derived.by(() => {
    void subject;
    return untrack(() => match);
  });
  let main: HTMLElement;

  $effect(() => {
    document.title = `${opened?.route.title ?? 'Not found'} – Sortie`;
    main.focus();
  });
</script>

<main bind:this={main} tabindex="-1" {@attach rememberScroll}>
  {#each opened ? [opened] : [] as shown (shown)}
    <svelte:boundary>
      {#await shown.route.load()}
        <Loading />
      {:then screen}
        {@const Screen = screen.default as Component<ScreenProps>}
        <Screen params={shown.params} query={router.query} />
      {:catch error}
        <ErrorState {error} retry={() => location.reload()} />
      {/await}
      {#snippet failed(error, retry)}<ErrorState {error} {retry} />{/snippet}
    </svelte:boundary>
  {:else}
    <EmptyState title="There is no such page" message="Nothing in Sortie has the address {router.path}.">
      <Button href="#/">Go home</Button>
    </EmptyState>
  {/each}
</main>

<style>
  main {
    position: relative;
    min-width: 0;
    overflow: auto;
    outline: none;
  }
</style>
