<script lang="ts">
  import { withFieldTitles } from '@core/scenario/field-text';
  import { countOf } from '@core/wording';
  import { onMount, tick, untrack } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Notice from '../../components/Notice.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { router, setQuery } from '../../frame/router.svelte';
  import Findings from '../preflight/Findings.svelte';
  import { livePreflight } from '../preflight/live-check.svelte';
  import PreflightCard from '../preflight/PreflightCard.svelte';
  import RequirementsEditor from '../requirements/RequirementsEditor.svelte';
  import type { Editor } from './editor.svelte';
  import EditorHeader from './EditorHeader.svelte';
  import FieldList from './fields/FieldList.svelte';
  import { openFilesIn } from './import/open-file.svelte';
  import { LogicDraft } from './logic/logic-draft.svelte';
  import LogicDiagram from './logic/LogicDiagram.svelte';
  import LogicPanel from './logic/LogicPanel.svelte';
  import PlanEditor from './plan/PlanEditor.svelte';
  import SitePanel from './plan/SitePanel.svelte';

  /** The view that holds a dotted key. */
  const viewOf = (key: string): string => /^(logic|requirements)(?=\.|$)/.exec(key)?.[0] ?? 'fields';
  const open = (view: string): void => setQuery({ view: view === 'fields' ? null : view });

  const { editor, highlighted }: { editor: Editor; highlighted: string | null } = $props();
  let fields = $state<FieldList>();
  const draft = $derived(new LogicDraft(editor));
  const view = $derived(viewOf(router.query.get('view') ?? ''));
  const check = livePreflight(() => (editor.problems.length === 0 ? editor.scenario : undefined));

  /** Brings the control for a dotted key into view and puts the keyboard there. */
  async function show(key: string): Promise<void> {
    if (viewOf(key) !== view) {
      open(viewOf(key));
      await tick();
    }
    if (view === 'logic') return draft.reveal(key);
    if (view === 'requirements') return document.getElementById(`field-${key}`)?.focus();
    const [site] = /^(guidance\.waypoints|targets\.positions|site\.fence|site\.zones)\.\d+/.exec(key) ?? [];
    if (!site) return fields?.reveal(key.replace(/^dispersions\.(.*?)(\.(min|max|mean|sd))?$/, '$1'));
    editor.selected = site;
    await tick();
    document.getElementById(`site-${key}`)?.focus();
  }

  onMount(() => untrack(() => editor.flush));
  onMount(() => openFilesIn(editor));
  $effect(() => {
    // After the frame has focused the page.
    if (highlighted) void tick().then(() => show(highlighted));
  });
</script>

<svelte:window onbeforeunload={editor.flush} onblur={editor.flush} />

{#snippet verdict()}
  {#if editor.problems.length > 0}
    {@const [{ key, message }] = editor.problems}
    <Notice tone="bad">
      <strong>{countOf(editor.problems.length, 'problem')} to mend before saving or flying.</strong>
      {withFieldTitles(`${key} ${message}`)}
      {#snippet actions()}<Button small onclick={() => show(key)}>Show</Button>{/snippet}
    </Notice>
  {:else}
    <div class="preflight" class:short={view === 'logic'}>
      <PreflightCard {check}>
        <Findings findings={check.value?.findings ?? []} open={show} />
      </PreflightCard>
    </div>
  {/if}
{/snippet}

<div class="page fill">
  <EditorHeader {editor}>
    <Segmented
      label="What to edit"
      value={view}
      onchange={open}
      options={[
        { value: 'fields', label: 'Fields and plan' },
        { value: 'logic', label: 'Mission logic' },
        { value: 'requirements', label: 'Requirements' },
      ]}
    />
  </EditorHeader>
  <div class="panes" class:wordy={view === 'requirements'}>
    <div class="stack">
      {#if view === 'logic'}<LogicPanel {draft} />{:else if view === 'requirements'}
        <Card
          flush
          title="Requirements"
          subtitle="What must hold in a mission. They see the true state, and change no flight."
        >
          <div class="requirements" onfocusout={editor.endGesture}>
            <RequirementsEditor
              requirements={editor.scenario.requirements}
              logic={editor.scenario.logic}
              onchange={(changed, typed) => editor.set('requirements', changed, typed)}
            />
          </div>
        </Card>
      {:else}<FieldList {editor} {highlighted} bind:this={fields} />{/if}
      {#if view !== 'requirements' || editor.problems.length > 0}{@render verdict()}{/if}
    </div>
    {#if view === 'logic'}
      <LogicDiagram {draft} />
    {:else}
      <div class="plan">
        <PlanEditor {editor} />
        <SitePanel {editor} />
      </div>
    {/if}
  </div>
</div>

<style>
  .page {
    min-height: 620px;
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(380px, 5fr) minmax(440px, 6fr);
    gap: var(--gap);
    min-height: 0;
  }
  .panes.wordy {
    grid-template-columns: minmax(380px, 6fr) minmax(440px, 5fr);
  }
  .requirements {
    padding: 4px 16px 14px;
  }
  .stack > :global(section) {
    flex: 1;
  }
  .preflight {
    display: grid;
    flex: none;
    max-height: 48%;
  }
  .preflight.short {
    max-height: 32%;
  }
  .plan {
    display: grid;
    grid-template: minmax(0, 1fr) max(212px, 30%) / minmax(0, 1fr);
    gap: var(--gap);
  }
</style>
