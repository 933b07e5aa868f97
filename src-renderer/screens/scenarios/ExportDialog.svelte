<script lang="ts">
  import type { PresetName } from '@core/scenario/resolve';
  import type { Scenario } from '@core/scenario/schema';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { attempt } from '../../frame/feedback.svelte';
  import { exportScenario } from './scenario-files';

  interface Props {
    scenario: Scenario;
    basePreset: PresetName;
    onclose: () => void;
  }
  const { scenario, basePreset, onclose }: Props = $props();
  const FORMATS = [
    { value: 'yaml', label: 'YAML' },
    { value: 'json', label: 'JSON' },
  ] as const;
  let format = $state<'json' | 'yaml'>('yaml');
  let onlyChanges = $state(false);

  function onsubmit(): void {
    void attempt(() => exportScenario(scenario, { format, extends: onlyChanges ? basePreset : undefined }));
    onclose();
  }
</script>

<Dialog title="Export “{scenario.name}”" {onclose} {onsubmit}>
  <Segmented label="Format" options={FORMATS} bind:value={format} />
  <label class="check">
    <input type="checkbox" bind:checked={onlyChanges} /> Write only what differs from {basePreset}
  </label>
  <p class="muted">Fly the file from a terminal with <code>sortie run FILE</code>, or import it elsewhere.</p>
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Export</Button>
  {/snippet}
</Dialog>
