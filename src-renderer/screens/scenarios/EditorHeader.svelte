<!-- @component The editor's title and commands, with their shortcuts and menu items. -->
<script lang="ts">
  import { copyName } from '@core/scenario/naming';
  import Download from '@lucide/svelte/icons/download';
  import Play from '@lucide/svelte/icons/play';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Rocket from '@lucide/svelte/icons/rocket';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { Snippet } from 'svelte';
  import Button from '../../components/Button.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import type { QueryValues } from '../../frame/addresses';
  import { attempt, toast } from '../../frame/feedback.svelte';
  import { href, navigate, router } from '../../frame/router.svelte';
  import { onMenuCommand } from '../../service/client';
  import type { Editor } from './editor.svelte';
  import ExportDialog from './ExportDialog.svelte';
  import NameDialog from './NameDialog.svelte';

  const { editor, children }: { editor: Editor; children: Snippet } = $props();
  const { origin, scenario } = $derived(editor);
  const disabled = $derived(editor.problems.length > 0);
  const keepsOriginsName = $derived(origin.kind !== 'new' && scenario.name === origin.scenario.name);
  /** The batch that this scenario is a change to; a launch takes its seed, so that the two compare run by run. */
  const baseline = $derived(origin.batchId ?? router.query.get('baseline'));
  let dialog = $state<'save-as' | 'export'>();

  async function save(): Promise<void> {
    if (disabled) toast('Mend the scenario’s problems before saving it.', { tone: 'info' });
    else if (origin.kind !== 'saved') dialog = 'save-as';
    else if (await attempt(() => editor.save())) toast(`Saved “${scenario.name}”.`);
  }

  async function saveAs(name: string): Promise<void> {
    const id = await editor.save(name);
    toast(`Saved “${name}”.`);
    navigate(href(`/scenarios/${id}`, { baseline }), { replace: true });
  }

  function takeTo(path: string, values: QueryValues = {}): void {
    if (disabled) return;
    void attempt(async () => navigate(href(path, { scenario: await editor.reference(), ...values })));
  }

  function command(name: string): (() => void) | undefined {
    // A dialog's own text boxes keep the browser's undo.
    if (document.querySelector('dialog[open]')) return undefined;
    return { save, undo: editor.undo, redo: editor.redo, fly: () => takeTo('/mission') }[name];
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const names = { s: 'save', z: event.shiftKey ? 'redo' : 'undo', y: 'redo', enter: 'fly' };
    const run = command(names[event.key.toLowerCase() as keyof typeof names]);
    if (!run) return;
    event.preventDefault();
    run();
  }

  $effect(() => onMenuCommand((name) => command(name)?.()));
</script>

<svelte:window {onkeydown} />

<div class="header">
  <PageHeader title={scenario.name || 'Unnamed'} crumbs={[{ label: 'Scenarios', href: '#/scenarios' }]}>
    {#snippet badges()}
      {#if origin.kind === 'preset'}<span class="badge">Preset</span>{/if}
      {#if origin.batchId}<a class="badge info" href="#/batches/{origin.batchId}">
          From batch {origin.batchId}
        </a>{/if}
      {#if origin.kind === 'new'}
        <span class="badge warn">Not saved yet</span>
      {:else if editor.edited}
        <span class="badge warn" title="Kept until you save or discard them, even after a restart">
          Unsaved changes
        </span>
      {/if}
    {/snippet}
    {#snippet actions()}
      <Button {disabled} onclick={() => takeTo('/verification')}>Verify</Button>
      <Button {disabled} onclick={() => takeTo('/studies')}>Study</Button>
      <Button {disabled} icon={Play} title="Ctrl+Enter" onclick={() => takeTo('/mission')}>
        Fly one mission
      </Button>
      <Button {disabled} variant="primary" icon={Rocket} onclick={() => takeTo('/launch', { baseline })}>
        Launch a batch
      </Button>
    {/snippet}
  </PageHeader>
  <div class="row">
    <Button
      small
      title="Ctrl+S"
      disabled={disabled || (origin.kind === 'saved' && !editor.edited)}
      onclick={save}
    >
      {origin.kind === 'saved' ? 'Save' : 'Save as…'}
    </Button>
    {#if origin.kind === 'saved'}<Button small {disabled} onclick={() => (dialog = 'save-as')}>
        Save as…
      </Button>{/if}
    <Button small {disabled} icon={Download} onclick={() => (dialog = 'export')}>Export</Button>
    <Button
      small
      variant="quiet"
      icon={Undo2}
      title="Ctrl+Z"
      disabled={!editor.canUndo}
      onclick={editor.undo}
    >
      Undo
    </Button>
    <Button
      small
      variant="quiet"
      icon={Redo2}
      title="Ctrl+Shift+Z"
      disabled={!editor.canRedo}
      onclick={editor.redo}
    >
      Redo
    </Button>
    <Button small variant="quiet" disabled={!editor.edited} onclick={editor.discard}>Discard changes</Button>
    <span class="spacer"></span>
    {@render children()}
  </div>
</div>

{#if dialog === 'save-as'}
  <NameDialog
    title="Save as a new scenario"
    action="Save"
    name={keepsOriginsName ? copyName(scenario.name) : scenario.name}
    submit={saveAs}
    onclose={() => (dialog = undefined)}
  />
{:else if dialog === 'export'}
  <ExportDialog {scenario} basePreset={origin.basePreset} onclose={() => (dialog = undefined)} />
{/if}

<style>
  .header {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
</style>
