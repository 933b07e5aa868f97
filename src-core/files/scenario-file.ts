import { Document, visit } from 'yaml';
import { modeKey } from '../logic/document';
import { isRecord } from '../paths';
import { isPresetName, preset, type PresetName, resolveScenario } from '../scenario/resolve';
import type { Requirements, Scenario } from '../scenario/schema';
import { validateScenario } from '../scenario/validate';
import type { Problem } from '../problems';
import { decodeText, withPlainSpaces } from './decode-text';
import { FileError, locatingProblems } from './file-error';
import { parseJson } from './parse-json';
import { parseYaml } from './parse-yaml';
import { type ScenarioDocument, scenarioDocument } from './scenario-document';

export interface ScenarioFile {
  scenario: Scenario;
  /** The preset that supplied whatever the file leaves out. */
  extends: PresetName;
}

function isJson(text: string, fileName: string): boolean {
  if (/^\s*(\/\/|\/\*)/.test(text)) return true;
  return /^\s*[{[]/.test(text) && !/\.ya?ml$/i.test(fileName);
}

/** The line of the problem's key, else of another key that it names, else of the nearest group around it. */
function lineOf({ key, message }: Problem, lines: Map<string, number>): number | undefined {
  const named = message.match(/[a-z]+(?:\.[a-z]+)+/gi) ?? [];
  const names = key.split('.');
  const around = names.map((_, i) => names.slice(0, names.length - i).join('.'));
  const inline = key.replace(/^dispersions\./, '');
  // An inherited exit or guard is at fault only through what the file did to a name that it uses.
  const removed = key.startsWith('logic.')
    ? [...message.matchAll(/"([\w-]+)"/g)].map(([, name]) => modeKey(name))
    : [];
  return [key, inline, ...removed, ...named, ...around]
    .map((each) => lines.get(each))
    .find((line) => line !== undefined);
}

const notAScenario = (fileName: string): FileError =>
  new FileError(
    fileName,
    undefined,
    'this is a flight plan, not a scenario. Give it to a vehicle, as in "x500 --plan FILE".',
  );

function documentIn(bytes: Uint8Array, fileName: string): ScenarioDocument {
  const text = withPlainSpaces(decodeText(bytes, fileName));
  if (/^\s*QGC WPL/.test(text)) throw notAScenario(fileName);
  return scenarioDocument((isJson(text, fileName) ? parseJson : parseYaml)(text, fileName), fileName);
}

/** A file's `requirements` group, checked for a scenario. Its other keys are left, so a whole scenario will do. */
export function readRequirementsFile(bytes: Uint8Array, fileName: string, scenario: Scenario): Requirements {
  const { content, lines } = documentIn(bytes, fileName);
  const { requirements = {} } = content;
  const stated = locatingProblems(
    fileName,
    (problem) => lineOf(problem, lines),
    () => validateScenario({ ...scenario, requirements }).requirements,
  );
  if (Object.keys(stated).length > 0) return stated;
  const example = 'requirements: { low: { formula: always (height < 3) } }';
  throw new FileError(fileName, undefined, `it states no requirement. Write one as in "${example}".`);
}

/** Reads and validates a scenario in JSON or YAML. `fileName` is for messages and as a hint of the format. */
export function parseScenarioFile(bytes: Uint8Array, fileName: string): ScenarioFile {
  const { content, lines } = documentIn(bytes, fileName);
  if (content.fileType === 'Plan') throw notAScenario(fileName);
  delete content.$schema;
  const scenario = locatingProblems(
    fileName,
    (problem) => lineOf(problem, lines),
    () => resolveScenario(content),
  );
  return { scenario, extends: isPresetName(content.extends) ? content.extends : 'paper' };
}

export function readScenarioFile(bytes: Uint8Array, fileName: string): Scenario {
  return parseScenarioFile(bytes, fileName).scenario;
}

function changesFrom(base: unknown, value: unknown): unknown {
  if (JSON.stringify(base) === JSON.stringify(value)) return undefined;
  if (!isRecord(base) || !isRecord(value) || 'distribution' in value) return value;
  const changes = Object.entries(value).map(([name, child]) => [name, changesFrom(base[name], child)]);
  return Object.fromEntries(changes.filter(([, change]) => change !== undefined));
}

function documentExtending(name: PresetName, scenario: Scenario): object {
  const base = { ...preset(name), name: undefined, description: '' };
  // A file can add to its preset's dispersions but not remove one, so such a scenario is written whole.
  if (Object.keys(base.dispersions).some((key) => !(key in scenario.dispersions))) return scenario;
  return { formatVersion: scenario.formatVersion, extends: name, ...(changesFrom(base, scenario) as object) };
}

/** One pose a line, which keeps the longest list of waypoints readable and under the limit on a file's size. */
function toJson(content: object): string {
  const pose = /\{\n\s+"x": [^{}]+\}/g;
  return `${JSON.stringify(content, null, 2).replace(pose, (lines) => lines.replace(/\n\s+/g, ' '))}\n`;
}

function toYaml(content: object): string {
  const document = new Document(content, { aliasDuplicateObjects: false });
  visit(document, { Map: (_, node) => void (node.flow = node.has('x') && !node.has('random')) });
  return document.toString({ lineWidth: 0, blockQuote: false, doubleQuotedAsJSON: true });
}

/** The text of a scenario file: all of it or, with `extends`, only what differs from that preset. */
export function writeScenarioFile(
  scenario: Scenario,
  options: { format: 'json' | 'yaml'; extends?: PresetName },
): string {
  const content = options.extends ? documentExtending(options.extends, scenario) : scenario;
  return options.format === 'json' ? toJson(content) : toYaml(content);
}
