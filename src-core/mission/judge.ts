// Holds a flight against its scenario's requirements, as it flies.
import { parseFormula } from '../expressions/parse';
import { machineOf } from '../logic/machine';
import { clamp } from '../numeric/elementary';
import { getValue } from '../paths';
import { formulaScope } from '../scenario/requirements';
import type { Scenario } from '../scenario/schema';
import { blamer } from '../temporal/blame';
import { Monitor } from '../temporal/monitor';
import { type Answer, type Question, Questions } from '../temporal/questions';
import { type Account, MarginPlots } from '../temporal/account';
import { hasDiverged } from './control-loss';
import type { Flight } from './flight';
import { type Block, BLOCK_STEPS, flyRecorded, isTrulyAirborne } from './recorder';
import { asMargin, type Judgement, TICKS_PER_SECOND } from './run-result';
import { needsWholeRows, writeTruths } from './truths';

/** m; what three bytes of centimetres hold. */
const FURTHEST = 83_000;
const toCentimetre = (metres: number): number =>
  Math.round(100 * clamp(metres, -FURTHEST, FURTHEST)) / 100 + 0;

function judgementOf({ settlesAfter }: Question, answer: Answer, flight: Flight): Judgement {
  const { margin, breach, holds, vacuous, undefinedAt } = answer;
  const { progress, scenario } = flight.pilot;
  const { timeStep } = scenario.simulation;
  const endedInTheAir = isTrulyAirborne(flight) || hasDiverged(flight.world);
  return {
    margin: asMargin(margin),
    broke: breach && {
      time: Math.round(breach.mark.time * TICKS_PER_SECOND) / TICKS_PER_SECOND,
      x: toCentimetre(breach.mark.x),
      y: toCentimetre(breach.mark.y),
    },
    vacuous,
    unsettled: holds && endedInTheAir && settlesAfter > progress.step * timeStep,
    undefined: !holds && undefinedAt !== null && margin === -Infinity,
  };
}

/** Whoever else wants to see a flight, block by block and step by step. */
export interface Onlooker {
  take(block: Block): void;
  observe(flight: Flight): void;
}

export class Judge {
  private readonly questions: Questions;
  private readonly monitor: Monitor;
  private readonly plots: MarginPlots | null;
  private readonly variables: string[];

  /** With `plotted`, the first width in s of a chart's cells, it can also give an account of each requirement. */
  constructor(
    private readonly scenario: Scenario,
    plotted?: number,
  ) {
    const scope = formulaScope(scenario);
    const formulas = Object.values(scenario.requirements).map(({ formula }) => parseFormula(formula));
    this.questions = new Questions(formulas, scope, plotted ? blamer(scope) : undefined);
    this.plots = plotted ? new MarginPlots(this.questions, plotted) : null;
    // A field has a dot in its name, and stays as it is throughout a run.
    const inputs = ['x', 'y', ...this.questions.inputs].filter((name) => !name.includes('.'));
    this.variables = machineOf(scenario).variables.filter((name) => inputs.includes(name));
    const watchers = [...this.questions.clauses, ...(this.plots?.watchers ?? [])];
    this.monitor = new Monitor(watchers, inputs);
  }

  /** Flies it to the end, and lets an onlooker see it. A very long flight may have to be flown `again`. */
  fly(flight: Flight, again: () => Flight, onlooker?: Onlooker): Judgement[] {
    const { segment } = this.monitor;
    segment.constantOf = (key) => Number(getValue(flight.pilot.scenario, key));
    this.monitor.run((pass) => (pass === 0 ? this.follow(flight, onlooker) : this.follow(again())));
    return this.questions.all.map((question) => judgementOf(question, question.answer(segment), flight));
  }

  /** Of the last flight, by name. */
  accounts(): Record<string, Account> {
    const accounts = this.plots?.accounts(this.monitor.segment) ?? [];
    return Object.fromEntries(
      accounts.map((account, i) => [Object.keys(this.scenario.requirements)[i], account]),
    );
  }

  private follow(flight: Flight, onlooker?: Onlooker): void {
    const { monitor, variables } = this;
    const noted = variables.map(() => new Float64Array(BLOCK_STEPS));
    const take = (block: Block): void => {
      const at = monitor.claim(block.count);
      writeTruths(block, monitor.columns, at);
      variables.forEach((name, i) => monitor.columns[name].set(noted[i].subarray(0, block.count), at));
      onlooker?.take(block);
    };
    const observe = (): void => {
      variables.forEach(
        (name, i) => (noted[i][flight.pilot.progress.step % BLOCK_STEPS] = flight.decider.read(name)),
      );
      onlooker?.observe(flight);
    };
    flyRecorded(
      flight,
      !!onlooker || needsWholeRows(monitor.columns),
      take,
      onlooker || variables.length > 0 ? observe : undefined,
    );
  }
}

let last: { key: string; judge: Judge } | undefined;

/** Run after run shares one judge, and so its columns. */
export function judgeOf(scenario: Scenario): Judge {
  const { modes, variables } = machineOf(scenario);
  const types = variables.map((name) => [name, typeof scenario.logic.variables[name]]);
  const key = JSON.stringify([scenario.requirements, modes.map(({ name }) => name), types]);
  if (last?.key !== key) last = { key, judge: new Judge(scenario) };
  return last.judge;
}
