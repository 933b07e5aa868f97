import { applyPoseList, type PoseList, poseListOverrides, readPoseList } from '@core/files/pose-list';
import { readScenarioFile } from '@core/files/scenario-file';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { applyPlan, fittedTimes } from '@core/planning/apply-plan';
import { shown } from '@core/problems';
import { namedForChanges, namedForVehicle, notPassingForPreset } from '@core/scenario/naming';
import { applyOverrides, parseOverrides } from '@core/scenario/overrides';
import { isPresetName, preset, PRESET_NAMES } from '@core/scenario/resolve';
import type { Scenario } from '@core/scenario/schema';
import { VEHICLE_NAMES, withVehicle } from '@core/scenario/vehicles';
import { createReadStream, existsSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { oneLine, printNotice } from './output';
import type { ScenarioOptions } from './scenario-argument';

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function unreadable(path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot read ${path}: ${READ_PROBLEMS[code] ?? message}.`);
}

/** Stops one byte past the size limit: enough for the reader to refuse the file, however large it is. */
export async function readInputFile(path: string, end: number = LIMITS.inputFileBytes): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end }));
  } catch (error) {
    throw unreadable(path, error);
  }
}

async function presetOrFile(source: string): Promise<Scenario> {
  if (isPresetName(source)) return preset(source);
  if (existsSync(source)) return readScenarioFile(await readInputFile(source), source);
  throw new InputError(`"${source}" is neither a file nor a preset (${PRESET_NAMES.join(', ')}).`);
}

function printNotes(fileName: string, notes: string[]): void {
  for (const note of notes) printNotice(`note: ${oneLine(fileName)}: ${note}`);
}

/** The scenario with another vehicle and a plan in it, and named for them. */
async function refitted(base: Scenario, { vehicle, plan }: ScenarioOptions): Promise<Scenario> {
  const name = VEHICLE_NAMES.find((known) => known === vehicle);
  if (vehicle !== undefined && !name)
    throw new InputError(`${shown(vehicle)} is not a vehicle. Choose from ${VEHICLE_NAMES.join(', ')}.`);
  const scenario = name ? namedForVehicle(withVehicle(base, name), name) : base;
  if (plan === undefined) return scenario;
  const { readPlan } = await import('@core/files/plan/read-plan');
  const planned = applyPlan(scenario, readPlan(await readInputFile(plan, LIMITS.planFileBytes), plan));
  printNotes(plan, planned.notes);
  return planned.scenario;
}

async function readLists(options: ScenarioOptions, arena: Scenario['arena']): Promise<PoseList[]> {
  const kinds = (['waypoints', 'targets'] as const).filter((kind) => options[kind] !== undefined);
  if (options.columns !== undefined && kinds.length === 0)
    throw new InputError('--columns names the columns of a list. Give it with --waypoints or --targets.');
  const lists: PoseList[] = [];
  for (const kind of kinds) {
    const path = options[kind] as string;
    const columns = kind === kinds[0] ? options.columns?.split(',').map((name) => name.trim()) : undefined;
    lists.push(readPoseList(await readInputFile(path), path, kind, { columns, arena }));
  }
  return lists;
}

/** The lists and the settings are applied together, since a smaller arena may fit only its own waypoints. */
export async function readScenario(
  source: string,
  options: ScenarioOptions,
  keepsFileName: boolean,
): Promise<Scenario> {
  const base = await refitted(await presetOrFile(source), options);
  const settings = parseOverrides(options.set ?? []);
  const side = (name: 'width' | 'length'): number => Number(settings[`arena.${name}`]) || base.arena[name];
  const lists = await readLists(options, { ...base.arena, width: side('width'), length: side('length') });
  for (const { fileName, notes } of lists) printNotes(fileName, notes);
  try {
    const all = Object.assign({}, ...lists.map(poseListOverrides), settings);
    const changed = applyOverrides(base, all);
    const named = isPresetName(source)
      ? namedForChanges(base, changed)
      : keepsFileName
        ? changed
        : notPassingForPreset(namedForChanges(base, changed));
    // A setting may make a plan slower.
    return options.plan === undefined ? named : applyOverrides(named, { ...fittedTimes(named), ...all });
  } catch (error) {
    // One at a time, a list that is at fault fails with the number of its line.
    for (const list of lists) applyPoseList(applyOverrides(base, settings), list);
    throw error;
  }
}
