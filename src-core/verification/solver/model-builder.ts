import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { type SparseModel, SUM_TOLERANCE } from './sparse-model';

const FIRST_CAPACITY = 256;

export const TOO_MANY_TRANSITIONS = `the model is past the limit of ${LIMITS.modelTransitions / 1e6} million transitions.`;

function doubled<Column extends Int32Array | Float64Array>(column: Column): Column {
  const larger = new (column.constructor as new (length: number) => Column)(2 * column.length);
  larger.set(column);
  return larger;
}

/**
 * Builds a model row by row: a state, one of its choices, that choice's transitions, the next choice.
 * States are numbered in the order added. A transition may lead to a state that is added later.
 */
export class ModelBuilder {
  private states = 0;
  private choices = 0;
  private transitions = 0;
  private choiceStart = new Int32Array(FIRST_CAPACITY);
  private transitionStart = new Int32Array(FIRST_CAPACITY);
  private action = new Int32Array(FIRST_CAPACITY);
  private reward = new Float64Array(FIRST_CAPACITY);
  private target = new Int32Array(FIRST_CAPACITY);
  private probability = new Float64Array(FIRST_CAPACITY);
  private readonly actionIds = new Map([['', 0]]);

  constructor(
    private readonly type: SparseModel['type'] = 'mdp',
    private readonly sumTolerance = SUM_TOLERANCE,
  ) {}

  get stateCount(): number {
    return this.states;
  }

  /** Starts the next state and returns its number. A state that gets no choice is absorbing. */
  addState(): number {
    this.closeState();
    if (this.states + 1 === this.choiceStart.length) this.choiceStart = doubled(this.choiceStart);
    this.choiceStart[this.states] = this.choices;
    return this.states++;
  }

  /** Starts a choice of the latest state and returns its number in the whole model. */
  addChoice(action = '', reward = 0): number {
    if (!(reward >= 0 && reward < Infinity)) throw new RangeError(`A choice has the reward ${reward}.`);
    if (this.choices + 1 === this.action.length) {
      this.transitionStart = doubled(this.transitionStart);
      this.action = doubled(this.action);
      this.reward = doubled(this.reward);
    }
    let id = this.actionIds.get(action);
    if (id === undefined) this.actionIds.set(action, (id = this.actionIds.size));
    this.transitionStart[this.choices] = this.transitions;
    this.action[this.choices] = id;
    this.reward[this.choices] = reward;
    return this.choices++;
  }

  /** Adds to the latest choice. A probability of zero is left out; a target may be given twice. */
  addTransition(target: number, probability: number): void {
    if (probability === 0) return;
    if (!(probability > 0)) throw new RangeError(`A transition has the probability ${probability}.`);
    if (this.transitions === LIMITS.modelTransitions)
      throw new InputError(`Cannot go on: ${TOO_MANY_TRANSITIONS}`);
    if (this.transitions === this.target.length) {
      this.target = doubled(this.target);
      this.probability = doubled(this.probability);
    }
    this.target[this.transitions] = target;
    this.probability[this.transitions++] = probability;
  }

  /** The model shares the builder's memory, so add nothing afterwards. */
  build(initialState = 0): SparseModel {
    this.closeState();
    this.choiceStart[this.states] = this.choices;
    this.transitionStart[this.choices] = this.transitions;
    const model: SparseModel = {
      type: this.type,
      stateCount: this.states,
      initialState,
      choiceStart: this.choiceStart.subarray(0, this.states + 1),
      transitionStart: this.transitionStart.subarray(0, this.choices + 1),
      target: this.target.subarray(0, this.transitions),
      probability: this.probability.subarray(0, this.transitions),
      action: this.action.subarray(0, this.choices),
      actionNames: [...this.actionIds.keys()],
      reward: this.reward.subarray(0, this.choices),
    };
    assertWellFormed(model, this.sumTolerance);
    return model;
  }

  private closeState(): void {
    if (this.states === 0 || this.choiceStart[this.states - 1] < this.choices) return;
    this.addChoice();
    this.addTransition(this.states - 1, 1);
  }
}

function assertWellFormed(model: SparseModel, sumTolerance: number): void {
  const { stateCount, initialState, choiceStart, transitionStart, target, probability } = model;
  if (!(initialState >= 0 && initialState < stateCount)) throw new RangeError('There is no initial state.');
  if (model.type === 'dtmc' && model.action.length !== stateCount) {
    throw new RangeError('A state of a DTMC has several choices.');
  }
  for (let state = 0; state < stateCount; state++) {
    for (let choice = choiceStart[state]; choice < choiceStart[state + 1]; choice++) {
      let sum = 0;
      for (let t = transitionStart[choice]; t < transitionStart[choice + 1]; t++) {
        if (target[t] < 0 || target[t] >= stateCount) {
          throw new RangeError(`State ${state} leads to state ${target[t]}, which was never added.`);
        }
        sum += probability[t];
      }
      if (Math.abs(sum - 1) > sumTolerance) {
        throw new RangeError(`The probabilities of a choice of state ${state} sum to ${sum}.`);
      }
    }
  }
}
