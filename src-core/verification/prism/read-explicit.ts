import { FileError } from '../../files/file-error';
import { type SparseModel, statesWhere } from '../solver/sparse-model';
import type { ExplicitModel, RewardStructure } from './explicit-model';
import { type StreamedFile, LineReader } from './line-reader';
import { readStateRewards, readTransitionRewards } from './read-rewards';
import { readLabels, readVariables } from './read-states';
import { readTransitions } from './read-transitions';

/** The file whose name is the model's with this ending in place of ".tra", if there is one. */
export type FindBeside = (ending: string) => StreamedFile | undefined;

/** Reads a .tra file and the files beside it. If neither it nor a .lab file names the initial state, that is 0, as in PRISM. */
export function readExplicitModel(transitions: StreamedFile, beside: FindBeside): ExplicitModel {
  const { model, deadlocks, initialState: stated, rescaled } = readTransitions(new LineReader(transitions));
  const [labelFile, stateFile] = [beside('.lab'), beside('.sta')];
  const { labels, initialState } = labelFile
    ? readLabels(new LineReader(labelFile), model.stateCount)
    : {
        labels: new Map([['init', statesWhere(model, (state) => state === (stated ?? 0))]]),
        initialState: stated ?? 0,
      };
  if (stated !== undefined && stated !== initialState)
    throw new FileError(
      transitions.name,
      undefined,
      `its initial state is ${stated}, but ${labelFile?.name} labels state ${initialState} "init".`,
    );
  const labelled = labels.get('deadlock');
  labels.set(
    'deadlock',
    deadlocks.map((stuck, state) => stuck || (labelled?.[state] ?? 0)),
  );
  return {
    model: { ...model, initialState },
    labels,
    variables: stateFile && readVariables(new LineReader(stateFile), model.stateCount),
    rewards: readRewardStructures(model, beside),
    ...(rescaled > 0 && { rescaled }),
  };
}

/** MODEL.srew and MODEL.trew, or else MODEL1.srew, MODEL1.trew, MODEL2.srew and so on. */
function readRewardStructures(model: SparseModel, beside: FindBeside): RewardStructure[] {
  function readPair(number: string): RewardStructure[] {
    const [stateFile, transitionFile] = [beside(`${number}.srew`), beside(`${number}.trew`)];
    const ofStates = stateFile && readStateRewards(new LineReader(stateFile), model);
    const ofTransitions = transitionFile && readTransitionRewards(new LineReader(transitionFile), model);
    return [ofStates, ofTransitions].filter((part) => part !== undefined);
  }

  const structures: RewardStructure[] = [];
  /** The two halves of a structure share a name or, where one has none, a number. */
  function include(pair: RewardStructure[]): void {
    const sharedName = pair.find(({ name }) => name)?.name ?? '';
    const firstOfPair = structures.length;
    for (const part of pair) {
      const name = part.name || sharedName;
      const half = name ? structures.find((known) => known.name === name) : structures[firstOfPair];
      if (half) {
        part.perChoice.forEach((reward, choice) => (half.perChoice[choice] += reward));
        half.ambiguity ??= part.ambiguity;
      } else {
        structures.push({ ...part, name });
      }
    }
  }

  // MODEL1.srew beside a MODEL1.tra belongs to that model.
  const numbered = (number: number): StreamedFile | undefined =>
    beside(`${number}.tra`) ? undefined : (beside(`${number}.srew`) ?? beside(`${number}.trew`));

  include(readPair(''));
  const rival = numbered(1);
  if (structures.length > 0 && rival) {
    const cause =
      'the model has both numbered and unnumbered reward files. Remove those that are out of date.';
    return structures.map((structure) => ({
      ...structure,
      ambiguity: new FileError(rival.name, undefined, cause),
    }));
  }
  for (let number = 1; numbered(number); number++) include(readPair(String(number)));
  return structures;
}
