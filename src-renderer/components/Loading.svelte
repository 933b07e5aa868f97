<!-- @component Appears only after a moment, so that a quick answer does not flicker. -->
<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';

  const { message = 'Loading…' }: { message?: string } = $props();
</script>

<div class="muted" role="status" aria-busy="true"><span><LoaderCircle size={16} /></span>{message}</div>

<style>
  div {
    display: flex;
    justify-content: center;
    gap: 8px;
    padding: 44px;
    animation: appear 0.2s 0.25s backwards;
  }
  span {
    display: flex;
    align-self: center;
    animation: turn 1s linear infinite;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
