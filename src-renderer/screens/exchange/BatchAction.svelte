<script lang="ts">
  import type { Batch } from '@main/service/api';
  import ExportMenu from './ExportMenu.svelte';

  const { batch }: { batch: Batch } = $props();

  const FILES = [
    ['html', 'Report', 'Charts, causes, diagram and scenario, ready to print'],
    ['csv', 'Runs', 'One row for each run, for a spreadsheet'],
    ['json', 'Summary', 'Estimates, intervals and scenario, for a script'],
    ['sortie', 'Whole batch', 'For a colleague to import, with the same digest'],
    ['prism', 'Measured chain', 'The transition probabilities as a DTMC for PRISM'],
    ['props', 'Chain properties', 'The queries that go with the measured chain'],
  ] as const;
</script>

<ExportMenu
  choices={FILES.map(([format, title, detail]) => ({
    title,
    detail,
    request: { kind: 'batch', batch: batch.id, format },
  }))}
/>
