<!-- @component Saves one stored run. -->
<script lang="ts">
  import ExportMenu from './ExportMenu.svelte';

  const { batch, index }: { batch: number; index: number } = $props();

  const FILES = [
    ['csv', 'Trace', 'Every signal on every step, for a spreadsheet or a script'],
    ['mcap', 'Recording', 'Poses and signals, for Foxglove or Lichtblick'],
  ] as const;
</script>

<ExportMenu
  choices={FILES.map(([format, title, detail]) => ({
    title,
    detail,
    request: { kind: 'trace', batch, index, format },
  }))}
/>
