<!-- @component The sites, the waypoints and the zones as tables, with the ways to generate, import and draw them. -->
<script lang="ts">
  import { hasTargets } from '@core/logic/machine';
  import { placementSites, waypointSite } from '@core/planning/sites';
  import { formatCount } from '@core/wording';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import Route from '@lucide/svelte/icons/route';
  import Button from '../../../components/Button.svelte';
  import Card from '../../../components/Card.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import type { Editor } from '../editor.svelte';
  import FileButton from '../FileButton.svelte';
  import { openFile } from '../import/open-file.svelte';
  import LawnmowerDialog from './LawnmowerDialog.svelte';
  import { selectedWaypoint, selectWaypoint } from './site-keys';
  import SiteRow from './SiteRow.svelte';
  import ZoneRows from './ZoneRows.svelte';

  const { editor }: { editor: Editor } = $props();
  const PAGE = 50;
  let generating = $state(false);

  const { drawn } = $derived(editor);
  const { waypoints } = $derived(drawn.guidance);
  const chosen = $derived(selectedWaypoint(editor));
  const list = $derived(editor.selected.startsWith('site.') ? 'zones' : chosen < 0 ? 'targets' : 'waypoints');
  const first = $derived(chosen - (chosen % PAGE));
  const sites = $derived(
    list === 'targets'
      ? placementSites(drawn)
      : waypoints.slice(first, first + PAGE).map((_, i) => waypointSite(drawn, first + i)),
  );

  const FIRST_KEYS: Record<string, string> = {
    targets: '',
    waypoints: 'guidance.waypoints.0',
    zones: 'site.zones',
  };
  const DRAWN = { obstacle: 'Obstacle', 'keep-out': 'Keep-out', fence: 'Fence' } as const;
</script>

<Card flush>
  <div class="tools row">
    <Segmented
      label="List"
      options={[
        { value: 'targets', label: 'Sites' },
        { value: 'waypoints', label: `Waypoints (${formatCount(waypoints.length)})` },
        { value: 'zones', label: 'Zones' },
      ]}
      value={list}
      onchange={(kind) => (editor.selected = FIRST_KEYS[kind])}
    />
    {#if list === 'waypoints' && waypoints.length > PAGE}
      <Button
        small
        variant="quiet"
        icon={ChevronLeft}
        label="Earlier waypoints"
        disabled={first === 0}
        onclick={() => selectWaypoint(editor, first - PAGE)}
      />
      <Button
        small
        variant="quiet"
        icon={ChevronRight}
        label="Later waypoints"
        disabled={first + PAGE >= waypoints.length}
        onclick={() => selectWaypoint(editor, first + PAGE)}
      />
    {/if}
    <span class="spacer"></span>
    {#if list === 'zones'}
      {#each ['obstacle', 'keep-out', 'fence'] as const as kind (kind)}
        <Button
          small
          icon={PenLine}
          variant={editor.drawing === kind ? 'primary' : 'plain'}
          label="Draw: {DRAWN[kind]}"
          aria-pressed={editor.drawing === kind}
          onclick={() => (editor.drawing = editor.drawing === kind ? undefined : kind)}
        >
          {DRAWN[kind]}
        </Button>
      {/each}
    {:else}
      <Button small icon={Route} onclick={() => (generating = true)}>Lawnmower…</Button>
      {#if list === 'waypoints' || hasTargets(drawn)}<FileButton
          small
          accept=".csv,.tsv,.txt,.plan,.waypoints,.mission"
          read={(file) => openFile(file, list)}
        >
          Import {list}
        </FileButton>{/if}{/if}
  </div>
  <div class="rows">
    {#if list === 'zones'}<ZoneRows {editor} />{:else}
      <table class="dense">
        <thead>
          <tr>
            <th>{list === 'targets' ? 'Site' : 'No.'}</th>
            <th class="number">x (m)</th>
            <th class="number">y (m)</th>
            <th class="number">Heading (°)</th>
            {#if list === 'waypoints'}<th class="number">Height (m)</th><th class="number">Speed (m/s)</th><th
                class="number"
              >
                Hold (s)
              </th>{/if}
            <th class="number">{list === 'targets' ? 'Random' : 'Edit'}</th>
          </tr>
        </thead>
        <tbody>
          {#each sites as site (site.key)}<SiteRow {editor} {site} />{/each}
        </tbody>
      </table>{/if}
  </div>
</Card>

{#if generating}<LawnmowerDialog {editor} onclose={() => (generating = false)} />{/if}

<style>
  .tools {
    gap: 6px;
    padding: 8px 12px 2px;
  }
  .rows {
    flex: 1;
    overflow: auto;
    scroll-padding-top: 40px;
  }
  .rows :global(thead th) {
    padding-inline: 4px;
    line-height: 1.2;
    vertical-align: bottom;
    white-space: normal;
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--surface);
  }
  .rows :global(thead th.number:not(:last-child)) {
    width: 120px;
  }
  .rows :global(thead th:first-child) {
    padding-left: 16px;
  }
  .rows :global(thead th:last-child) {
    padding-right: 16px;
  }
</style>
