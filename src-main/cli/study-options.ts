import { withoutFaults } from '@core/scenario/scripted-faults';
import type { Fault } from '@core/analysis/tallies/outcomes';
import { type StoppingRule } from '@core/analysis/studies/stopping';
import { InputError } from '@core/input-error';
import type { Scenario } from '@core/scenario/schema';
import type { Command } from 'commander';
import { decimalNumber, repeatable } from './arguments';
import { printNotice } from './output';

/** The most runs that a stopping rule may fly, unless `--runs` says otherwise. */
export const DEFAULT_RUN_CAP = 100_000;

export interface StudyOptions {
  untilWidth?: number;
  untilPrecision?: number;
  measure?: string;
  require?: string[];
  alpha?: number;
  beta?: number;
  margin?: number;
  boost?: string[];
}

/** Takes `0.02` or `2%`. */
function share(typed: string): number {
  return typed.endsWith('%') ? decimalNumber(typed.slice(0, -1)) / 100 : decimalNumber(typed);
}

/** Gives a command the stopping rules and the raised fault rates. Read them with `applyStudyOptions`. */
export function takesStudyOptions(command: Command): Command {
  return command
    .option(
      '--until-width <width>',
      'stop when the 95% interval is this wide, end to end; --runs is then the limit',
      share,
    )
    .option(
      '--until-precision <share>',
      'stop when the interval is within ± this share of the estimate, as in 10%',
      share,
    )
    .option(
      '--measure <event>',
      'what those two watch: success (default), failure, a cause, a hazard, a requirement, or rotor-loss-while-carrying',
    )
    .option(
      '--require <requirement>',
      'stop when "success>=0.95" or the like is decided; exit with 3 if it is not met, 4 if undecided',
      repeatable,
    )
    .option(
      '--alpha <chance>',
      'greatest chance of passing a scenario that breaks the requirement (default: 0.05)',
      share,
    )
    .option(
      '--beta <chance>',
      'greatest chance of failing one that meets it by the margin (default: 0.05)',
      share,
    )
    .option(
      '--margin <chance>',
      'that margin (default: a fifth of the room that the requirement leaves, at most 0.02)',
      share,
    )
    .option(
      '--boost <fault[=factor]>',
      'fly with a raised actuator, grasper or system fault rate and weight the runs back; may be repeated',
      repeatable,
    );
}

function candidateRule(options: StudyOptions, requirements: object[]): object | undefined {
  const { measure, untilWidth, untilPrecision, alpha, beta, margin } = options;
  const rules = [
    ...(untilWidth === undefined ? [] : [{ kind: 'width', measure, width: untilWidth }]),
    ...(untilPrecision === undefined
      ? []
      : [{ kind: 'width', measure, width: 2 * untilPrecision, relative: true }]),
    ...requirements.map((requirement) => ({ kind: 'requirement', ...requirement, alpha, beta, margin })),
  ];
  if (rules.length > 1)
    throw new InputError(
      'A batch has one stopping rule: give --until-width, --until-precision or --require once.',
    );
  if (requirements.length === 0 && (alpha ?? beta ?? margin) !== undefined)
    throw new InputError('--alpha, --beta and --margin go with --require.');
  if (measure !== undefined && (untilWidth ?? untilPrecision) === undefined)
    throw new InputError('--measure goes with --until-width or --until-precision.');
  if (untilPrecision !== undefined && !(untilPrecision > 0 && untilPrecision < 0.5)) {
    throw new InputError(`--until-precision must be above 0 and below 0.5 (50%), not ${untilPrecision}.`);
  }
  return rules[0];
}

async function suggestedBoost(scenario: Scenario, fault: Fault): Promise<number> {
  const { PILOT_RUNS, PILOT_SEED, suggestBoost } = await import('@core/analysis/studies/boosts');
  const { flyRun } = await import('@core/mission/fly-run');
  const pilot = Array.from({ length: PILOT_RUNS }, (_, index) =>
    flyRun(withoutFaults(scenario), PILOT_SEED, index),
  );
  const factor = suggestBoost(scenario, fault, pilot);
  printNotice(
    factor > 1
      ? `Raising the ${fault} fault rate by a factor of ${factor.toLocaleString('en')}.`
      : `The ${fault} fault is common already, so its rate is not raised.`,
  );
  return factor;
}

async function boosted(scenario: Scenario, settings: readonly string[]): Promise<Scenario> {
  if (settings.length === 0) return scenario;
  const { boostKey } = await import('@core/analysis/studies/boosts');
  const { FAULTS } = await import('@core/mission/fault-laws');
  const { applyOverrides, parseValue } = await import('@core/scenario/overrides');
  const factors: Record<string, unknown> = {};
  for (const setting of settings) {
    const [name, ...typed] = setting.split('=');
    const fault = FAULTS.find((known) => known === name);
    if (!fault)
      throw new InputError(
        `--boost takes ${FAULTS.join(', ')}, alone or as in actuator=1000, not "${setting}".`,
      );
    const key = boostKey(fault);
    factors[key] =
      typed.length > 0 ? parseValue(key, typed.join('=')) : await suggestedBoost(scenario, fault);
  }
  return applyOverrides(scenario, factors);
}

export async function applyStudyOptions(
  scenario: Scenario,
  options: StudyOptions,
): Promise<{ scenario: Scenario; stopping?: StoppingRule }> {
  const { parseRequirement, readStoppingRule } = await import('@core/analysis/studies/stopping-words');
  const { checkStoppingRule } = await import('@core/analysis/studies/stopping');
  const candidate = candidateRule(options, (options.require ?? []).map(parseRequirement));
  const stopping = candidate && readStoppingRule(candidate);
  const raised = await boosted(scenario, options.boost ?? []);
  if (stopping) checkStoppingRule(stopping, raised);
  return { scenario: raised, stopping };
}
