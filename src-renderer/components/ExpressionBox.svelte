<!-- @component A box for an expression, with completion, and its mistake marked in place. -->
<script lang="ts">
  import type { Scope } from '@core/expressions/check';
  import { type Completion, completionsAt } from '@core/expressions/complete';
  import { tick } from 'svelte';
  import Field from './Field.svelte';

  interface Props {
    id: string;
    text: string;
    scope: Scope;
    /** For a requirement's formula. */
    temporal?: boolean;
    /** One that begins "At column 5" is marked there. */
    error?: string;
    store(typed: string): void;
    onblur?(): void;
    label: string;
    unit?: string;
    help?: string;
    placeholder?: string;
  }
  const { id, text, scope, temporal, error, store, onblur, label, unit, help, placeholder }: Props = $props();
  const MOST_OPTIONS = 40;
  const column = $derived(Number(/^At column (\d+)/.exec(error ?? '')?.[1]));
  let input = $state<HTMLInputElement>();
  let offer = $state.raw<{ start: number; end: number; options: Completion[] }>();
  let active = $state(0);

  function complete({ value, selectionStart }: HTMLInputElement, asked: boolean): void {
    const end = selectionStart ?? value.length;
    const { start, options } = completionsAt(value, end, scope, temporal);
    const wanted = asked || start < end || /\bis $/.test(value.slice(0, end));
    // A name that has been typed in full needs no list over the fields below.
    const finished = !asked && options.some((option) => option.text === value.slice(start, end));
    offer =
      wanted && !finished && options.length > 0
        ? { start, end, options: options.slice(0, MOST_OPTIONS) }
        : undefined;
    active = 0;
  }

  async function accept({ text: chosen }: Completion): Promise<void> {
    if (!offer || !input) return;
    const caret = offer.start + chosen.length;
    store(text.slice(0, offer.start) + chosen + text.slice(offer.end));
    await tick();
    input.setSelectionRange(caret, caret);
    complete(input, false);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if ((event.ctrlKey && event.key === ' ') || (move === 1 && !offer)) complete(event.currentTarget, true);
    else if (!offer) return;
    else if (move) active = (active + move + offer.options.length) % offer.options.length;
    else if (event.key === 'Enter' || event.key === 'Tab') void accept(offer.options[active]);
    else if (event.key === 'Escape') offer = undefined;
    else return void (/^(Arrow|Home|End)/.test(event.key) && (offer = undefined));
    event.preventDefault();
  }
</script>

<Field {label} {unit} {help} {error} {id}>
  {#snippet children(control)}
    <div class="box">
      <input
        {...control}
        {placeholder}
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        aria-expanded={!!offer}
        aria-controls="{control.id}-options"
        aria-activedescendant={offer && `${control.id}-option-${active}`}
        value={text}
        bind:this={input}
        oninput={({ currentTarget }) => {
          store(currentTarget.value);
          complete(currentTarget, false);
        }}
        {onkeydown}
        onblur={() => {
          offer = undefined;
          onblur?.();
        }}
      />
      <ul id="{control.id}-options" role="listbox" aria-label="Completions" hidden={!offer}>
        {#each offer?.options ?? [] as option, place (option.text)}
          <li
            id="{control.id}-option-{place}"
            role="option"
            aria-selected={place === active}
            onmousedown={(event) => {
              event.preventDefault();
              void accept(option);
            }}
            {@attach (item) => void (place === active && item.scrollIntoView({ block: 'nearest' }))}
          >
            <code>{option.text}</code>
            <span class="muted small truncate" title={option.detail}>{option.detail}</span>
          </li>
        {/each}
      </ul>
    </div>
    {#if column}
      {@const [, wrong, rest] = /^([\w.]+|.?)(.*)$/s.exec(text.slice(column - 1)) ?? []}
      <code class="marked" aria-hidden="true">
        {text.slice(0, column - 1)}<mark>{wrong || ' '}</mark>{rest}
      </code>
    {/if}
  {/snippet}
</Field>

<style>
  .box {
    position: relative;
  }
  input:not([type='checkbox']) {
    width: 100%;
    font: 12.5px var(--mono);
  }
  ul {
    position: absolute;
    z-index: 2;
    inset: calc(100% + 2px) 0 auto;
    max-height: 164px;
    margin: 0;
    padding: 3px;
    overflow: auto;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 6px 18px rgb(0 0 0 / 0.16);
    list-style: none;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: 8px;
    padding: 2px 6px;
    border-radius: 4px;
    white-space: nowrap;
    cursor: pointer;
  }
  li:hover,
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
  .marked {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  mark {
    background: var(--bad-soft);
    color: var(--bad);
    text-decoration: underline wavy;
  }
</style>
