// Works out the logic's expressions for one flight, and so which way a mode is left.
import { namesIn } from '../expressions/expression';
import { evaluate, MODE_SLOT } from '../expressions/program';
import { isSignal } from '../expressions/signals';
import { variableKey } from '../logic/document';
import type { Formula, Machine, Mode } from '../logic/machine';
import { getValue } from '../paths';
import type { Autopilot } from './autopilot';
import { believe } from './beliefs';
import { Lookout } from './lookout';
import { type CompiledFormula, type ModeNode, modeNodes, type ModeNodes, type Way } from './mode-nodes';

export class Decider {
  /** The first expression that had no value. Nothing is decided after it. */
  undefinedFormula: Formula | null = null;
  readonly lookout: Lookout;
  private readonly nodes: ModeNodes;
  private readonly code: Int32Array;
  private readonly slots: Float64Array;

  constructor(
    readonly machine: Machine,
    private readonly pilot: Autopilot,
  ) {
    this.nodes = modeNodes(machine);
    this.code = this.nodes.code;
    this.slots = this.nodes.slots.slice();
    this.lookout = new Lookout(pilot, this.code, this.slots);
    for (const [name, slot] of this.nodes.names) {
      if (!isSignal(name))
        this.slots[slot] = Number(getValue(pilot.scenario, name.includes('.') ? name : variableKey(name)));
    }
  }

  /** Makes a mode the one that `mode is` tests. */
  select(mode: Mode): ModeNode {
    const node = this.nodes.byName.get(mode) as ModeNode;
    this.slots[MODE_SLOT] = node.number;
    this.lookout.reset();
    return node;
  }

  failsafeFrom(node: ModeNode): Way | null {
    return node.failsafes.find(({ guard }) => this.valueOf(guard))?.way ?? null;
  }

  /** The first exit whose event, if it has one, is this, and whose guard, if it has one, holds. */
  exitFrom(node: ModeNode, event: string | null): Way | null {
    for (const way of node.exits) {
      if ((way.transition.event ?? event) !== event) continue;
      if (way.guard === null || this.valueOf(way.guard)) return way;
    }
    return null;
  }

  /** Every value is worked out before any is stored, so their order does not matter. */
  assign({ set }: Way): void {
    set.map(({ value }) => this.valueOf(value)).forEach((value, i) => (this.slots[set[i].slot] = value));
  }

  parametersOf({ parameters }: ModeNode): Partial<Record<string, number>> {
    if (parameters.length === 0) return {};
    return Object.fromEntries(
      parameters.map(({ name, least, value }) => [name, Math.max(least, this.valueOf(value, true))]),
    );
  }

  /** What a formula read when it was last worked out, by name. A flag is 0 or 1. */
  readings({ tree }: Formula): Record<string, number> {
    return this.valuesOf(namesIn(tree).filter((name) => name !== 'mode'));
  }

  variables(): Record<string, number> {
    return this.valuesOf(this.machine.variables);
  }

  /** A variable's present value. */
  read(name: string): number {
    return this.slots[this.nodes.names.get(name) as number];
  }

  private valuesOf(names: readonly string[]): Record<string, number> {
    return Object.fromEntries(names.map((name) => [name, this.read(name)]));
  }

  private valueOf(formula: CompiledFormula, mustBeFinite = false): number {
    if (this.undefinedFormula) return NaN;
    believe(this.pilot, formula.signals, this.slots);
    const value = evaluate(this.code, this.slots, formula);
    if (mustBeFinite ? !Number.isFinite(value) : Number.isNaN(value)) this.undefinedFormula = formula;
    return value;
  }
}
