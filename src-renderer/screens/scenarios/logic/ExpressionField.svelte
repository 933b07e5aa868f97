<!-- @component A box for the expression at a key of the logic. -->
<script lang="ts">
  import ExpressionBox from '../../../components/ExpressionBox.svelte';
  import type { LogicDraft } from './logic-draft.svelte';

  interface Props {
    draft: LogicDraft;
    key: string;
    label: string;
    unit?: string;
    help?: string;
    placeholder?: string;
  }
  const { draft, key, ...shown }: Props = $props();

  /** A plain number is stored as one, so that the YAML does not quote it. */
  function store(typed: string): void {
    const number = Number(typed);
    draft.set(
      key,
      typed === '' ? null : Number.isFinite(number) && String(number) === typed ? number : typed,
      true,
    );
  }
</script>

<ExpressionBox
  {...shown}
  id="field-{key}"
  text={String(draft.valueAt(key) ?? '')}
  scope={draft.scope}
  error={draft.problemAt(key)}
  {store}
  onblur={draft.editor.endGesture}
/>
