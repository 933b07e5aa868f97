import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import type { Scenario } from '@core/scenario/schema';
import type { Command } from 'commander';
import { createReadStream, existsSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { repeatable } from './arguments';

export interface ScenarioOptions {
  set?: string[];
  waypoints?: string;
  targets?: string;
}

/** Gives a command the SCENARIO argument and the options that change it. Read them with `loadScenario`. */
export function takesScenario(command: Command): Command {
  return command
    .argument('<scenario>', 'a preset (paper, paper-full, hardened, realistic) or a JSON or YAML file')
    .option('--set <key=value>', 'change one field; may be repeated', repeatable)
    .option('--waypoints <file>', 'take the search waypoints from a CSV file')
    .option('--targets <file>', 'take fixed target positions from a CSV file');
}

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Stops one byte past the size limit: enough for the reader to refuse the file, however large it is. */
async function readInputFile(path: string): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: LIMITS.inputFileBytes }));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${READ_PROBLEMS[code] ?? message}.`);
  }
}

async function presetOrFile(source: string): Promise<Scenario> {
  const { isPresetName, preset, PRESET_NAMES } = await import('@core/scenario/resolve');
  if (isPresetName(source)) return preset(source);
  if (!existsSync(source)) {
    throw new InputError(`"${source}" is neither a file nor a preset (${PRESET_NAMES.join(', ')}).`);
  }
  const { resolveScenario } = await import('@core/scenario/resolve');
  return resolveScenario(JSON.parse(new TextDecoder().decode(await readInputFile(source))));
}

/** The full, valid scenario that a command line describes. */
export async function loadScenario(source: string, options: ScenarioOptions): Promise<Scenario> {
  const { applyOverrides, parseOverrides } = await import('@core/scenario/overrides');
  return applyOverrides(await presetOrFile(source), parseOverrides(options.set ?? []));
}
