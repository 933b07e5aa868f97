<!-- @component Starts a sweep, a tuning or a search for the worst case, and lists those that are stored. -->
<script lang="ts">
  import Card from '../../components/Card.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import type { ScreenProps } from '../../frame/route-types';
  import { setQuery } from '../../frame/router.svelte';
  import FalsifyForm from '../searches/FalsifyForm.svelte';
  import TuneForm from '../searches/TuneForm.svelte';
  import SweepForm from '../sweeps/SweepForm.svelte';
  import StoredStudies from './StoredStudies.svelte';

  const KINDS = [
    {
      value: 'sweep',
      label: 'Sweep',
      Form: SweepForm,
      question: 'How does it change with one or two fields?',
    },
    { value: 'tune', label: 'Tune', Form: TuneForm, question: 'Which settings are the best?' },
    {
      value: 'falsify',
      label: 'Worst case',
      Form: FalsifyForm,
      question: 'Can a requirement be broken at all?',
    },
  ];

  const { query }: ScreenProps = $props();
  const { value, Form, question } = $derived(
    KINDS.find((kind) => kind.value === query.get('kind')) ?? KINDS[0],
  );
</script>

<div class="page">
  <PageHeader
    title="Studies"
    subtitle="Fly many variants of one scenario, all on the same luck. For advice on a batch, open its “What to try”."
  />
  <div class="halves">
    <Card title="New study" subtitle={question}>
      {#snippet actions()}<Segmented
          label="Kind of study"
          options={KINDS}
          {value}
          onchange={(kind) => setQuery({ kind })}
        />{/snippet}
      <Form reference={query.get('scenario') ?? 'paper'} />
    </Card>
    <StoredStudies />
  </div>
</div>

<style>
  .halves {
    align-items: start;
    max-width: 1320px;
  }
</style>
