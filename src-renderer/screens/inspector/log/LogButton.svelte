<!-- @component Sets a real flight beside the run, or takes it away again. -->
<script lang="ts">
  import Button from '../../../components/Button.svelte';
  import { router, setQuery } from '../../../frame/router.svelte';
  import FileButton from '../../scenarios/FileButton.svelte';
  import { LOG_FILES, showLog } from './opened-log.svelte';
</script>

{#if router.query.has('log')}
  <Button onclick={() => setQuery({ log: null })}>Close the log</Button>
{:else}
  <FileButton accept={LOG_FILES} read={async (file) => showLog(file)}>Open a log</FileButton>
{/if}
