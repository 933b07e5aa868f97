import { variableIn } from '../logic/document';
import { capitalised } from '../wording';
import { FIELD_GROUPS, findField } from './fields';

const ENTRY_NAMES: Record<string, string> = {
  'guidance.waypoints': 'Waypoint',
  'targets.positions': 'Target',
  'site.fence': 'Fence corner',
  'site.zones': 'Zone',
};

/** What the screens call a key. A label alone can be ambiguous: both the vehicle and a target have a "Mass". */
export function fieldTitle(key: string): string {
  const [, list, place, axis] = /^(\w+\.\w+)\.(\d+)(?:\.([\w.]+))?$/.exec(key) ?? [];
  if (list in ENTRY_NAMES) return `${ENTRY_NAMES[list]} ${Number(place) + 1} ${axis ?? ''}`.trim();
  const [, drawn, part] = /^dispersions\.(.+?)(?:\.(min|max|mean|sd))?$/.exec(key) ?? [];
  if (findField(drawn)) return `${fieldTitle(drawn)} (distribution${part ? `’s ${part}` : ''})`;
  const [, requirement, ofIt] = /^requirements\.([^.]+)(?:\.(\w+))?$/.exec(key) ?? [];
  if (requirement) return `Requirement ${requirement}${ofIt ? ` · ${ofIt}` : ''}`;
  if (variableIn(key)) return `Variable · ${variableIn(key)}`;
  const [, kind, name, exit, rest = ''] =
    /^logic\.(mode|failsafe)s\.([^.]+)(?:\.exits\.([^.]+))?(?:\.([a-z]+))?/.exec(key) ?? [];
  if (kind) return `${exit ? `Exit ${exit} of` : capitalised(kind)} ${name}${rest && ` · ${rest}`}`;
  const group = FIELD_GROUPS.find((candidate) => key.startsWith(`${candidate.key}.`));
  const field = findField(key);
  if (!field) return key;
  return group ? `${group.label} · ${field.label}` : field.label;
}

/** A message for a screen, with titles for its dotted keys. `key=value` is left, as it is part of a name. */
export function withFieldTitles(message: string): string {
  return message.replace(
    /\b(?:(?:logic|requirements)(?:\.[\w-]+)+|[a-z]\w*(?:\.\w+)+)\b(?![.\w-]*=)/g,
    (key) => (fieldTitle(key) === key ? key : `“${fieldTitle(key)}”`),
  );
}

export function axisTitle(key: string): string {
  const unit = findField(key)?.unit;
  return unit ? `${fieldTitle(key)} (${unit})` : fieldTitle(key);
}

export const withUnit = (key: string, value: number): string =>
  `${value} ${findField(key)?.unit ?? ''}`.trim();
