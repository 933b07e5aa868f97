import { closest } from 'fastest-levenshtein';
import * as z from 'zod';
import { logicKeysIn, variableIn } from '../logic/document';
import { cycleProblems } from '../logic/graph-checks';
import { wholeLogic } from '../logic/inherit';
import { machineOf, perLogic } from '../logic/machine';
import { referenceProblems } from '../logic/references';
import { didYouMean, type Problem, ScenarioError, shown } from '../problems';
import { consistencyProblems } from './consistency';
import { FIELD_NAMES, FIELDS, findField, isNumeric } from './fields';
import { getValue } from '../paths';
import { requirementProblems } from './requirements';
import { type Scenario, scenarioSchema } from './schema';

const knownKeys = [
  ...new Set(
    FIELDS.flatMap(({ key }) => key.split('.').map((_, i, names) => names.slice(0, i + 1).join('.'))),
  ),
];

/** The keys of the group at a path that may lead through lists. */
function keysOf(schema: unknown, path: readonly string[]): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    return keysOf(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return path.length > 0 ? keysOf(schema.element, path.slice(1)) : [];
  if (!(schema instanceof z.ZodObject)) return [];
  return path.length > 0 ? keysOf(getValue(schema.shape, path[0]), path.slice(1)) : Object.keys(schema.shape);
}

function namesAllowedIn(parent: string): string[] {
  if (`${parent}.`.startsWith('logic.')) return logicKeysIn(parent);
  if (/\.\d+(\.|$)/.test(parent)) return keysOf(scenarioSchema, parent.split('.'));
  if (parent.startsWith('requirements.')) return ['formula', 'atLeast'];
  if (parent.startsWith('dispersions.')) return ['distribution', 'min', 'max', 'mean', 'sd'];
  const prefix = parent ? `${parent}.` : '';
  const names = knownKeys
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length).split('.')[0]);
  return [...new Set(names), ...(parent ? [] : ['extends', 'formatVersion'])];
}

export function unknownKeyProblem(key: string): Problem {
  if (knownKeys.includes(key))
    return { key, message: `is a group. Name one of its keys: ${namesAllowedIn(key).join(', ')}.` };
  const parent = key.slice(0, Math.max(0, key.lastIndexOf('.')));
  const name = key.slice(parent ? parent.length + 1 : 0);
  const allowed = namesAllowedIn(parent);
  const siblings = allowed.map((sibling) => (parent ? `${parent}.${sibling}` : sibling));
  const misplaced = knownKeys.filter((known) => known.endsWith(`.${name}`));
  const nearest = closest(
    key.slice(0, 200),
    misplaced.length === 1 && !key.startsWith('logic.') ? misplaced : [...siblings, ...knownKeys],
  );
  const list =
    allowed.length > 0 ? ` Allowed ${parent ? `in ${parent}` : 'at the top'}: ${allowed.join(', ')}.` : '';
  return { key: key.slice(0, 200), message: `is not a known key. Did you mean ${nearest}?${list}` };
}

function requirement(key: string, issue: z.core.$ZodIssue): string {
  const field = findField(key);
  if (isNumeric(field)) {
    return `${field.kind === 'integer' ? 'a whole number' : 'a number'} from ${field.min} to ${field.max} ${field.unit}`.trim();
  }
  if (/^requirements\.[^.]+$/.test(key)) return 'a group of keys, such as { formula: always (height < 3) }';
  if (/^requirements\..+\.atLeast$/.test(key)) return 'a share from 0 to 1, such as 0.99';
  if (issue.code === 'too_big') return `at most ${issue.maximum}`;
  if (issue.code === 'too_small') return `${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}`;
  if (issue.code === 'invalid_value') return issue.values.map(shown).join(' or ');
  if (issue.code === 'invalid_union' && key.startsWith('logic.')) return 'an expression';
  if (issue.code !== 'invalid_type') return '"uniform" or "normal"';
  const kinds: Record<string, string> = {
    boolean: 'true or false',
    string: 'text',
    array: 'a list',
    number: 'a number',
  };
  return kinds[issue.expected] ?? 'a group of keys';
}

function problemsOf(issue: z.core.$ZodIssue, candidate: unknown): Problem[] {
  const key = issue.path.join('.');
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((name) => unknownKeyProblem(key ? `${key}.${name}` : name));
  const value = issue.path.reduce<unknown>(
    (node, name) => (node as Record<PropertyKey, unknown> | undefined)?.[name],
    candidate,
  );
  if (
    (issue.code === 'too_big' || issue.code === 'too_small') &&
    (Array.isArray(value) || typeof value === 'string')
  ) {
    const items = Array.isArray(value) ? 'entries' : 'characters';
    return [{ key, message: `must have ${requirement(key, issue)} ${items}, not ${value.length}.` }];
  }
  return [
    { key: key || 'The scenario', message: `must be ${requirement(key, issue)}, not ${shown(value)}.` },
  ];
}

/** What is wrong with a logic that has the right shape. */
const logicProblems = perLogic((document): Problem[] => {
  const problems: Problem[] = [];
  const logic = wholeLogic(document, problems);
  problems.push(...referenceProblems(logic, FIELD_NAMES));
  return problems.length > 0 ? problems : cycleProblems(machineOf({ logic: document }));
});

/** For a key that sets, sweeps or disperses a variable: a misspelt one must not pass for a new variable. */
export function missingVariable({ logic }: Scenario, key: string): string | undefined {
  const name = variableIn(key);
  if (name === undefined || Object.hasOwn(logic.variables, name)) return undefined;
  return `is not a variable of the logic.${didYouMean(name, Object.keys(logic.variables)) || ' It has none.'}`;
}

function dispersionProblems(scenario: Scenario): Problem[] {
  return Object.entries(scenario.dispersions).flatMap(([target, { min, max }]) => {
    const key = `dispersions.${target}`;
    const field = findField(target);
    if (!field) return [{ key, message: unknownKeyProblem(target).message }];
    const missing = missingVariable(scenario, target);
    if (missing) return [{ key, message: missing }];
    if (!isNumeric(field) || typeof getValue(scenario, target) !== 'number')
      return [{ key, message: 'cannot be drawn from a distribution: it is not a number.' }];
    if (field.kind === 'integer' && !(Number.isInteger(min) && Number.isInteger(max))) {
      return [{ key, message: 'must have whole numbers for min and max.' }];
    }
    if (min >= field.min && max <= field.max && min < max) return [];
    return [
      {
        key,
        message: `must have min below max, both from ${field.min} to ${field.max}, not ${min} and ${max}.`,
      },
    ];
  });
}

function check(candidate: unknown): { scenario?: Scenario; problems: Problem[] } {
  const parsed = scenarioSchema.safeParse(candidate);
  if (!parsed.success)
    return { problems: parsed.error.issues.slice(0, 100).flatMap((issue) => problemsOf(issue, candidate)) };
  const problems = [...logicProblems(parsed.data.logic), ...dispersionProblems(parsed.data)];
  if (problems.length > 0) return { problems };
  const span = (key: string): { min: number; max: number } => {
    const value = getValue(parsed.data, key) as number;
    return parsed.data.dispersions[key] ?? { min: value, max: value };
  };
  return {
    scenario: parsed.data,
    problems: [...consistencyProblems(parsed.data, span), ...requirementProblems(parsed.data)],
  };
}

/** What is wrong with a full scenario; empty when it can be flown. */
export function findProblems(candidate: unknown): Problem[] {
  return check(candidate).problems;
}

export function validateScenario(candidate: unknown): Scenario {
  const { scenario, problems } = check(candidate);
  if (!scenario || problems.length > 0) throw new ScenarioError(problems);
  return scenario;
}
