<script lang="ts" generics="Extra extends string = never">
  import { HAZARD_MEASURES, type Measure, measureLabel } from '@core/analysis/tallies/outcomes';
  import Field from '../../components/Field.svelte';

  interface Props {
    label: string;
    measures: Measure[];
    /** Those of them that are requirements. */
    requirements: string[];
    value: Measure | Extra;
    /** Further choices, by their labels. */
    extras?: Record<Extra, string>;
  }
  let { label, measures, requirements, value = $bindable(), extras }: Props = $props();
</script>

{#snippet options(listed: readonly Measure[])}
  {#each listed as measure (measure)}<option value={measure}>{measureLabel(measure)}</option>{/each}
{/snippet}

<Field {label}>
  {#snippet children(control)}
    <select {...control} bind:value>
      {@render options(
        measures.filter(
          (measure) =>
            !HAZARD_MEASURES.some((hazard) => hazard === measure) && !requirements.includes(measure),
        ),
      )}
      {#each Object.entries<string>(extras ?? {}) as [extra, text] (extra)}<option value={extra}>
          {text}
        </option>{/each}
      <optgroup label="Hazards">
        {@render options(HAZARD_MEASURES.filter((hazard) => measures.includes(hazard)))}
      </optgroup>
      {#if requirements.length > 0}
        <optgroup label="Requirements">
          {#each requirements as name (name)}<option value={name}>{name} holds</option>{/each}
        </optgroup>
      {/if}
    </select>
  {/snippet}
</Field>
