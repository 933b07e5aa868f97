// The usual shapes of a requirement, for those who would rather fill in a sentence than write a formula.
import { LANDING } from './sentence';
import { type SignalName, SIGNALS } from './signals';

export const TESTS = ['<', '>', '<=', '>=', '=='] as const;
const OPPOSITES = { '<': '>=', '>': '<=', '<=': '>', '>=': '<', '==': '!=' };

/** A number is tested against `value`, and a flag must have this `truth`. */
export interface Condition {
  signal: SignalName;
  test: (typeof TESTS)[number];
  value: number;
  truth: boolean;
}

/** Not every pattern uses every blank. */
export interface Blanks {
  condition: Condition;
  trigger: Condition;
  seconds: number;
}

function written({ signal, test, value, truth }: Condition, wanted = true): string {
  if (SIGNALS[signal].type === 'flag') return truth === wanted ? signal : `not ${signal}`;
  return `${signal} ${wanted ? test : OPPOSITES[test]} ${value}`;
}

const tested = (signal: SignalName, test: Condition['test'], value: number): Condition => ({
  signal,
  test,
  value,
  truth: true,
});
const flagged = (signal: SignalName, truth: boolean): Condition => ({ ...tested(signal, '<', 0), truth });

interface Pattern {
  label: string;
  /** Words, and between them the blanks. */
  sentence: (string | { blank: keyof Blanks })[];
  example: Partial<Blanks> & Pick<Blanks, 'condition'>;
  formula(blanks: Blanks): string;
}

export const PATTERNS = {
  never: {
    label: 'Never',
    sentence: ['It never happens that', { blank: 'condition' }],
    example: { condition: tested('clearance', '<', 0.3) },
    formula: ({ condition }) => `always (${written(condition, false)})`,
  },
  within: {
    label: 'Within',
    sentence: ['Within', { blank: 'seconds' }, 's of the start,', { blank: 'condition' }],
    example: { condition: tested('delivered', '>=', 1), seconds: 120 },
    formula: ({ condition, seconds }) => `eventually[0,${seconds}] (${written(condition)})`,
  },
  after: {
    label: 'After',
    sentence: [
      'Whenever',
      { blank: 'trigger' },
      'then within',
      { blank: 'seconds' },
      's',
      { blank: 'condition' },
    ],
    example: { trigger: flagged('batteryLow', true), condition: flagged('airborne', false), seconds: 20 },
    formula: ({ trigger, condition, seconds }) =>
      `always (${written(trigger)} implies eventually[0,${seconds}] (${written(condition)}))`,
  },
  landing: {
    label: 'On landing',
    sentence: ['On every landing,', { blank: 'condition' }],
    example: { condition: tested('charge', '>=', 0.2) },
    formula: ({ condition }) => `always (${LANDING} implies ${written(condition)})`,
  },
} satisfies Record<string, Pattern>;

export type PatternName = keyof typeof PATTERNS;

export const exampleOf = (name: PatternName): Blanks => ({
  trigger: flagged('airborne', true),
  seconds: 0,
  ...PATTERNS[name].example,
});
