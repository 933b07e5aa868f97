<!-- @component Each requirement on the real flight and on the simulated one. -->
<script lang="ts">
  import { verdictsOf } from '@core/analysis/requirements/requirement-tally';
  import type { Account } from '@core/temporal/account';
  import { measured } from '@core/wording';
  import type { Replay } from '../replay';
  import type { Cursor } from '../time/cursor.svelte';
  import type { ReadLog } from './log-worker';

  let {
    log,
    run,
    cursor,
    shown = $bindable(),
  }: { log: ReadLog; run: Replay; cursor: Cursor; shown: string | undefined } = $props();
  const group = $props.id();
  const { accounts, result } = $derived(run.trace);
  const verdicts = $derived(verdictsOf(result, Object.keys(accounts)));
</script>

{#snippet outcome(name: string, { breach, unit }: Account, margin: number, vacuous: boolean)}
  {#if breach}
    <button
      class="badge bad"
      title="Go to the first violation"
      onclick={() => ((shown = name), cursor.seek(breach.time))}
    >
      Broken at {breach.time.toFixed(2)} s
    </button>
    {breach.text}
  {:else}
    <span class="badge {vacuous ? 'warn' : 'good'}">Holds</span>
    Its margin is {measured(margin, unit)}.{vacuous ? ' A condition never arose.' : ''}
  {/if}
{/snippet}

<table class="dense">
  <thead><tr><th>Requirement</th><th>In the log</th><th>In the run</th></tr></thead>
  <tbody>
    {#each Object.entries(log.verdicts) as [name, verdict] (name)}
      <tr>
        <th scope="row">
          <label class="check" title={run.scenario.requirements[name].formula}>
            <input type="radio" name={group} value={name} bind:group={shown} />{name}
          </label>
        </th>
        <td>
          {#if typeof verdict === 'string'}<span class="badge warn">Cannot be judged</span> {verdict}
          {:else}
            {#if verdict.margin === null}<span class="badge warn">Undecided</span>{:else}{@render outcome(
                name,
                verdict,
                verdict.margin,
                verdict.vacuous,
              )}{/if}
            {[...verdict.flaws, ...verdict.notes.filter((note) => !log.notes.includes(note))].join(' ')}
          {/if}
        </td>
        <td>
          {@render outcome(name, accounts[name], Number(verdicts[name].margin), verdicts[name].vacuous)}
          {#if verdicts[name].unsettled}The flight ended in the air.{/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    font-size: 12.5px;
    table-layout: fixed;
    overflow-wrap: anywhere;
  }
  thead th:first-child {
    width: 18%;
  }
  input {
    flex: none;
  }
  button {
    border: 0;
    text-decoration: underline;
    cursor: pointer;
  }
</style>
