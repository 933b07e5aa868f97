<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Monitor from '@lucide/svelte/icons/monitor';
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import Button from '../components/Button.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { theme } from '../theme/theme.svelte';
  import logo from '../../resources/icon.svg';
  import RecentBatches from './RecentBatches.svelte';
  import { goBack, goForward, router } from './router.svelte';
  import { SIDEBAR_ENTRIES } from './screens';
  import Shortcuts from './Shortcuts.svelte';

  const section = (path: string): string => path.split('/')[1];
</script>

<aside aria-label="Sidebar">
  <div class="brand">
    <img src={logo} alt="" width="22" height="22" />
    <strong class="spacer">Sortie</strong>
    <Button
      small
      variant="quiet"
      icon={ArrowLeft}
      label="Back"
      disabled={!router.canGoBack}
      onclick={goBack}
    />
    <Button
      small
      variant="quiet"
      icon={ArrowRight}
      label="Forward"
      disabled={!router.canGoForward}
      onclick={goForward}
    />
  </div>
  <nav aria-label="Screens">
    {#each SIDEBAR_ENTRIES as entry (entry.path)}
      <a
        href="#{entry.path}"
        aria-current={[section(entry.path), ...(entry.covers ?? [])].includes(section(router.path))
          ? 'page'
          : undefined}
      >
        <entry.icon size={16} />{entry.label}
      </a>
    {/each}
  </nav>
  <RecentBatches />
  <div class="spacer"></div>
  <div class="row">
    <Segmented
      label="Theme"
      bind:value={theme.choice}
      options={[
        { value: 'light', label: 'Light theme', icon: Sun },
        { value: 'dark', label: 'Dark theme', icon: Moon },
        { value: 'system', label: 'The system’s theme', icon: Monitor },
      ]}
    />
    <Shortcuts />
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    gap: 14px;
    padding: 18px 10px 12px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  .brand {
    display: flex;
    align-items: center;
    padding-left: 7px;
  }
  strong {
    margin-left: 8px;
    font-size: 15px;
    letter-spacing: -0.01em;
  }
  nav {
    display: grid;
    gap: 2px;
  }
  a {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 6px 10px;
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 520;
  }
  a:hover {
    background: var(--hover);
    color: var(--text);
    text-decoration: none;
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
