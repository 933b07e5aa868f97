<script lang="ts">
  import { withFieldTitles } from '@core/scenario/field-text';
  import { uncoveredFeatures } from '@core/verification/abstraction/actions/coverage';
  import { settingsFor } from '@core/verification/abstraction/results/settings';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import Button from '../../components/Button.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { resource } from '../../components/resource.svelte';
  import ScenarioPicker from '../../components/ScenarioPicker.svelte';
  import { attempt, messageOf } from '../../frame/feedback.svelte';
  import { followJob } from '../../frame/jobs.svelte';
  import { navigate, setQuery } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import { loadScenario } from '../scenarios/scenario-source';

  const { reference }: { reference: string } = $props();
  const subject = resource(async () => {
    const scenario = await loadScenario(reference);
    const [earlier] = await api.verification.ofScenario({ scenario });
    return { scenario, earlier, uncovered: uncoveredFeatures(scenario), defaults: settingsFor(scenario) };
  });
  let cellSize = $derived(subject.value?.defaults.cellSize ?? 0);
  let tick = $derived(subject.value?.defaults.tick ?? 0);
  let placements = $derived(subject.value?.defaults.placements ?? 0);
  let problem = $state('');

  const job = followJob(
    ({ kind }) => kind === 'verification',
    ({ status, result, error }) => {
      if (status === 'complete') navigate(`/verification/${result}`);
      if (error) problem = withFieldTitles(error);
    },
  );

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    problem = '';
    try {
      await api.verification.start({
        scenario: { ...subject.value?.scenario },
        settings: { cellSize, tick, placements },
      });
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<form class="stack" aria-label="Settings of the verification" onsubmit={start}>
  <ScenarioPicker value={reference} onchange={(chosen) => setQuery({ scenario: chosen })} />
  <Loaded from={subject}>
    {#snippet children({ earlier, uncovered })}
      {#if uncovered.length > 0}
        <Notice tone="warn">
          The abstraction does not cover {withFieldTitles(uncovered.join(', '))}. A batch can still estimate
          this scenario.
        </Notice>
      {:else}
        {#if earlier !== undefined}
          <Notice>
            This scenario has been verified before. <a href="#/verification/{earlier}">Open the result</a>
          </Notice>
        {/if}
        <div class="resolution">
          <NumberField label="Cell size" unit="m" min={0.01} max={10} bind:value={cellSize} />
          <NumberField label="Tick" unit="s" min={0.01} max={10} bind:value={tick} />
          <NumberField label="Placements" min={30} max={1_000_000} step={1} bind:value={placements} />
        </div>
        <p class="muted small">
          The model knows a target’s position to a cell and a duration to a tick: finer ones give narrower
          bounds. If there are more placements than this, so many are sampled.
        </p>
      {/if}
    {/snippet}
  </Loaded>
  {#if problem}<Notice tone="bad">{problem}</Notice>{/if}
  {#if job.running}
    {@const { id, progress } = job.running}
    <div class="row">
      <span class="spacer" role="status">{progress.stage || 'Starting'}…</span>
      <Button onclick={() => attempt(() => api.jobs.cancel({ id }))}>Cancel</Button>
    </div>
    <progress value={progress.done} max={progress.total || 1} aria-label="Progress of the verification"
    ></progress>
  {:else}
    <div class="row">
      <Button
        type="submit"
        variant="primary"
        icon={ShieldCheck}
        disabled={subject.value?.uncovered.length !== 0}
      >
        Verify
      </Button>
    </div>
  {/if}
</form>

<style>
  .resolution {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 12px;
  }
</style>
