// What a person is shown of one requirement on one trace.
import { unitOf, writeExpression } from '../expressions/write';
import { describeBreach } from './blame';
import { Envelope, type Signal } from './envelope';
import type { Node } from './lower';
import type { Questions } from './questions';
import type { Segment } from './segment';

export interface Account {
  /** Of the margin; empty if it has none or mixes several. */
  unit: string;
  /** Null if it holds. In s and m, with the part that fails and by how much. */
  breach: { time: number; x: number; y: number; text: string } | null;
  /** The margin of each part that must hold, or come true, from moment to moment. */
  plots: { label: string; signal: Signal }[];
}

const MOST_CELLS = 100_000;
const MOST_PLOTS = 6;

/** Watches the parts of some formulas, for their accounts. */
export class MarginPlots {
  private readonly envelopes = new Map<Node, Envelope>();
  private readonly plotted: Node[][];

  /** `finest` is the first width of a chart's cells, in s. */
  constructor(
    private readonly questions: Questions,
    finest: number,
  ) {
    this.plotted = questions.all.map(({ clauses }) =>
      [...new Set(clauses.flatMap(({ nodes }) => nodes))].slice(0, MOST_PLOTS),
    );
    for (const node of this.plotted.flat()) this.envelopes.set(node, new Envelope(node, finest, MOST_CELLS));
  }

  get watchers(): Envelope[] {
    return [...this.envelopes.values()];
  }

  accounts(segment: Segment): Account[] {
    return this.questions.all.map(({ formula, answer }, i) => {
      const { breach } = answer(segment);
      return {
        unit: unitOf(formula, this.questions.graph.scope),
        breach: breach && {
          time: breach.mark.time,
          x: breach.mark.x,
          y: breach.mark.y,
          text: describeBreach(breach),
        },
        plots: this.plotted[i].map((node) => ({
          label: writeExpression(node.source ?? formula),
          signal: (this.envelopes.get(node) as Envelope).signal,
        })),
      };
    });
  }
}
