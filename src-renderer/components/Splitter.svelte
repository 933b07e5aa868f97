<!-- @component A handle on the lower edge of its parent. Dragging it, or the arrow keys, give the parent a new height. -->
<script lang="ts">
  /** A double click asks for no particular height. */
  const { label, min, onchange }: { label: string; min: number; onchange(px: number | undefined): void } =
    $props();
  const [STEP, MAX] = [20, 1200];
  let handle: HTMLElement;
  let grab: number | undefined;
  let height = $state(0);

  /** With the parent's borders, as its style counts it. */
  const outerHeight = (): number => handle.parentElement?.offsetHeight ?? height;
  const set = (px: number): void => onchange(Math.round(Math.min(MAX, Math.max(min, px))));

  function onpointerdown(event: PointerEvent): void {
    handle.setPointerCapture(event.pointerId);
    grab = event.clientY - outerHeight();
  }

  function onkeydown(event: KeyboardEvent): void {
    const move = { ArrowDown: STEP, ArrowUp: -STEP }[event.key];
    if (!move) return;
    event.preventDefault();
    set(outerHeight() + move);
  }
</script>

<div class="extent" bind:offsetHeight={height}></div>
<!-- A separator that takes the focus is a widget, which Svelte's check does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="handle"
  role="separator"
  tabindex="0"
  title="Drag to resize"
  aria-label={label}
  aria-valuemin={min}
  aria-valuemax={MAX}
  aria-valuenow={height}
  bind:this={handle}
  {onpointerdown}
  {onkeydown}
  onpointermove={({ clientY }) => grab !== undefined && set(clientY - grab)}
  onlostpointercapture={() => (grab = undefined)}
  ondblclick={() => onchange(undefined)}
></div>

<style>
  div {
    position: absolute;
  }
  .extent {
    inset: 0;
    pointer-events: none;
  }
  .handle {
    z-index: 2;
    inset: auto 0 var(--handle-offset, -4px);
    height: 7px;
    outline-offset: -2px;
    cursor: ns-resize;
    touch-action: none;
  }
  .handle:hover {
    background: var(--accent-soft);
  }
</style>
