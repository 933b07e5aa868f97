<!-- @component One mission of a scenario, flown on the spot and not stored. -->
<script lang="ts">
  import { InputError } from '@core/input-error';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Button from '../../components/Button.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { resource } from '../../components/resource.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { href, setQuery } from '../../frame/router.svelte';
  import { loadScenario } from '../scenarios/scenario-source';
  import DrawnValues from './DrawnValues.svelte';
  import FlightOrCounterfactual from './FlightOrCounterfactual.svelte';
  import { whileMounted } from './lifetime';
  import LogButton from './log/LogButton.svelte';
  import OutcomeBadges from './OutcomeBadges.svelte';
  import { flyReplay, inWorker } from './replay';
  import ReplayPage from './ReplayPage.svelte';

  const { query }: ScreenProps = $props();
  const signal = whileMounted();
  const reference = $derived(query.get('scenario') ?? 'paper');
  const seed = $derived(Number(query.get('seed') ?? 1));
  const index = $derived(Number(query.get('run') ?? 0));

  const opened = resource(async () => {
    const run = { seed, index };
    if (!Object.values(run).every((value) => Number.isSafeInteger(value) && value >= 0)) {
      throw new InputError('The seed and the run must be whole numbers, 0 or more.');
    }
    return flyReplay({ ...run, scenario: await loadScenario(reference) }, signal);
  });

  const fly = (changes: { run?: number; seed?: number }): void =>
    setQuery({ ...changes, without: null, t: null });
</script>

<ReplayPage>
  <Loaded from={opened}>
    {#snippet children(replay)}
      <PageHeader
        title="Run {replay.request.index}"
        crumbs={[
          { label: 'Scenarios', href: '#/scenarios' },
          { label: replay.scenario.name, href: `#/scenarios/${reference}` },
        ]}
      >
        {#snippet badges()}
          <OutcomeBadges {replay} />
          <span class="badge" title="A batch with this seed would hold this very run">Not stored</span>
        {/snippet}
        {#snippet actions()}
          <label class="check small">
            Seed
            <input
              type="number"
              min="0"
              max={Number.MAX_SAFE_INTEGER}
              required
              value={seed}
              onchange={({ currentTarget: box }) => box.reportValidity() && fly({ seed: box.valueAsNumber })}
            />
          </label>
          <Button
            icon={ChevronLeft}
            label="Previous run"
            disabled={index === 0}
            onclick={() => fly({ run: index - 1 })}
          />
          <Button icon={ChevronRight} onclick={() => fly({ run: index + 1 })}>Fly another</Button>
          <LogButton />
          <Button href={href('/launch', { scenario: reference, seed })}>Launch a batch</Button>
        {/snippet}
        <DrawnValues {replay} />
      </PageHeader>
      <FlightOrCounterfactual
        {replay}
        {query}
        loadCounterfactuals={() => inWorker('counterfactuals', replay.request, signal)}
      />
    {/snippet}
  </Loaded>
</ReplayPage>

<style>
  input[type='number'] {
    width: 76px;
  }
</style>
