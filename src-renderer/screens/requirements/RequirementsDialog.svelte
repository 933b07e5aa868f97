<!-- @component Edits a scenario's requirements outside the editor. `submit` gets them only if they are valid. -->
<script lang="ts">
  import { readRequirementsFile } from '@core/files/scenario-file';
  import type { Requirements, Scenario } from '@core/scenario/schema';
  import { validateScenario } from '@core/scenario/validate';
  import FormDialog from '../../components/FormDialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import { messageOf } from '../../frame/feedback.svelte';
  import FileButton from '../scenarios/FileButton.svelte';
  import { bytesOf } from '../scenarios/scenario-files';
  import RequirementsEditor from './RequirementsEditor.svelte';

  interface Props {
    title: string;
    action: string;
    note: string;
    scenario: Scenario;
    submit(requirements: Requirements): Promise<unknown>;
    onclose(): void;
  }
  const { note, scenario, submit, ...dialog }: Props = $props();
  let edited = $state.raw<Requirements>();
  let fileProblem = $state('');
  const requirements = $derived(edited ?? scenario.requirements);

  async function read(file: File): Promise<void> {
    try {
      edited = { ...requirements, ...readRequirementsFile(await bytesOf(file), file.name, scenario) };
      fileProblem = '';
    } catch (error) {
      fileProblem = messageOf(error);
    }
  }
</script>

<FormDialog
  {...dialog}
  wide
  submit={async () => submit(validateScenario({ ...scenario, requirements }).requirements)}
>
  <div class="row">
    <p class="muted spacer">{note}</p>
    <FileButton small accept=".yaml,.yml,.json" {read}>From a file</FileButton>
  </div>
  {#if fileProblem}<Notice tone="bad">{fileProblem}</Notice>{/if}
  <RequirementsEditor {requirements} logic={scenario.logic} onchange={(changed) => (edited = changed)} />
</FormDialog>
