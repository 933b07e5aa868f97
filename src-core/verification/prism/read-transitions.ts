import { LIMITS } from '../../limits';
import { ModelBuilder, TOO_MANY_TRANSITIONS } from '../solver/model-builder';
import { type SparseModel, type StateSet, SUM_TOLERANCE } from '../solver/sparse-model';
import { type LineReader, quoted } from './line-reader';

interface Header {
  type: SparseModel['type'];
  states: number;
  choices: number;
  transitions: number;
}

/** How far from 1 PRISM lets a choice's probabilities sum. The solver divides them by their sum. */
const PRISM_TOLERANCE = 1e-5;

export interface Transitions {
  model: SparseModel;
  deadlocks: StateSet;
  /** If a row names it. */
  initialState: number | undefined;
  /** How many choices miss a sum of 1 by more than rounding would. */
  rescaled: number;
}

const ROW_FORMS = { dtmc: 'source target probability', mdp: 'source choice target probability' };

function readHeader(file: LineReader): Header {
  const fields = file.header().split(/\s+/);
  const declared = file.titles.map((title) => /^# Transitions \((\w+)\)/.exec(title)?.[1]).find(Boolean);
  if (declared && declared !== 'DTMC' && declared !== 'MDP') {
    file.fail(`the model's type is ${declared}. Only DTMCs and MDPs can be checked.`);
  }
  if (fields.length !== 2 && fields.length !== 3) {
    file.fail(
      'the header must be "states transitions" for a DTMC or "states choices transitions" for an MDP.',
    );
  }
  const counts = fields.map((field) => file.wholeNumber(field, 'a count in the header'));
  const type = counts.length === 2 ? 'dtmc' : 'mdp';
  if (declared && declared.toLowerCase() !== type) {
    file.fail(
      `the header has ${counts.length} counts, which does not fit the type ${declared} named above it.`,
    );
  }
  // Every state and choice needs a transition, if only the self-loop of a deadlock.
  if (Math.max(...counts) > LIMITS.modelTransitions) file.fail(TOO_MANY_TRANSITIONS);
  if (counts[0] === 0) file.fail('the model has no states.');
  return { type, states: counts[0], choices: counts[1], transitions: counts[counts.length - 1] };
}

/** Reads a .tra file. As in PRISM, a state without transitions is a deadlock and gets a self-loop. */
export function readTransitions(file: LineReader): Transitions {
  const header = readHeader(file);
  const headerLine = file.line;
  const isMdp = header.type === 'mdp';
  const width = isMdp ? 4 : 3;
  const builder = new ModelBuilder(header.type, PRISM_TOLERANCE);
  const deadlocks = new Uint8Array(header.states).fill(1);
  const current = { state: -1, choice: 0, action: '', sum: 1, line: 0 };
  let choices = 0;
  let rows = 0;
  let rescaled = 0;
  let initialState: number | undefined;

  function requireWholeDistribution(): void {
    if (Math.abs(current.sum - 1) > SUM_TOLERANCE) rescaled++;
    if (Math.abs(current.sum - 1) <= PRISM_TOLERANCE) return;
    const whose = `${isMdp ? `choice ${current.choice} of ` : ''}state ${current.state}`;
    file.fail(
      `the probabilities of ${whose} sum to ${Number(current.sum.toPrecision(12))}, not 1.`,
      current.line,
    );
  }

  function startChoice(state: number, choice: number, action: string): void {
    if (state < current.state) {
      file.fail(`state ${state} comes after state ${current.state}. Rows must be in order of their source.`);
    }
    const expected = state === current.state ? current.choice + 1 : 0;
    if (choice !== expected) {
      file.fail(`state ${state} has choice ${choice} where ${expected} is due. Choices count up from 0.`);
    }
    requireWholeDistribution();
    while (builder.stateCount <= state) builder.addState();
    builder.addChoice(action);
    deadlocks[state] = 0;
    Object.assign(current, { state, choice, action, sum: 0, line: file.line });
    choices++;
  }

  for (let fields = file.nextFields(); fields; fields = file.nextFields()) {
    if (fields.length !== width && fields.length !== width + 1) {
      file.fail(`a row must be "${ROW_FORMS[header.type]}", with an optional action.`);
    }
    if (fields[0] === '-' && rows === 0) {
      const named = file.state(fields[width - 2], header.states);
      if ((initialState ??= named) !== named)
        file.fail(`states ${initialState} and ${named} are both initial. Only one may be.`);
      continue;
    }
    if (++rows > header.transitions) file.fail(`the header promises only ${header.transitions} transitions.`);
    const state = file.state(fields[0], header.states);
    const choice = isMdp ? file.wholeNumber(fields[1], 'a choice') : 0;
    const target = file.state(fields[width - 2], header.states);
    const probability = file.amount(fields[width - 1], 'a probability');
    if (probability > 1 + PRISM_TOLERANCE)
      file.fail(`a probability cannot be ${probability}, which is above 1.`);
    const action = fields[width] ?? '';
    if (/^[\d.]/.test(action))
      file.fail(`a row must be "${ROW_FORMS[header.type]}", but has one number more.`);

    if (state !== current.state || choice !== current.choice) startChoice(state, choice, action);
    else if (isMdp && action !== current.action) {
      file.fail(`one choice has two actions, ${quoted(current.action)} and ${quoted(action)}.`);
    }
    builder.addTransition(target, probability);
    current.sum += probability;
  }

  file.requireCount('transitions', header.transitions, rows, headerLine);
  requireWholeDistribution();
  if (isMdp) file.requireCount('choices', header.choices, choices, headerLine);
  while (builder.stateCount < header.states) builder.addState();
  return { model: builder.build(), deadlocks, initialState, rescaled };
}
