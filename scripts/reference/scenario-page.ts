import { SIGNALS } from '@core/expressions/signals';
import { BEHAVIOURS } from '@core/logic/behaviours';
import { scenarioDifferences } from '@core/scenario/differences';
import { type Field, FIELD_GROUPS, FIELDS, isNumeric } from '@core/scenario/fields';
import { getValue } from '@core/paths';
import { preset, PRESET_NAMES, type PresetName } from '@core/scenario/resolve';
import { PRESET_SOURCES } from './preset-sources';

const INTRODUCTION = `<!-- Generated from src-core/scenario/schema.ts and resources/presets by \`npx vitest run tests/docs -u\`. -->

# Scenario reference

Every field of a scenario, with its value in the \`paper\` preset. Set one with \`--set key=value\`, in the editor, or in a [file](files.md). Positions are measured from the centre of the floor, heights point up and angles are in degrees. Ranges include both ends.

| Source | Where the \`paper\` value comes from |
|---|---|
| paper | The paper states it, or its model leaves the effect out. [The model](model.md) lists the misprints that were corrected. |
| inferred | The paper does not state it, but it follows from the figures that the paper reports. |
| fitted | It was adjusted until the results agreed with the paper's, so that agreement is no evidence for it. |
| chosen | Nothing in the paper settles it. |

Some rules tie fields together. For example, positions lie in the arena, flight heights lie under the ceiling and the warning voltage lies under the full voltage. The message for a broken rule names it.`;

const DISPERSIONS = `## Distributions

Any number in the tables above can be drawn anew for each run. Put a distribution in its place, or under its key in \`dispersions\`. Both \`min\` and \`max\` must lie in the field's range.

| In a file | With \`--set\` |
|---|---|
| \`mass: { distribution: uniform, min: 1.4, max: 1.6 }\` | \`vehicle.mass=uniform(1.4,1.6)\` |
| \`mass: { distribution: normal, mean: 1.5, sd: 0.05, min: 1.4, max: 1.6 }\` | \`vehicle.mass=normal(1.5,0.05,1.4,1.6)\` |`;

function table(headings: string[], rows: string[][]): string {
  const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [row(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(row)].join('\n');
}

function written(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? 'none' : `${value.length} entries`;
  if (typeof value !== 'number') return JSON.stringify(value);
  return Math.abs(value) >= 1e6
    ? value.toExponential().replace('+', '')
    : String(Number(value.toPrecision(7)));
}

function range(field: Field): string {
  if (!isNumeric(field)) return field.kind === 'boolean' ? 'true, false' : field.kind;
  return `${written(field.min)} to ${written(field.max)}${field.kind === 'integer' ? ', whole' : ''}`;
}

function fieldTable(fields: Field[]): string {
  const paper = preset('paper');
  return table(
    ['Key', 'Unit', 'Range', '`paper`', 'Source', 'Meaning'],
    fields.map((field) => [
      `\`${field.key}\``,
      field.unit,
      range(field),
      written(getValue(paper, field.key)),
      field.source,
      field.help,
    ]),
  );
}

function presetSection(name: PresetName): string {
  const [scenario, sources] = [preset(name), PRESET_SOURCES[name]];
  const changed = scenarioDifferences(preset('paper'), scenario).map(({ field }) => field.key);
  const rows = FIELDS.filter(({ key }) => changed.includes(key) || sources?.[key]).map(({ key, unit }) => [
    `\`${key}\``,
    unit,
    ...[preset('paper'), scenario].map((one) =>
      written(key === 'logic' ? one.logic.extends : getValue(one, key)),
    ),
    ...(sources ? [sources[key] ?? 'chosen'] : []),
  ]);
  const headings = ['Key', 'Unit', '`paper`', `\`${name}\``, ...(sources ? ['Source'] : [])];
  const changes = rows.length > 0 ? [table(headings, rows)] : [];
  return [`### \`${name}\``, scenario.description, ...changes].join('\n\n');
}

function logicSections(): string[] {
  const signals = Object.entries(SIGNALS).map(([name, { type, unit, help }]) => [
    `\`${name}\``,
    type === 'flag' ? 'flag' : unit,
    help,
  ]);
  const behaviours = Object.entries(BEHAVIOURS).map(([name, { help, events, parameters = {} }]) => [
    `\`${name}\``,
    [
      help,
      ...Object.entries(parameters).map(([parameter, of]) => `\`${parameter}\` (${of.unit}): ${of.help}`),
    ].join('<br>'),
    events.map((event) => `\`${event}\``).join(', '),
  ]);
  return [
    `## Signals\n\nWhat an [expression](logic.md#expressions) or a [requirement](requirements.md) can read, besides variables and the fields above.\n\n${table(['Signal', 'Unit', 'Meaning'], signals)}`,
    `## Behaviours\n\nWhat a [mode](logic.md) can do, with the parameters that it takes in \`with\`.\n\n${table(['Behaviour', 'What it does', 'Events'], behaviours)}`,
  ];
}

/** The text of docs/scenario-reference.md. */
export function scenarioReferencePage(): string {
  const topLevel = [
    ['`formatVersion`', `The version of the file format, now ${preset('paper').formatVersion}.`],
    ['`extends`', 'The [preset](#presets) that supplies whatever a file leaves out; `paper` by default.'],
    ...FIELDS.filter(({ key }) => !key.includes('.')).map(({ key, help }) => [`\`${key}\``, help]),
  ];
  const sections = [
    INTRODUCTION,
    `## Top level\n\n${table(['Key', 'Meaning'], topLevel)}`,
    ...FIELD_GROUPS.map(({ label, help, fields }) => `## ${label}\n\n${help}\n\n${fieldTable(fields)}`),
    DISPERSIONS,
    ...logicSections(),
    '## Presets',
    ...PRESET_NAMES.map(presetSection),
  ];
  return `${sections.join('\n\n')}\n`;
}
