<!-- @component For a study that is not complete: how far it has got, and the button that stops or resumes it. -->
<script lang="ts">
  import { formatCount } from '@core/wording';
  import type { SweepInfo } from '@main/service/api';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import { attempt } from '../../frame/feedback.svelte';
  import FleetFields, { type Fleet } from '../launch/FleetFields.svelte';

  interface Props {
    study: Pick<SweepInfo, 'status' | 'error' | 'runs' | 'requestedRuns' | 'redisHost' | 'currentModel'>;
    remark: string;
    holdUp: string | null;
    stopLabel: string;
    stop(): Promise<unknown>;
    resume(fleet: Fleet): Promise<unknown>;
  }
  const { study, remark, holdUp, stopLabel, stop, resume }: Props = $props();
  const { runs, requestedRuns, redisHost } = $derived(study);
  const flying = $derived(study.status === 'running' || study.status === 'queued');
  let asking = $state(false);
  let fleet = $state<Fleet>({});

  function toggle(): void {
    // A Redis URL is never stored, so it has to be asked for again.
    if (!flying && redisHost) asking = true;
    else void attempt(() => (flying ? stop() : resume({})));
  }
</script>

{#if study.error}<Notice tone="bad">{study.error}</Notice>{/if}
{#if flying && holdUp}<Notice tone="warn">{holdUp}</Notice>{/if}
<Card>
  <div class="row">
    <span class="spacer">
      <strong>{formatCount(runs)}</strong> of {formatCount(requestedRuns)} runs
      <span class="muted">· {remark}</span>
    </span>
    {#if study.currentModel}<Button small icon={flying ? Pause : Play} onclick={toggle}>
        {flying ? stopLabel : 'Resume'}
      </Button>{/if}
  </div>
  <progress value={runs} max={requestedRuns} aria-label="Runs flown"></progress>
</Card>
{#if asking}
  <FormDialog
    title="Resume"
    action="Fly"
    submit={() => resume({ ...fleet })}
    onclose={() => (asking = false)}
  >
    <FleetFields bind:fleet lastRedisHost={redisHost} />
  </FormDialog>
{/if}
