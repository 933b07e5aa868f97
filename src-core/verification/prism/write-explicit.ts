import type { SparseModel } from '../solver/sparse-model';
import type { ExplicitModel, RewardStructure, Variable } from './explicit-model';
import { joinLines, type NamedText, prismComment, prismIdentifier, prismNumber } from './text';

/** PRISM reads meaning into comments that start with certain words, so a user's text never starts one. */
const FREE_TEXT_MARKER = '# |';

/**
 * The files that `sortie check STEM.tra` and `prism -importmodel STEM.all` read. Several reward structures
 * are numbered as PRISM numbers them: STEM1.trew, STEM2.trew.
 */
export function explicitFiles(stem: string, explicit: ExplicitModel, comment = ''): NamedText[] {
  const { model, variables = [], rewards } = explicit;
  const files = [
    { name: `${stem}.tra`, text: transitionsText(model, comment) },
    { name: `${stem}.lab`, text: labelsText(explicit) },
  ];
  if (variables.length > 0) files.push({ name: `${stem}.sta`, text: statesText(model, variables) });
  rewards.forEach((reward, i) => {
    const name = `${stem}${rewards.length > 1 ? i + 1 : ''}.${model.type === 'dtmc' ? 'srew' : 'trew'}`;
    files.push({ name, text: rewardsText(model, reward) });
  });
  return files;
}

/** One row per transition, in PRISM's order and with repeated targets merged. A null ending leaves it out. */
function transitionRows(model: SparseModel, ending: (choice: number, p: number) => string | null): string[] {
  const { choiceStart, transitionStart, target, probability } = model;
  const rows: string[] = [];
  for (let state = 0; state < model.stateCount; state++) {
    for (let choice = choiceStart[state]; choice < choiceStart[state + 1]; choice++) {
      const source = model.type === 'mdp' ? `${state} ${choice - choiceStart[state]}` : state;
      const merged = new Map<number, number>();
      for (let t = transitionStart[choice]; t < transitionStart[choice + 1]; t++) {
        merged.set(target[t], Math.min(1, (merged.get(target[t]) ?? 0) + probability[t]));
      }
      for (const [next, p] of [...merged].sort(([a], [b]) => a - b)) {
        const end = ending(choice, p);
        if (end !== null) rows.push([source, next, end].join(' '));
      }
    }
  }
  return rows;
}

function withCounts({ type, stateCount, action }: SparseModel, rows: string[]): string[] {
  return [
    type === 'mdp' ? `${stateCount} ${action.length} ${rows.length}` : `${stateCount} ${rows.length}`,
    ...rows,
  ];
}

function transitionsText(model: SparseModel, comment: string): string {
  const actions = model.actionNames.map((name) => name && ` ${prismIdentifier(name)}`);
  const rows = transitionRows(model, (choice, p) => prismNumber(p) + actions[model.action[choice]]);
  return joinLines([
    `# Transitions (${model.type.toUpperCase()})`,
    ...(comment ? [prismComment(comment, FREE_TEXT_MARKER)] : []),
    ...withCounts(model, rows),
  ]);
}

function labelsText({ model, labels }: ExplicitModel): string {
  const own = [...labels].filter(([name]) => name !== 'init' && name !== 'deadlock');
  const names = ['init', 'deadlock', ...own.map(([name]) => prismIdentifier(name))];
  const initial = new Uint8Array(model.stateCount).fill(1, model.initialState, model.initialState + 1);
  const sets = [initial, labels.get('deadlock'), ...own.map(([, set]) => set)];
  const lines = ['# Labels', names.map((name, id) => `${id}="${name}"`).join(' ')];
  for (let state = 0; state < model.stateCount; state++) {
    const ids = [...sets.keys()].filter((id) => sets[id]?.[state]);
    if (ids.length > 0) lines.push(`${state}: ${ids.join(' ')}`);
  }
  return joinLines(lines);
}

function statesText({ stateCount }: SparseModel, variables: readonly Variable[]): string {
  const lines = ['# States', `(${variables.map(({ name }) => prismIdentifier(name))})`];
  for (let state = 0; state < stateCount; state++) {
    const row = variables.map(({ values, boolean }) => (boolean ? values[state] !== 0 : values[state]));
    lines.push(`${state}:(${row})`);
  }
  return joinLines(lines);
}

function rewardsText(model: SparseModel, { name, perChoice }: RewardStructure): string {
  const title = `# Reward structure${name && ` "${prismIdentifier(name)}"`}`;
  const earned = (choice: number): string | null =>
    perChoice[choice] > 0 ? prismNumber(perChoice[choice]) : null;
  if (model.type === 'mdp') {
    return joinLines([title, '# Transition rewards', ...withCounts(model, transitionRows(model, earned))]);
  }
  const rows = [...perChoice.keys()].filter((state) => perChoice[state] > 0).map((s) => `${s} ${earned(s)}`);
  return joinLines([title, '# State rewards', ...withCounts(model, rows)]);
}
