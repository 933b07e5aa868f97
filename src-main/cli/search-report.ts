import { formatDifference, NO_VALUE, rateColumn } from '@core/analysis/statistics/format';
import { type Settings } from '@core/search/settings';
import { aimLabel } from '@core/search/suggest/aims';
import type { Suggestion } from '@core/search/suggest/suggest';
import {
  chanceText,
  type Conclusion,
  departures,
  falsifyConclusion,
  frontOf,
  harmsText,
  suggestConclusion,
  tuneConclusion,
  tuneRows,
} from '@core/search/words';
import { countOf, formatCount } from '@core/wording';
import type { Search, SearchInfo, Tuning } from '../service/api';
import { oneLine, paragraphs, table } from './output';
import { requirementTable } from './requirement-report';

type Complete<Kind extends Search['kind']> = [Search<Kind>['request'], NonNullable<Search<Kind>['result']>];

const TRIALS_SHOWN = 8;

const asSet = (settings: Settings): string =>
  Object.entries(settings)
    .map(([key, value]) => `${key}=${value}`)
    .join(' ');
const notesOf = ({ notes }: Conclusion): string => notes.map((note) => `- ${note}`).join('\n');

function suggestionTable(heading: string, rows: Suggestion[]): string | false {
  const harmful = rows.some(({ harms }) => harms.length > 0);
  return (
    rows.length > 0 &&
    table(
      [
        heading,
        'Share of runs',
        'Gain (95% interval)',
        'Mean mission time',
        ...(harmful ? ['It worsens'] : []),
      ],
      rows.map((row) => [
        asSet(row.set),
        aimLabel(row.measure),
        formatDifference(row).text,
        row.missionTime ? formatDifference(row.missionTime, 's').text : NO_VALUE,
        harmsText(row),
      ]),
    )
  );
}

function suggestReport(...[request, result]: Complete<'suggest'>): string {
  const conclusion = suggestConclusion(request, result);
  return paragraphs(
    conclusion.headline,
    suggestionTable('Change, for --set', result.helpful),
    suggestionTable('Not shown to help', result.unproven),
    result.dropped.length > 0 && `Dropped early: ${result.dropped.map(({ set }) => asSet(set)).join(', ')}.`,
    notesOf(conclusion),
  );
}

function trialTable(heading: string, trials: Tuning['trials']): string | false {
  const format = rateColumn(trials.map(({ success }) => success));
  return (
    trials.length > 0 &&
    `${heading}\n${table(
      [...Object.keys(trials[0].values), 'Runs', 'Success', 'Mean time', ''],
      trials.map(({ values, runs, success, missionTime, feasible }) => [
        ...Object.values(values).map(String),
        formatCount(runs),
        format(success).text,
        `${missionTime.toFixed(1)} s`,
        feasible ? '' : 'falls short',
      ]),
    )}`
  );
}

function tuneReport(...[request, result]: Complete<'tune'>): string {
  const [conclusion, { best, start, trials }, { scenario }] = [
    tuneConclusion(request, result),
    result,
    request,
  ];
  const { fields, figures } = tuneRows(request, result);
  return paragraphs(
    conclusion.headline,
    table(
      ['', `Start, batch ${start.summary.id}`, `Best, batch ${best.summary.id}`, 'Difference'],
      [
        ...fields.map((row) => [...row, '']),
        ...figures.map(({ label, a, b, difference }) => [label, a.text, b.text, difference.text]),
      ],
    ),
    requirementTable(best.summary.requirements, scenario),
    trialTable(
      `The first of ${countOf(trials.length, 'trial')}, on the search’s own runs`,
      trials.slice(0, TRIALS_SHOWN),
    ),
    trialTable('The front of success against time', frontOf(trials)),
    notesOf(conclusion),
  );
}

function falsifyReport(id: number, ...[request, result]: Complete<'falsify'>): string {
  const [conclusion, differing] = [falsifyConclusion(request, result), departures(result)];
  return paragraphs(
    conclusion.headline,
    differing.length > 0 &&
      table(
        [
          `Differs from nominal (${differing.length} of ${result.chances.length})`,
          'Value',
          'Nominal',
          'Range',
        ],
        differing.map((chance) => [chance.key, ...chanceText(chance)]),
      ),
    notesOf(conclusion),
    `Watch it under Studies in the app, or save its scenario with \`sortie searches show ${id} --out FILE\`.`,
  );
}

export function searchReport({ id, name, runs, status, kind, request, result }: Search): string {
  const heading = `Search ${id}: ${oneLine(name)}\n${countOf(runs, 'run')}, seed ${request.seed}`;
  if (!result) return `${heading}\nIt is unfinished (${status}), and has no result yet.`;
  return paragraphs(
    heading,
    kind === 'suggest'
      ? suggestReport(request, result)
      : kind === 'tune'
        ? tuneReport(request, result)
        : falsifyReport(id, request, result),
  );
}

export function searchListReport(searches: SearchInfo[]): string {
  if (searches.length === 0) return 'No searches yet. `sortie suggest`, `tune` and `falsify` each make one.';
  return table(
    ['Search', 'Kind', 'Name', 'Status', 'Runs'],
    searches.map(({ id, kind, name, status, runs }) => [id, kind, name, status, formatCount(runs)]),
  );
}
