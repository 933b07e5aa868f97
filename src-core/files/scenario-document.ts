import { LIMITS } from '../limits';
import { FIELD_GROUPS, FIELDS, findField, isNumeric } from '../scenario/fields';
import { isRecord } from '../paths';
import { FileError } from './file-error';
import {
  type GroupNode,
  MOST_LEVELS,
  MOST_VALUES,
  type ScalarNode,
  type SyntaxNode,
  TOO_DEEP,
  TOO_MANY_VALUES,
} from './syntax-tree';
import { ambiguity, isAmbiguous, readingsOf } from './written-number';

export interface ScenarioDocument {
  content: Record<string, unknown>;
  /** The line of each dotted key that the file states. */
  lines: Map<string, number>;
}

const NUMBER_OUTSIDE_FIELDS =
  /^formatVersion$|\.(x|y|heading|height|speed|hold|radius|min|max|mean|sd|atLeast)$/;
const LOGIC_GROUP =
  /^logic(\.variables|\.failsafes(\.[^.]+(\.set)?)?|\.modes(\.[^.]+(\.with|\.exits(\.[^.]+(\.set)?)?)?)?)?$/;
const LONGEST_KEY = 200;
/** Even a file that gives every field by its dotted key has fewer in one group, and so has any logic. */
const mostKeysIn = (group: string): number =>
  2 * (group.startsWith('logic') ? LIMITS.transitions : FIELDS.length);
const isGroupKey = (key: string): boolean =>
  key === 'requirements' || FIELD_GROUPS.some((group) => group.key === key);

/** Quotes do not change what a field holds: "2" is a number where one belongs, and 2024 can be a name. */
function scalarFor(key: string, { value, written, line }: ScalarNode, fileName: string): unknown {
  const field = findField(key);
  if (field?.kind === 'text' || /^(site\.zones\.\d+\.name|requirements\.[^.]+\.formula)$/.test(key))
    return value === null ? '' : written;
  if (value === null && isGroupKey(key)) return {}; // Every line under it is commented out.
  // Only a null that is written out removes a part of the logic.
  if (value === null && written === '' && LOGIC_GROUP.test(key)) return {};
  if (typeof value !== 'string') return value === 0 ? 0 : value;
  if (field?.kind === 'boolean') {
    if (/^(true|yes|on)$/i.test(value.trim())) return true;
    return /^(false|no|off)$/i.test(value.trim()) ? false : value;
  }
  if (!isNumeric(field) && !NUMBER_OUTSIDE_FIELDS.test(key)) return value;
  const readings = readingsOf(value);
  if (value.includes(',') && isAmbiguous(readings))
    throw new FileError(fileName, line, `${key} ${ambiguity(value, readings)}`);
  return readings['.'] ?? readings[','] ?? value;
}

/** Turns a parsed file into plain data, expanding aliases, merge keys and dotted keys within the limits. */
export function scenarioDocument(root: SyntaxNode, fileName: string): ScenarioDocument {
  const lines = new Map<string, number>();
  let values = 0;
  let characters = 0;

  const spend = (line: number, depth: number, text = ''): void => {
    if (++values > MOST_VALUES) throw new FileError(fileName, line, TOO_MANY_VALUES);
    if ((characters += text.length) > LIMITS.inputFileBytes)
      throw new FileError(fileName, line, 'with its aliases expanded, the file is over the limit of 1 MB.');
    if (depth > MOST_LEVELS) throw new FileError(fileName, line, TOO_DEEP);
  };

  /** YAML's `<<` brings in the keys of other groups; a group's own keys win, then the earlier group's. */
  const entriesOf = ({ entries }: GroupNode, depth: number): GroupNode['entries'] => {
    const own = entries.filter(({ name }) => name !== '<<');
    const taken = new Set(own.map(({ name }) => name));
    for (const { node, line } of entries.filter(({ name }) => name === '<<')) {
      for (const source of node.kind === 'list' ? node.items : [node]) {
        if (source.kind !== 'group') throw new FileError(fileName, line, '<< must merge a group of keys.');
        spend(line, depth);
        const inherited = entriesOf(source, depth + 1);
        inherited.forEach(() => spend(line, depth));
        for (const entry of inherited.filter(({ name }) => !taken.has(name))) own.push(entry);
        inherited.forEach(({ name }) => taken.add(name));
      }
    }
    return own;
  };

  const fill = (group: Record<string, unknown>, node: GroupNode, parent: string, depth: number): void => {
    const stated = new Set<string>();
    for (const entry of entriesOf(node, depth)) {
      if (stated.size === mostKeysIn(parent))
        throw new FileError(fileName, entry.line, `a group has more keys than the limit of ${stated.size}.`);
      if (entry.name.length > LONGEST_KEY)
        throw new FileError(fileName, entry.line, `a key is over the limit of ${LONGEST_KEY} characters.`);
      // A dispersion's name is a dotted key itself. Anywhere else, a.b: 1 is short for a: { b: 1 }.
      const [name, ...rest] = parent === 'dispersions' ? [entry.name] : entry.name.split('.');
      const inner = { ...entry, name: rest.join('.') };
      const child: SyntaxNode =
        rest.length > 0 ? { kind: 'group', line: entry.line, entries: [inner] } : entry.node;
      const key = parent ? `${parent}.${name}` : name;
      if (name === '__proto__') throw new FileError(fileName, entry.line, `${key} is not a known key.`);
      const earlier = Object.hasOwn(group, name) ? group[name] : undefined;
      if (earlier === undefined) {
        lines.set(key, entry.line);
        group[name] = convert(child, key, depth + 1);
      } else if (isRecord(earlier) && child.kind === 'group' && (rest.length > 0 || !stated.has(name))) {
        spend(entry.line, depth);
        fill(earlier, child, key, depth + 1);
      } else {
        const cause = `${key} is given twice, here and on line ${lines.get(key)}. Keep one.`;
        throw new FileError(fileName, entry.line, cause);
      }
      stated.add(entry.name);
    }
  };

  const convert = (node: SyntaxNode, key: string, depth: number): unknown => {
    spend(node.line, depth, node.kind === 'scalar' ? node.written : '');
    if (node.kind === 'scalar') return scalarFor(key, node, fileName);
    if (node.kind === 'list') {
      return node.items.map((item, i) => {
        lines.set(`${key}.${i}`, item.line);
        return convert(item, `${key}.${i}`, depth + 1);
      });
    }
    const group = {};
    fill(group, node, key, depth);
    return group;
  };

  const content = convert(root, '', 0);
  if (isRecord(content)) return { content, lines };
  const cause = 'a scenario must be a group of keys in JSON or YAML, such as "extends: paper".';
  throw new FileError(fileName, root.line, cause);
}
