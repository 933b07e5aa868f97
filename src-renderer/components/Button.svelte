<!-- @component A button, or with `href` a link that looks like one. With an icon and no text it needs a `label`. -->
<script lang="ts">
  import type { HTMLAttributes, HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from '../frame/route-types';

  interface Props
    extends HTMLAttributes<HTMLElement>, Pick<HTMLButtonAttributes, 'type' | 'disabled' | 'form'> {
    variant?: 'plain' | 'primary' | 'quiet' | 'danger';
    small?: boolean;
    large?: boolean;
    icon?: Icon;
    label?: string;
    href?: string;
  }
  const { variant = 'plain', small, large, icon: Glyph, label, href, children, ...rest }: Props = $props();
  const classes = $derived(['button', variant, { small, large, 'icon-only': !children }]);
</script>

{#snippet content()}
  {#if Glyph}<Glyph size={small ? 14 : 15} />{/if}
  {@render children?.()}
{/snippet}

{#if href && !rest.disabled}
  <a {href} class={classes} aria-label={label} title={label} {...rest}>{@render content()}</a>
{:else}
  <button type="button" class={classes} aria-label={label} title={label} {...rest}>
    {@render content()}
  </button>
{/if}
