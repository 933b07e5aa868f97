<!-- @component Links between the pages of one thing. For a switch within a page, use Segmented. -->
<script lang="ts">
  const { label, tabs }: { label: string; tabs: { label: string; href: string; current: boolean }[] } =
    $props();
</script>

<nav aria-label={label}>
  {#each tabs as tab (tab.href)}
    <a href={tab.href} aria-current={tab.current ? 'page' : undefined}>{tab.label}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    gap: 20px;
    border-bottom: 1px solid var(--border);
  }
  a {
    margin-bottom: -1px;
    padding: 0 1px 7px;
    border-bottom: 2px solid transparent;
    color: var(--muted);
    font-weight: 550;
  }
  a:hover,
  a[aria-current] {
    color: var(--text);
    text-decoration: none;
  }
  a[aria-current] {
    border-color: var(--accent);
  }
</style>
