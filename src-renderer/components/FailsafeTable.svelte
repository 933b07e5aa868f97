<!-- @component The diagram's bundled arrows, mode by mode. -->
<script lang="ts" module>
  import type { Detail } from './diagram-details';

  export interface FailsafeCell extends Detail {
    text: string;
    emphasis?: 'faint' | 'strong';
  }
</script>

<script lang="ts">
  import { modeLabel, MODES } from '@core/guidance/modes';
  import { findTransition, REASON_LABELS, type Transition } from '@core/guidance/transitions';
  import { tooltip } from '../frame/tooltip.svelte';
  import Card from './Card.svelte';

  interface Props {
    subtitle: string;
    cell(transition: Transition): FailsafeCell;
  }
  const { subtitle, cell }: Props = $props();
  const REASONS = ['actuator-fault', 'low-battery', 'time-limit'] as const;
  const modes = MODES.filter((mode) => findTransition(mode, 'actuator-fault'));
</script>

<Card
  title="The bundled arrows"
  subtitle="Rotor loss leads to Emergency land, the others to Return to base. {subtitle}"
>
  <table class="dense narrow small">
    <thead>
      <tr>
        <th>From</th>{#each REASONS as reason (reason)}<th class="number">{REASON_LABELS[reason]}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each modes as mode (mode)}
        <tr>
          <th scope="row" class="truncate">{modeLabel(mode)}</th>
          {#each REASONS as reason (reason)}
            {@const transition = findTransition(mode, reason)}
            <td class="number">
              {#if transition}
                {@const { text, href, lines, emphasis } = cell(transition)}
                <a
                  {href}
                  class={emphasis}
                  role={href ? undefined : 'img'}
                  tabindex={emphasis === 'faint' ? -1 : 0}
                  aria-label="{text}. {lines.join('. ')}"
                  {@attach tooltip(() => cell(transition).lines)}
                >
                  {text}
                </a>
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  table {
    flex: 1;
  }
  thead th.number {
    width: 50px;
    line-height: 1.25;
    white-space: normal;
  }
  thead th {
    vertical-align: bottom;
  }
  a:not([href]) {
    color: inherit;
    text-decoration: none;
  }
  a.faint {
    color: var(--muted);
  }
  a.strong {
    color: var(--accent);
    font-weight: 650;
  }
</style>
