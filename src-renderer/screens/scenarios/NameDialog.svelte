<!-- @component Asks for a scenario's name. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import TextField from '../../components/TextField.svelte';

  interface Props {
    title: string;
    action: string;
    name: string;
    submit: (name: string) => Promise<void>;
    onclose: () => void;
    children?: Snippet;
  }
  let { name, submit, children, ...dialog }: Props = $props();
</script>

<FormDialog {...dialog} submit={() => submit(name.trim())}>
  <TextField
    label="Name"
    required
    pattern=".*\S.*"
    maxlength={200}
    bind:value={name}
    onfocus={(event) => event.currentTarget.select()}
  />
  {@render children?.()}
</FormDialog>
