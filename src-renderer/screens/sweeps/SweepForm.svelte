<script lang="ts">
  import { countPoints } from '@core/analysis/studies/sweep';
  import { LIMITS } from '@core/limits';
  import { countOf } from '@core/wording';
  import NumberField from '../../components/NumberField.svelte';
  import { resource } from '../../components/resource.svelte';
  import { href, navigate } from '../../frame/router.svelte';
  import { api } from '../../service/client';
  import Findings from '../preflight/Findings.svelte';
  import { liveCheck } from '../preflight/live-check.svelte';
  import { loadScenario } from '../scenarios/scenario-source';
  import StudyForm from '../studies/StudyForm.svelte';
  import { type AxisDraft, readDraft } from './axis-draft';
  import AxisFields from './AxisFields.svelte';

  const { reference }: { reference: string } = $props();
  const scenario = resource(() => loadScenario(reference));
  let first = $state.raw<AxisDraft | null>({ key: 'tracker.detectRadius', typed: '40:120:5' });
  let second = $state.raw<AxisDraft | null>(null);
  let runs = $state(500);

  const readings = $derived([first, second].flatMap((draft) => (draft ? readDraft(draft) : [])));
  const axes = $derived(readings.map(({ axis }) => axis));
  const points = $derived(countPoints(axes));
  const check = liveCheck(
    () => (scenario.value && points > 0 ? { scenario: scenario.value, axes } : undefined),
    (sweep) => api.sweeps.preflight(sweep),
  );
</script>

<StudyForm
  {reference}
  {scenario}
  action="Launch the sweep"
  remark={points > 0 ? `${countOf(points, 'point')}, ${countOf(points * runs, 'run')} in all` : undefined}
  ready={points > 0}
  launch={async (request) => `/sweeps/${(await api.sweeps.launch({ ...request, axes, runs })).id}`}
>
  {#snippet children(chosen)}
    <AxisFields label="Vary" valuesLabel="Values" scenario={chosen} bind:draft={first} />
    <AxisFields label="And vary" valuesLabel="Its values" optional scenario={chosen} bind:draft={second} />
  {/snippet}
  {#snippet size()}<NumberField
      label="Runs at each point"
      min={1}
      max={LIMITS.runsPerBatch}
      step={1}
      bind:value={runs}
    />{/snippet}
  {#snippet findings()}
    <Findings
      findings={check.current ?? []}
      open={(field) => navigate(href(`/scenarios/${reference}`, { field }))}
    />
  {/snippet}
</StudyForm>
