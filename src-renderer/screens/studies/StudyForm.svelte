<!-- @component What the forms of all studies share: the scenario, a name, the size, the seed, where to fly, and the button. -->
<script lang="ts" module>
  import type { Scenario } from '@core/scenario/schema';
  import type { Fleet } from '../launch/FleetFields.svelte';

  export type StudyRequest = Fleet & { scenario: Scenario; name: string; seed: number };
</script>

<script lang="ts">
  import { DEFAULT_SEED } from '@core/defaults';
  import Rocket from '@lucide/svelte/icons/rocket';
  import type { Snippet } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import type { Resource } from '../../components/resource.svelte';
  import ScenarioPicker from '../../components/ScenarioPicker.svelte';
  import TextField from '../../components/TextField.svelte';
  import { messageOf } from '../../frame/feedback.svelte';
  import { navigate, setQuery } from '../../frame/router.svelte';
  import FleetFields from '../launch/FleetFields.svelte';

  interface Props {
    reference: string;
    scenario: Resource<Scenario>;
    /** The button's text, and a remark beside it. */
    action: string;
    remark?: string;
    ready: boolean;
    /** Gives the path of the new study. */
    launch(request: StudyRequest): Promise<string>;
    children: Snippet<[Scenario]>;
    size: Snippet;
    findings?: Snippet;
  }
  const { reference, scenario, action, remark, ready, launch, children, size, findings }: Props = $props();
  let seed = $state(DEFAULT_SEED);
  let name = $state('');
  let fleet = $state<Fleet>({});
  let busy = $state(false);
  let problem = $state('');

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!scenario.value) return;
    busy = true;
    try {
      navigate(await launch({ scenario: scenario.value, seed, name, ...fleet }));
    } catch (error) {
      problem = messageOf(error);
    }
    busy = false;
  }
</script>

<form class="stack" aria-label="Settings of the study" {onsubmit} oninput={() => (problem = '')}>
  <div class="pair">
    <ScenarioPicker value={reference} onchange={(chosen) => setQuery({ scenario: chosen })} />
    <TextField label="Name" maxlength={200} placeholder="Optional" bind:value={name} />
  </div>
  {#if scenario.value}{@render children(scenario.value)}{/if}
  <div class="pair">
    {@render size()}
    <NumberField label="Seed" min={0} max={Number.MAX_SAFE_INTEGER} step={1} bind:value={seed} />
  </div>
  <FleetFields bind:fleet />
  {@render findings?.()}
  {#if scenario.error || problem}<Notice tone="bad">{problem || messageOf(scenario.error)}</Notice>{/if}
  <div class="row">
    <Button
      large
      type="submit"
      variant="primary"
      icon={Rocket}
      disabled={busy || scenario.loading || !scenario.value || !ready}
    >
      {action}
    </Button>
    {#if remark}<span class="muted">{remark}</span>{/if}
  </div>
</form>

<style>
  form :global(.pair) {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }
</style>
