<!-- @component A flight in the inspector or, with `?without=`, beside the same flight without that, or with `?log` beside a real one. -->
<script lang="ts">
  import { REMOVALS } from '@core/mission/fly-run';
  import { type Counterfactual, REMOVAL_LABELS } from '@core/replay/counterfactuals';
  import ErrorState from '../../components/ErrorState.svelte';
  import Loading from '../../components/Loading.svelte';
  import { href, router } from '../../frame/router.svelte';
  import Inspector from './Inspector.svelte';
  import { whileMounted } from './lifetime';
  import { flyReplay, type Replay } from './replay';
  import SideBySide from './SideBySide.svelte';

  interface Props {
    replay: Replay;
    query: URLSearchParams;
    loadCounterfactuals: () => Promise<Counterfactual[]>;
  }
  const { replay, query, loadCounterfactuals }: Props = $props();
  const signal = whileMounted();
  const without = $derived(REMOVALS.find((removal) => removal === query.get('without')));
  const startAt = $derived(query.get('t'));
  const alone = $derived(href(router.path, { ...Object.fromEntries(query), without: null }));
</script>

{#key replay}
  {#if query.has('log')}
    {#await import('./log/LogBeside.svelte') then { default: LogBeside }}<LogBeside {replay} />{/await}
  {:else if without}
    {#await flyReplay({ ...replay.request, without }, signal)}
      <Loading />
    {:then other}
      {#key other}
        <SideBySide
          sides={[
            { replay, title: 'As it was flown', href: alone },
            { replay: other, title: REMOVAL_LABELS[without] },
          ]}
        />
      {/key}
    {:catch error}
      <ErrorState {error} />
    {/await}
  {:else}
    <Inspector {replay} {loadCounterfactuals} {startAt} requirement={query.get('requirement')} />
  {/if}
{/key}
