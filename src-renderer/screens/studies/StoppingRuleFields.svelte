<!-- @component Chooses when a batch stops. The rule is undefined for a fixed number of runs. -->
<script lang="ts">
  import { type Measure, measuresListed } from '@core/analysis/tallies/outcomes';
  import { checkMargin, type StoppingRule } from '@core/analysis/studies/stopping';
  import { describeRule, readStoppingRule } from '@core/analysis/studies/stopping-words';
  import { preset } from '@core/scenario/resolve';
  import type { Scenario } from '@core/scenario/schema';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { messageOf } from '../../frame/feedback.svelte';
  import MeasureSelect from './MeasureSelect.svelte';

  const KINDS = [
    { value: 'fixed', label: 'After all runs' },
    { value: 'width', label: 'At a width' },
    { value: 'precision', label: 'At a precision' },
    { value: 'requirement', label: 'On a requirement' },
  ] as const;

  let { scenario, rule = $bindable() }: { scenario?: Scenario; rule?: StoppingRule } = $props();
  const measures = $derived(measuresListed(scenario ?? preset('paper')));
  let kind = $state<(typeof KINDS)[number]['value']>('fixed');
  let chosen = $state<Measure>('success');
  /** Another scenario may lack the cause that was chosen. */
  const measure = $derived(measures.includes(chosen) ? chosen : 'success');
  const stated = $derived(scenario?.requirements ?? {});
  const isWanted = $derived(measure === 'success' || measure in stated);
  let width = $state(0.03);
  let precisionPercent = $state(10);
  let bound = $derived<'at-least' | 'at-most'>(isWanted ? 'at-least' : 'at-most');
  let threshold = $derived(stated[measure]?.atLeast ?? (isWanted ? 0.95 : 0.05));
  let margin = $state<number | null>(null);
  let alpha = $state(0.05);
  let beta = $state(0.05);

  // An invalid rule is handed on too, so that the launch is refused instead of going ahead without one.
  $effect(() => {
    if (kind === 'fixed') rule = undefined;
    else if (kind === 'width') rule = { kind, measure, width, relative: false };
    else if (kind === 'precision')
      rule = { kind: 'width', measure, width: precisionPercent / 50, relative: true };
    else rule = { kind, measure, bound, threshold, margin: margin ?? undefined, alpha, beta };
  });

  const reading = $derived.by(() => {
    if (kind === 'precision' && !(precisionPercent > 0 && precisionPercent < 50))
      return { text: 'The precision must be a number above 0% and below 50%.', wrong: true };
    try {
      const valid = rule && readStoppingRule(rule);
      if (valid?.kind === 'requirement') checkMargin(valid);
      return { text: valid && describeRule(valid), wrong: false };
    } catch (error) {
      return { text: messageOf(error), wrong: true };
    }
  });
</script>

<div class="row">
  <h3 class="spacer">Stop</h3>
  <Segmented label="When to stop" options={KINDS} bind:value={kind} />
</div>
{#if kind !== 'fixed'}
  <div class="fields">
    <MeasureSelect
      label="Chance of"
      {measures}
      requirements={Object.keys(stated)}
      bind:value={() => measure, (value) => (chosen = value)}
    />
    {#if kind === 'width'}
      <NumberField label="Interval width" min={0} max={1} bind:value={width} />
    {:else if kind === 'precision'}
      <NumberField label="Precision" unit="± %" min={0} max={49} bind:value={precisionPercent} />
    {:else}
      <Field label="Must be">
        {#snippet children(control)}
          <select {...control} bind:value={bound}>
            <option value="at-least">at least</option>
            <option value="at-most">at most</option>
          </select>
        {/snippet}
      </Field>
      <NumberField label="Probability" min={0} max={1} bind:value={threshold} />
      <NumberField
        label="Margin"
        placeholder="automatic"
        required={false}
        min={0}
        max={1}
        bind:value={margin}
      />
      <NumberField label="False pass" unit="α" min={0} max={0.5} bind:value={alpha} />
      <NumberField label="False fail" unit="β" min={0} max={0.5} bind:value={beta} />
    {/if}
  </div>
  <p class="muted small" class:wrong={reading.wrong} role="status">{reading.text}</p>
{/if}

<style>
  .fields {
    display: grid;
    grid-template-columns: 1.6fr 1fr 1fr;
    gap: 12px;
  }
  .wrong {
    color: var(--bad);
  }
</style>
