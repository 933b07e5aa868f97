<script lang="ts" generics="Extra extends string = never">
  import { type Measure, measureLabel, MEASURES } from '@core/analysis/outcomes';
  import Field from '../../components/Field.svelte';

  interface Props {
    label: string;
    value: Measure | Extra;
    /** Further choices, by their labels. */
    extras?: Record<Extra, string>;
  }
  let { label, value = $bindable(), extras }: Props = $props();
</script>

<Field {label}>
  {#snippet children(control)}
    <select {...control} bind:value>
      {#each MEASURES as measure (measure)}<option value={measure}>{measureLabel(measure)}</option>{/each}
      {#each Object.entries<string>(extras ?? {}) as [extra, text] (extra)}<option value={extra}>
          {text}
        </option>{/each}
    </select>
  {/snippet}
</Field>
