<!-- @component A choice among a few options. An option with an icon shows only the icon. -->
<script lang="ts" generics="Value">
  import type { Icon } from '../frame/route-types';

  interface Props {
    label: string;
    options: readonly { value: Value; label: string; icon?: Icon }[];
    value: Value;
    onchange?: (value: Value) => void;
  }
  let { label, options, value = $bindable(), onchange }: Props = $props();
  const name = $props.id();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label title={option.icon && option.label}>
      <input type="radio" {name} checked={option.value === value} onchange={() => choose(option.value)} />
      {#if option.icon}<option.icon size={14} />{/if}
      <span class:visually-hidden={option.icon}>{option.label}</span>
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    width: fit-content;
    height: var(--control-height);
    padding: 2px;
    border-radius: 7px;
    background: var(--hover);
  }
  label {
    position: relative;
    display: flex;
    align-items: center;
    padding: 0 10px;
    border-radius: 5px;
    color: var(--muted);
    font-weight: 520;
    white-space: nowrap;
  }
  input[type='radio'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  label:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }
</style>
