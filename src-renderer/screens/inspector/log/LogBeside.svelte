<!-- @component Reads the opened log, and holds it and the run against the same requirements. -->
<script lang="ts">
  import { InputError } from '@core/input-error';
  import type { Requirements } from '@core/scenario/schema';
  import { onDestroy } from 'svelte';
  import Button from '../../../components/Button.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import ErrorState from '../../../components/ErrorState.svelte';
  import Loading from '../../../components/Loading.svelte';
  import RequirementsDialog from '../../requirements/RequirementsDialog.svelte';
  import FileButton from '../../scenarios/FileButton.svelte';
  import { askWorker } from '../ask-worker';
  import { flyReplay, type Replay } from '../replay';
  import type { LogRequest, ReadLog } from './log-worker';
  import LogViews from './LogViews.svelte';
  import { LOG_FILES, openedLog, showLog } from './opened-log.svelte';

  const { replay }: { replay: Replay } = $props();
  const file = $derived(openedLog());
  let edited = $state.raw<Requirements>();
  let editing = $state(false);
  let reading: AbortController | undefined;
  onDestroy(() => reading?.abort());

  async function read(
    chosen: File,
    requirements: Requirements | undefined,
  ): Promise<{ log: ReadLog; run: Replay }> {
    reading?.abort();
    const { signal } = (reading = new AbortController());
    const { request } = replay;
    const run = requirements
      ? await flyReplay({ ...request, scenario: { ...request.scenario, requirements } }, signal)
      : replay;
    const start = (): Worker => new Worker(new URL('./log-worker.ts', import.meta.url), { type: 'module' });
    const message: LogRequest = {
      file: chosen,
      scenario: run.scenario,
      base: run.trace.result.placement.base,
    };
    const log = await askWorker<ReadLog | string>(start, message, signal, 'The log could not be read.');
    if (typeof log === 'string') throw new InputError(log);
    return { log, run };
  }
</script>

{#snippet choose(label: string)}
  <FileButton small accept={LOG_FILES} read={async (chosen) => showLog(chosen)}>{label}</FileButton>
{/snippet}

{#if file}
  {#await read(file, edited)}
    <Loading />
  {:then { log, run }}
    {#key log}
      <LogViews name={file.name} {log} {run}>
        <Button small onclick={() => (editing = true)}>Edit the requirements</Button>
        {@render choose('Another log')}
      </LogViews>
    {/key}
  {:catch error}
    <ErrorState {error} />
  {/await}
{:else}
  <EmptyState
    title="No log is open"
    message="A PX4 ULog, or a CSV file with a time column, is shown here beside this run."
  >
    {@render choose('Choose a log')}
  </EmptyState>
{/if}

{#if editing}
  <RequirementsDialog
    title="Requirements for the log and the run"
    action="Apply"
    note="They last while this page is open. To keep them, write them in the scenario."
    scenario={{ ...replay.request.scenario, requirements: edited ?? replay.scenario.requirements }}
    submit={async (requirements) => (edited = requirements)}
    onclose={() => (editing = false)}
  />
{/if}
