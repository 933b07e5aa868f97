import type { SparseModel } from '../solver/sparse-model';
import type { RewardStructure } from './explicit-model';
import type { LineReader } from './line-reader';

/** Checks the header, hands each row to `read`, checks their number and returns the structure's name. */
function readRows(
  file: LineReader,
  { stateCount }: SparseModel,
  form: { header: string; row: string },
  read: (fields: string[]) => void,
): string {
  const counts = file
    .header()
    .split(/\s+/)
    .map((field) => file.wholeNumber(field, 'a count in the header'));
  const headerLine = file.line;
  if (counts.length !== form.header.split(' ').length) file.fail(`the header must be "${form.header}".`);
  if (counts[0] !== stateCount)
    file.fail(`the header has ${counts[0]} states, but the model has ${stateCount}.`);
  const width = form.row.split(' ').length;
  let rows = 0;
  for (let fields = file.nextFields(); fields; fields = file.nextFields(), rows++) {
    const endsInAction = width > 2 && /^[A-Za-z_]\w*$/.test(fields[width] ?? '');
    if (fields.length !== (endsInAction ? width + 1 : width)) file.fail(`a row must be "${form.row}".`);
    read(fields);
  }
  file.requireCount('entries', counts[counts.length - 1], rows, headerLine);
  return file.titles.map((title) => /^#\s*Reward structure:?\s*"(.*)"/.exec(title)?.[1]).find(Boolean) ?? '';
}

/** Reads a .srew file. A state's reward is earned with each of its choices. */
export function readStateRewards(file: LineReader, model: SparseModel): RewardStructure {
  const perChoice = new Float64Array(model.action.length);
  const listed = new Uint8Array(model.stateCount);
  const name = readRows(file, model, { header: 'states entries', row: 'state reward' }, (fields) => {
    const state = file.state(fields[0], model.stateCount);
    if (listed[state]) file.fail(`state ${state} is listed twice.`);
    listed[state] = 1;
    perChoice.fill(
      file.amount(fields[1], 'a reward'),
      model.choiceStart[state],
      model.choiceStart[state + 1],
    );
  });
  return { name, perChoice };
}

const TRANSITION_FORMS = {
  dtmc: { header: 'states entries', row: 'source target reward' },
  mdp: { header: 'states choices entries', row: 'source choice target reward' },
};

/** Of PRISM's engines, one means a single transition by such a row and another means their average. */
const AMBIGUOUS =
  'several transitions join these two states, and the row does not say which it rewards. ' +
  'Give each a row of its own.';

/** Reads a .trew file. A choice earns the mean of its transitions' rewards. */
export function readTransitionRewards(file: LineReader, model: SparseModel): RewardStructure {
  const { type, stateCount, choiceStart, transitionStart, target, probability } = model;
  const rewards = new Float64Array(target.length);
  const lines = new Int32Array(target.length);
  let latest = -1;

  /** A transition that has no reward yet. Rows usually follow the model's order, so the next is tried first. */
  function transitionOf(choice: number, next: number): number {
    const [first, end] = [transitionStart[choice], transitionStart[choice + 1]];
    const isFree = (t: number): boolean => target[t] === next && lines[t] === 0;
    if (++latest >= first && latest < end && isFree(latest)) return latest;
    for (latest = first; latest < end; latest++) if (isFree(latest)) return latest;
    const exists = target.subarray(first, end).includes(next);
    return file.fail(exists ? 'this transition is listed twice.' : 'the model has no such transition.');
  }

  const name = readRows(file, model, TRANSITION_FORMS[type], (fields) => {
    const state = file.state(fields[0], stateCount);
    const choice = choiceStart[state] + (type === 'mdp' ? file.wholeNumber(fields[1], 'a choice') : 0);
    if (choice >= choiceStart[state + 1]) file.fail(`state ${state} has no choice ${fields[1]}.`);
    const [next, reward] = fields.slice(type === 'mdp' ? 2 : 1);
    const transition = transitionOf(choice, file.state(next, stateCount));
    rewards[transition] = file.amount(reward, 'a reward');
    lines[transition] = file.line;
  });

  let ambiguousLine = 0;
  const perChoice = new Float64Array(model.action.length).map((_, choice) => {
    const [first, end] = [transitionStart[choice], transitionStart[choice + 1]];
    let [earned, total, line, uniform] = [0, 0, 0, true];
    for (let t = first; t < end; t++) {
      earned += probability[t] * rewards[t];
      total += probability[t];
      line = Math.max(line, lines[t]);
      uniform &&= rewards[t] === rewards[first];
    }
    if (uniform) return rewards[first];
    if (type === 'mdp') file.fail('in an MDP, all the transitions of a choice must have one reward.', line);
    ambiguousLine ||= partlyListed(target.subarray(first, end), lines.subarray(first, end));
    return earned / total;
  });
  return { name, perChoice, ambiguity: ambiguousLine ? file.error(AMBIGUOUS, ambiguousLine) : undefined };
}

/** The line, or 0, of a reward for a target that a further transition reaches without a row of its own. */
function partlyListed(targets: Int32Array, lines: Int32Array): number {
  const unlisted = new Set(targets.filter((_, i) => lines[i] === 0));
  return lines.find((line, i) => line > 0 && unlisted.has(targets[i])) ?? 0;
}
