<script lang="ts">
  import PageHeader from '../../components/PageHeader.svelte';
</script>

<div class="page">
  <PageHeader title="Sortie" subtitle="How likely is the mission to succeed, and why does it fail?" />
</div>
