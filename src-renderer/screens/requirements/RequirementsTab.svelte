<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import { countOf, formatCount } from '@core/wording';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Notice from '../../components/Notice.svelte';
  import { resource } from '../../components/resource.svelte';
  import { isFlying } from '../../frame/batches.svelte';
  import { attempt } from '../../frame/feedback.svelte';
  import { followJob } from '../../frame/jobs.svelte';
  import { href } from '../../frame/addresses';
  import { api } from '../../service/client';
  import type { BatchTabProps } from '../batch/tab-types';
  import WeightingNotice from '../batch/WeightingNotice.svelte';
  import RequirementDetail from './RequirementDetail.svelte';
  import RequirementsDialog from './RequirementsDialog.svelte';
  import RequirementTable from './RequirementTable.svelte';

  const { batch, query }: BatchTabProps = $props();
  const loaded = resource(async () => {
    const [{ id }, wanted] = [batch, query.get('name')];
    const { requirements, weighting } = await api.batches.summary({ id });
    const names = Object.keys(requirements);
    const name = names.find((each) => each === wanted) ?? names.at(0);
    return {
      requirements,
      weighting,
      shown: name && { name, detail: await api.requirements.detail({ batch: id, name }) },
    };
  });
  let editing = $state(false);
  let problem = $state('');
  const job = followJob(
    ({ kind, key }) => kind === 'assessment' && key === String(batch.id),
    ({ error }) => (problem = error ?? ''),
  );
</script>

{#snippet assess(label: string)}
  <Button
    variant="primary"
    icon={ListChecks}
    disabled={!!job.running || isFlying(batch)}
    title={isFlying(batch) ? 'Wait for the batch, or pause it.' : undefined}
    onclick={() => (editing = true)}
  >
    {label}
  </Button>
{/snippet}

{#if job.running}
  {@const { id, progress } = job.running}
  <Card>
    <div class="row">
      <span class="spacer" role="status">
        Flying the runs again: {formatCount(progress.done)} of {formatCount(batch.runs)}
      </span>
      <Button onclick={() => attempt(() => api.jobs.cancel({ id }))}>Cancel</Button>
    </div>
    <progress value={progress.done} max={batch.runs} aria-label="Progress of the assessment"></progress>
  </Card>
{:else if problem}
  <Notice tone="bad">{problem}</Notice>
{/if}
<Loaded from={loaded}>
  {#snippet children({ requirements, weighting, shown })}
    {#if shown}
      <WeightingNotice {weighting} />
      <Card title="Verdicts" subtitle="Met or not met only when the whole 95% interval says so.">
        {#snippet actions()}
          <Button
            href={href('/studies', {
              kind: 'falsify',
              scenario: `batch-${batch.id}`,
              requirement: shown.name,
            })}
          >
            Find the worst case
          </Button>
          {@render assess('Edit and assess')}{/snippet}
        <RequirementTable {batch} {requirements} current={shown.name} />
      </Card>
      <RequirementDetail {batch} {...shown} formula={requirements[shown.name].formula} />
    {:else}
      <EmptyState
        icon={ListChecks}
        title="No requirement yet"
        message="State what must hold, such as “never within 0.3 m of a wall”, and see how often and how nearly these runs break it."
      >
        {@render assess('Assess this batch')}
      </EmptyState>
    {/if}
  {/snippet}
</Loaded>

{#if editing}
  <RequirementsDialog
    title="Assess batch {batch.id}"
    action="Assess"
    note="Its {countOf(
      batch.runs,
      'run',
    )} will be flown again, exactly as before. Its figures and its digest stay."
    scenario={batch.scenario}
    submit={(requirements) => api.requirements.assess({ batch: batch.id, requirements })}
    onclose={() => (editing = false)}
  />
{/if}
