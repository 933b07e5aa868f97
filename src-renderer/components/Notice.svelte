<!-- @component A sentence that stands out: a caveat, an error, or with the tone `tip` a suggested next step. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { info: Info, tip: Lightbulb, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

  interface Props {
    tone?: keyof typeof ICONS;
    children: Snippet;
    actions?: Snippet;
  }
  const { tone = 'info', children, actions }: Props = $props();
  const Glyph = $derived(ICONS[tone]);
</script>

<div class="notice {tone}" role={tone === 'bad' ? 'alert' : undefined}>
  <span class="icon"><Glyph size={16} /></span>
  <p>{@render children()}</p>
  {@render actions?.()}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    align-items: center;
    gap: 9px;
    padding: 8px 12px;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .good {
    --tone: var(--good);
    background: var(--good-soft);
  }
  .warn {
    --tone: var(--warn);
    background: var(--warn-soft);
  }
  .bad {
    --tone: var(--bad);
    background: var(--bad-soft);
  }
  .icon {
    display: flex;
    color: var(--tone);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
