import * as z from 'zod';
import { InputError } from '../../input-error';
import { machineOf } from '../../logic/machine';
import { FAULTS } from '../../mission/fault-laws';
import type { Scenario } from '../../scenario/schema';
import { boostKey } from './boosts';
import { estimate, measureMasses, weightingOf } from '../estimates/estimates';
import { checkMeasure } from '../tallies/outcomes';
import type { Tally } from '../tallies/tally';

const measure = z.string().max(100).default('success');
const between = (name: string, high: number): z.ZodNumber => {
  const error = `${name} must be a number above 0 and below ${high}.`;
  return z.number({ error }).gt(0, { error }).lt(high, { error });
};

export const stoppingRuleSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('width'),
    measure,
    /** From one end of the interval to the other. */
    width: between('The interval width', 1),
    /** Whether the width is a share of the estimate. */
    relative: z.boolean().default(false),
  }),
  z.strictObject({
    kind: z.literal('requirement'),
    measure,
    bound: z.enum(['at-least', 'at-most']),
    threshold: between('The required probability', 1),
    /** How far inside the requirement the truth must be for `beta` to hold. */
    margin: between('The margin', 1).optional(),
    /** The greatest chance of passing a scenario that breaks the requirement. */
    alpha: between('The chance of a false pass (alpha)', 0.5).default(0.05),
    /** The greatest chance of failing a scenario that meets it by the margin. */
    beta: between('The chance of a false fail (beta)', 0.5).default(0.05),
  }),
]);

export type StoppingRule = z.output<typeof stoppingRuleSchema>;
export type WidthRule = Extract<StoppingRule, { kind: 'width' }>;
export type Requirement = Extract<StoppingRule, { kind: 'requirement' }>;
export type StoppingVerdict = 'width-reached' | 'met' | 'not-met';

/** An interval costs more than a run's bookkeeping, so its width is looked at only this often. */
const RUNS_BETWEEN_WIDTH_CHECKS = 10;

/** The chance of the unwanted event that the requirement just allows. */
const allowance = ({ bound, threshold }: Requirement): number =>
  bound === 'at-most' ? threshold : 1 - threshold;

/** Unless stated, a fifth of the allowance, and at most 0.02. */
export function marginOf(rule: Requirement): number {
  return rule.margin ?? Math.min(0.02, allowance(rule) / 5);
}

export function checkMargin(rule: Requirement): void {
  const room = Number(allowance(rule).toPrecision(10));
  if (marginOf(rule) < room) return;
  throw new InputError(
    `The margin must be below ${room}, the room that the requirement leaves, not ${rule.margin}.`,
  );
}

/** Refuses a rule that cannot be applied to this scenario. Call it before storing the batch. */
export function checkStoppingRule(rule: StoppingRule, scenario: Scenario): void {
  const { sampling, dispersions } = scenario;
  checkMeasure(rule.measure, machineOf(scenario), scenario.requirements);
  if (rule.kind === 'width') return;
  checkMargin(rule);
  if (FAULTS.some((fault) => sampling[`${fault}Boost`] > 1 || boostKey(fault) in dispersions)) {
    throw new InputError(
      'A requirement cannot be tested with raised fault rates: the error rates hold only for unweighted runs. Stop at an interval width instead, and read its limits.',
    );
  }
}

/**
 * Wald's sequential test between the threshold and the threshold bettered by the margin. Its limits are
 * 1/alpha and beta, not Wald's approximations, so that by Ville's inequality both error rates are bounds.
 */
export function requirementVerdict(rule: Requirement, events: number, runs: number): StoppingVerdict | null {
  const unwanted = rule.bound === 'at-most' ? events : runs - events;
  const allowed = allowance(rule);
  const better = allowed - marginOf(rule);
  const evidence =
    unwanted * Math.log(better / allowed) + (runs - unwanted) * (Math.log1p(-better) - Math.log1p(-allowed));
  if (evidence >= -Math.log(rule.alpha)) return 'met';
  return evidence <= Math.log(rule.beta) ? 'not-met' : null;
}

function widthVerdict(rule: WidthRule, tally: Tally): StoppingVerdict | null {
  if (tally.runs === 0 || tally.runs % RUNS_BETWEEN_WIDTH_CHECKS !== 0) return null;
  const { rate, interval } = estimate(tally, rule.measure);
  if (interval[1] - interval[0] > rule.width * (rule.relative ? rate : 1)) return null;
  return weightingOf(tally)?.warnings.length ? null : 'width-reached';
}

/**
 * Null while the batch must go on. Ask after adding each run, in index order, and keep no run past the first
 * verdict: the stopping point then depends on the scenario and the seed alone.
 */
export function stoppingVerdict(rule: StoppingRule, tally: Tally): StoppingVerdict | null {
  if (rule.kind === 'width') return widthVerdict(rule, tally);
  const [[events], , [unknown]] = measureMasses(tally, rule.measure);
  // A run that leaves it unknown counts against the requirement.
  return requirementVerdict(rule, rule.bound === 'at-most' ? events + unknown : events, tally.runs);
}
