<!-- @component Says why there is nothing here. Its children are the buttons that lead on. -->
<script lang="ts">
  import Inbox from '@lucide/svelte/icons/inbox';
  import type { Snippet } from 'svelte';
  import type { Icon } from '../frame/route-types';

  interface Props {
    title: string;
    message?: string;
    icon?: Icon;
    children?: Snippet;
  }
  const { title, message, icon: Glyph = Inbox, children }: Props = $props();
</script>

<div class="empty">
  <span class="icon"><Glyph size={22} /></span>
  <h2>{title}</h2>
  {#if message}<p class="muted">{message}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 6px;
    margin: auto;
    padding: 44px 20px;
    text-align: center;
  }
  .icon {
    display: flex;
    margin-bottom: 4px;
    padding: 12px;
    border-radius: 50%;
    background: var(--hover);
    color: var(--muted);
  }
  p {
    max-width: 460px;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .row {
    margin-top: 8px;
  }
</style>
