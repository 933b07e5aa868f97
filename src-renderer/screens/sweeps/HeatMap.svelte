<!-- @component The first field runs across and the second upward. Each cell opens its batch. -->
<script lang="ts">
  import type { SweepAxis } from '@core/analysis/studies/sweep';
  import { axisTitle } from '@core/scenario/field-text';
  import { tooltip } from '../../frame/tooltip.svelte';
  import { wantsLogAxis } from '../studies/plotted';
  import { extremes, type Mark } from './sweep-marks';

  /** Past these, cells are too small for their figures, and only some values are labelled. */
  const MOST_LABELLED = { columns: 12, rows: 16 };

  const { axes, marks }: { axes: SweepAxis[]; marks: Mark[] } = $props();
  const [across, up] = $derived(axes);
  const columns = $derived([...across.values].sort((a, b) => a - b));
  const rows = $derived([...up.values].sort((a, b) => b - a));
  const byPlace = $derived(
    new Map(marks.map((mark) => [`${mark.values[across.key]} ${mark.values[up.key]}`, mark])),
  );
  const columnStep = $derived(Math.ceil(columns.length / MOST_LABELLED.columns));
  const rowStep = $derived(Math.ceil(rows.length / MOST_LABELLED.rows));
  const roomy = $derived(columnStep === 1 && rowStep === 1);
  const range = $derived(extremes(marks));
  const logarithmic = $derived(wantsLogAxis(marks.flatMap(({ estimate }) => estimate?.value ?? [])));

  function shade(value: number): number {
    const [least, greatest, here] = [range?.[0].value ?? 0, range?.[1].value ?? 0, value].map((number) =>
      logarithmic ? Math.log(number) : number,
    );
    return greatest > least ? (here - least) / (greatest - least) : 0.5;
  }

  const linesOf = ({ estimate, place, extent, best }: Mark): string[] => [
    estimate?.text.text ?? 'No runs yet',
    best ? `The best: ${place}` : place,
    extent,
  ];
</script>

<figure>
  <span class="up muted small">{axisTitle(up.key)}</span>
  <div class="grid" class:roomy style:--columns={columns.length} style:--rows={rows.length}>
    {#each rows as y, row (y)}
      <span class="tick side muted small">{row % rowStep === 0 ? y : ''}</span>
      {#each columns as x (x)}
        {@const mark = byPlace.get(`${x} ${y}`)}
        {#if mark}
          <a
            href={mark.href}
            tabindex={roomy ? undefined : -1}
            class={['cell', { shaded: mark.estimate, doubtful: mark.doubtful, best: mark.best }]}
            style:--shade={mark.estimate && shade(mark.estimate.value)}
            {@attach tooltip(() => linesOf(mark))}
          >
            {#if roomy && mark.estimate}
              <strong>{mark.estimate.text.value}</strong>
              {#if columns.length <= 8 && rows.length <= 9}<span class="small">
                  {mark.estimate.text.interval}
                </span>{/if}
            {/if}
            <span class="visually-hidden">
              {linesOf(mark)
                .slice(roomy && mark.estimate ? 1 : 0)
                .join(', ')}
            </span>
          </a>
        {:else}<span></span>{/if}
      {/each}
    {/each}
    <span></span>
    {#each columns as x, column (x)}<span class="tick muted small">
        {column % columnStep === 0 ? x : ''}
      </span>{/each}
  </div>
  <figcaption class="row muted small">
    <span class="spacer">
      {marks.some(({ doubtful }) => doubtful) ? 'A dashed cell is partial or unreliable.' : ''}
    </span>
    <span>{axisTitle(across.key)}</span>
    <span class="spacer legend">
      {#if range}{range[0].text.value}<i></i>{range[1].text.value}{logarithmic ? ', logarithmic' : ''}{/if}
    </span>
  </figcaption>
</figure>

<style>
  figure {
    --lightest: color-mix(in srgb, var(--accent-fill) 6%, var(--surface));
    --darkest: color-mix(in srgb, var(--accent-fill) 64%, var(--surface));
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 10px;
  }
  .up {
    text-align: center;
    writing-mode: vertical-rl;
    rotate: 180deg;
  }
  .grid {
    display: grid;
    grid-template-columns: auto repeat(var(--columns), minmax(0, 1fr));
    grid-template-rows: repeat(var(--rows), minmax(0, 1fr)) auto;
    height: clamp(340px, 48vh, 560px);
  }
  .roomy {
    gap: 2px;
  }
  .cell,
  .tick {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    font-variant-numeric: tabular-nums;
    line-height: 1.3;
    white-space: nowrap;
  }
  .side {
    align-items: end;
    padding-right: 6px;
  }
  .cell {
    position: relative;
    background: var(--page);
    color: var(--text);
    text-decoration: none;
  }
  .roomy .cell {
    border-radius: 4px;
  }
  .shaded {
    background: color-mix(in srgb, var(--darkest) calc(100% * var(--shade)), var(--lightest));
  }
  .doubtful {
    border: 1px dashed var(--border-strong);
  }
  .best {
    z-index: 1;
    outline: 3px solid var(--good);
  }
  .cell:hover {
    z-index: 1;
    outline: 2px solid var(--text);
  }
  figcaption {
    grid-column: 2;
  }
  .legend {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 6px;
  }
  i {
    width: 90px;
    height: 9px;
    border-radius: 2px;
    background: linear-gradient(to right, var(--lightest), var(--darkest));
  }
</style>
