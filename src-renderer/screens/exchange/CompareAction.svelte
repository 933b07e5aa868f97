<script lang="ts">
  import ExportMenu from './ExportMenu.svelte';

  const { batchIds }: { batchIds: number[] } = $props();

  const FILES = [
    ['html', 'Report', 'Differences, charts and diagram, ready to print'],
    ['json', 'Summary', 'Each batch and each difference, for a script'],
  ] as const;
</script>

<ExportMenu
  choices={FILES.map(([format, title, detail]) => ({
    title,
    detail,
    request: { kind: 'comparison', batches: batchIds, format },
  }))}
/>
