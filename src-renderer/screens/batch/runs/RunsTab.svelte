<script lang="ts">
  import type { BatchTabProps } from '../tab-types';
  import RunsTable from './RunsTable.svelte';

  const props: BatchTabProps = $props();
</script>

<RunsTable {...props} pageSize={50} />
