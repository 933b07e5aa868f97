import { checkExpression, type Scope } from '../expressions/check';
import { type Expression, ExpressionError } from '../expressions/expression';
import { parseFormula } from '../expressions/parse';
import { unitOf, writeExpression } from '../expressions/write';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { isBuiltInCause, OTHER_MEASURES } from '../logic/causes';
import { wholeLogic } from '../logic/inherit';
import { machineOf, modeNames, perLogic } from '../logic/machine';
import { nameComplaint, scopeOf } from '../logic/references';
import { didYouMean, type Problem, shown } from '../problems';
import { FIELD_NAMES } from './fields';
import type { Requirements, Scenario } from './schema';

type Judged = Pick<Scenario, 'logic' | 'requirements'>;

const scopeOfLogic = perLogic((logic) => ({
  ...scopeOf(wholeLogic(logic), FIELD_NAMES),
  modes: modeNames(machineOf({ logic })),
}));

/** What a formula can read, with the modes in the machine's order. The logic must be valid. */
export const formulaScope = ({ logic }: Pick<Scenario, 'logic'>): Scope => scopeOfLogic(logic);

export const requirementNames = ({ requirements }: Pick<Scenario, 'requirements'>): string[] =>
  Object.keys(requirements);

export const isRequirement = ({ requirements }: { requirements: object }, name: string): boolean =>
  Object.hasOwn(requirements, name);

/** Its place among a run's judgements. A misspelt name must not be answered with "no run". */
export function placeOfRequirement(scenario: Pick<Scenario, 'requirements'>, name: string): number {
  const names = requirementNames(scenario);
  if (names.includes(name)) return names.indexOf(name);
  throw new InputError(
    `${shown(name)} is not a requirement of this batch.${didYouMean(name, names) || ' It has none.'}`,
  );
}

/** Whether two valid requirements ask the same of a flight. */
export function isSameFormula(a?: Requirements[string], b?: Requirements[string]): boolean {
  return !!a && !!b && writeExpression(parseFormula(a.formula)) === writeExpression(parseFormula(b.formula));
}

export const marginUnit = (formula: string, scenario: Pick<Scenario, 'logic'>): string =>
  unitOf(parseFormula(formula), formulaScope(scenario));

/** Throws an ExpressionError. */
export function readFormula(text: string, scope: Scope): Expression {
  const formula = parseFormula(text);
  checkExpression(formula, 'flag', scope);
  return formula;
}

/** A requirement is measured under its name, as a cause or a hazard is. */
export function requirementNameComplaint(name: string, namedCauses: readonly string[]): string | undefined {
  const isTaken = isBuiltInCause(name) || OTHER_MEASURES.test(name) || namedCauses.includes(name);
  return isTaken ? 'is the name of an outcome or a hazard. Choose another.' : nameComplaint(name);
}

/** For a scenario whose logic is valid. */
export function requirementProblems(scenario: Judged): Problem[] {
  const entries = Object.entries(scenario.requirements);
  if (entries.length > LIMITS.requirements)
    return [
      {
        key: 'requirements',
        message: `must have at most ${LIMITS.requirements} entries, not ${entries.length}.`,
      },
    ];
  return entries.flatMap(([name, { formula }]) => {
    const key = `requirements.${name}`;
    const complaint = requirementNameComplaint(name, machineOf(scenario).namedCauses);
    if (complaint) return { key, message: complaint };
    try {
      readFormula(formula, formulaScope(scenario));
      return [];
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      return { key: `${key}.formula`, message: `has a mistake at ${error.message}` };
    }
  });
}
