<!-- @component A column's heading that sorts its table. `order` is undefined while another column does. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';

  interface Props {
    label: string;
    order?: 'ascending' | 'descending';
    numeric?: boolean;
    onclick(): void;
  }
  const { label, order, numeric, onclick }: Props = $props();
  const Arrow = $derived(order ? { ascending: ArrowUp, descending: ArrowDown }[order] : ChevronsUpDown);
</script>

<th class:number={numeric} aria-sort={order}><button {onclick}>{label}<Arrow size={12} /></button></th>

<style>
  button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    padding: 3px 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  [aria-sort],
  button:hover {
    color: var(--text);
  }
</style>
