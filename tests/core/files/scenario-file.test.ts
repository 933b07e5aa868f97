import { parseScenarioFile, readScenarioFile, writeScenarioFile } from '@core/files/scenario-file';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { applyOverrides } from '@core/scenario/overrides';
import { preset } from '@core/scenario/resolve';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SAVED_AS, utf8 } from './encodings';

const yaml = (text) => readScenarioFile(utf8(text), 'a.yaml');
const json = (text) => readScenarioFile(utf8(text), 'a.json');

const NAME = 'Café – Zoë’s €5 run';
const expected = applyOverrides(preset('hardened'), {
  name: NAME,
  description: '',
  'guidance.searchSpeed': 1.5,
});
const YAML = `extends: hardened\nname: ${NAME}\nguidance:\n  searchSpeed: 1.5 # slower\n`;
const JSON_TEXT = `// A trial\n{\n"extends": "hardened", /* the base */\n"name": "${NAME}",\n"guidance": {"searchSpeed": 1.5,},\n}`;

describe('reading', () => {
  test.each(Object.keys(SAVED_AS))('JSON and YAML saved in %s give the same scenario', (form) => {
    expect(readScenarioFile(SAVED_AS[form](YAML), 'a.yaml')).toEqual(expected);
    expect(readScenarioFile(SAVED_AS[form](JSON_TEXT), 'a.json')).toEqual(expected);
  });

  test('no-break spaces count as spaces, but stay in a name or in quotes', () => {
    const pasted = (text: string) => text.replaceAll(NAME, '@').replaceAll(' ', '\u00a0').replace('@', NAME);
    expect([yaml(pasted(YAML)), json(pasted(JSON_TEXT))]).toEqual([expected, expected]);
    const text =
      'name:\u00a05\u00a0km\nsite:\u00a0{\u00a0zones:\u00a0[{name:\u00a0"a\u00a0b",\u00a0kind:\u00a0obstacle,\u00a0circle:\u00a0{x:\u00a00,\u00a0y:\u00a00,\u00a0radius:\u00a00.1}}]}';
    expect(yaml(text)).toMatchObject({ name: '5\u00a0km', site: { zones: [{ name: 'a\u00a0b' }] } });
  });

  test('a code fence, or half of one, is dropped; one with text beyond it is named', () => {
    for (const text of [`\`\`\`yaml\n${YAML}\`\`\`\n`, `${YAML}\`\`\``, `\n~~~\n${YAML}`])
      expect(yaml(text)).toEqual(expected);
    expect(() => yaml(`Here it is:\n\`\`\`yaml\n${YAML}\`\`\``)).toThrow('line 2: a code fence');
    expect(() => json(`\`\`\`json\n${JSON_TEXT}\n\`\`\`\nGood luck!`)).toThrow('line 8: a code fence');
  });

  test('the content decides the format when the name does not', () => {
    expect(readScenarioFile(utf8(YAML), 'a.txt')).toEqual(expected);
    expect(readScenarioFile(utf8(JSON_TEXT), 'a.txt')).toEqual(expected);
  });

  test('tells which preset a file extends', () => {
    expect(parseScenarioFile(utf8(YAML), 'a.yaml').extends).toBe('hardened');
    expect(parseScenarioFile(utf8('{"$schema": "scenario.schema.json"}'), 'a.json').extends).toBe('paper');
  });

  test.each(['"1.5"', '1,5', '"1,50"', '15e-1', '+1.5'])('takes %s for the number 1.5', (written) => {
    expect(yaml(`guidance:\n  searchSpeed: ${written}`).guidance.searchSpeed).toBe(1.5);
  });

  test('a name that looks like a number keeps its spelling, and yes is true', () => {
    expect(yaml('name: 1.10\nbase:\n  random: yes')).toMatchObject({ name: '1.10', base: { random: true } });
  });

  test('a leading zero is not octal, even under YAML 1.1', () => {
    expect(yaml('%YAML 1.1\n---\ntargets:\n  count: 010').targets.count).toBe(10);
  });

  test('dotted keys mix with groups', () => {
    const { faults } = yaml('faults.system.probability: 0.2\nfaults:\n  detectionDelay: 1');
    expect(faults).toMatchObject({ system: { probability: 0.2 }, detectionDelay: 1 });
  });

  test('aliases and merge keys are followed', () => {
    const { faults } = yaml(
      'faults:\n  actuator: &f {probability: 0.3, period: 9}\n  grasper: {<<: *f, period: 5}',
    );
    expect(faults.grasper).toEqual({ probability: 0.3, period: 5, after: 0 });
  });
});

describe('a refusal names the line and the cause', () => {
  test.each([
    ['name: a\nbase:\n  x: 1\n  x: 0', 'line 4: base.x is given twice, here and on line 3'],
    ['base:\n  x: 1\nbase:\n  y: 0', 'line 3: base is given twice'],
    ['base:\n  x: 1\nbase.x: 0', 'line 3: base.x is given twice'],
    ['name: a\nvehicle:\n  floorStiffness: 3,775', 'line 3: vehicle.floorStiffness "3,775" is ambiguous'],
    ['\nguidance:\n  serchSpeed: 1', /line 3: .*Did you mean guidance.searchSpeed\?/],
    ['targets:\n\n  count: 17', 'line 3: targets.count must be a whole number from 0 to 16'],
    ['guidance:\n  waypoints:\n    - {x: 0, y: 0}\n    - {x: 9, y: 0}', /line 4: .* must lie in the arena/],
    ['name: a\nbattery:\n  maxVoltage: 9', 'line 3: battery.lowVoltage must be below battery.maxVoltage'],
    ['vehicle:\n  mass: {distribution: uniform, min: 2, max: 1}', /line 2: .*min below max/],
    ['base:\n  x: .nan', 'line 2: base.x must be a number'],
    ['base:\n  x:', 'line 2: base.x must be a number'],
    ['base:\n\tx: 1', 'line 2: not valid YAML: Tabs'],
    ['name: a\n---\nname: b', 'line 2: a second YAML document'],
    ['name: a\nbase: &b {x: *b}', 'line 2: the alias *b'],
    ['__proto__:\n  name: a', 'line 1: __proto__ is not a known key'],
    ['x,y\n1,2', 'line 1: a scenario must be a group of keys'],
    ['# Nothing yet', 'a scenario must be a group of keys'],
  ])('in the YAML %j', (text, message) => expect(() => yaml(text)).toThrow(message));

  test.each([
    ['{\n"name": "a",\n"name": "b"}', 'line 3: name is given twice'],
    ['{\n"name": "a"\n"base": {}}', /line 3: .*a comma is missing/],
    ['{"base":\n{"x": 1,5}}', /line 2: .*decimal point/],
    ['{\n“name”: 1}', /line 2: .*straight double quotes/],
    ['{"name": "a"', 'closing } is missing'],
    ['{}\n{}', /line 2: .*more after the end/],
    ['{"base":\n{"x": 1e999}}', 'line 2: base.x must be a number'],
    ['// Nothing yet', 'a value is missing'],
    [' \n', 'the file is empty'],
    ['PK\x03\x04', 'spreadsheet workbook'],
  ])('in the JSON %j', (text, message) => expect(() => json(text)).toThrow(message));

  test.each([
    ['a Cyrillic code page', [0xcf, 0xee, 0xeb, 0xe5]],
    ['UTF-8 with one Windows-1252 letter', [0xc3, 0xa9, 0x20, 0xeb]],
  ])('in a name saved in %s', (_what, name) => {
    const bytes = Uint8Array.from([...utf8('extends: paper\nname: '), ...name]);
    expect(() => readScenarioFile(bytes, 'a.yaml')).toThrow(/line 2: .*Save it as UTF-8/);
  });

  test('whatever the damage to a file, the error is one for the user', () => {
    const edit = fc.tuple(
      fc.nat(120),
      fc.constantFrom(...'{}[]:,"\'*&!|>-?#%\\\n\t \0é', '<<', '---', '!!set '),
    );
    fc.assert(
      fc.property(fc.constantFrom(YAML, JSON_TEXT), fc.array(edit, { maxLength: 5 }), (text, edits) => {
        const damaged = edits.reduce(
          (all, [at, piece]) => all.slice(0, at) + piece + all.slice(at + 1),
          text,
        );
        try {
          readScenarioFile(utf8(damaged), 'a');
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('limits', () => {
  const ninefold = (open, close) =>
    Array.from(
      { length: 12 },
      (_, i) => `k${i + 1}: &k${i + 1} ${open}${Array(9).fill(`*k${i}`)}${close}`,
    ).join('\n');

  test.each([
    ['a file over 1 MB', 'a.yaml', '#'.repeat(LIMITS.inputFileBytes + 1), 'limit of 1 MB'],
    ['aliases that multiply', 'a.yaml', `k0: &k0 [1]\n${ninefold('[', ']')}`, 'aliases expanded'],
    ['merge keys that multiply', 'a.yaml', `k0: &k0 {}\n${ninefold('{<<: [', ']}')}`, 'aliases expanded'],
    [
      'aliases of a long text',
      'a.yaml',
      `a: &a ${'x'.repeat(5e5)}\nname: [${'*a,'.repeat(1000)}]`,
      'over the limit of 1 MB',
    ],
    [
      'a thousand keys',
      'a.yaml',
      Array.from({ length: 1000 }, (_, i) => `k${i}: 1`).join('\n'),
      'more keys than the limit',
    ],
    ['deep JSON', 'a.json', '['.repeat(1e6), 'limit of 16 levels'],
    ['deep flow YAML', 'a.yaml', '['.repeat(1e6), 'limit of 16 levels'],
    ['deep block YAML', 'a.yaml', '- '.repeat(5e5), 'limit of 16 levels'],
    ['a deep dotted key', 'a.yaml', `${'a.'.repeat(90)}a: 1`, 'limit of 16 levels'],
    ['half a million values', 'a.json', `[${'1,'.repeat(5e5)}]`, '10,000 waypoints'],
    [
      '10,001 waypoints',
      'a.json',
      `{"guidance":{"waypoints":[${'{"x":0,"y":0},'.repeat(10_001)}]}}`,
      'at most 10000',
    ],
  ])('%s is refused by name', (_what, fileName, text, message) => {
    expect(() => readScenarioFile(utf8(text), fileName)).toThrow(message);
  });
});

describe.each(['json', 'yaml'] as const)('writing %s', (format) => {
  const readBack = (scenario, base?) =>
    readScenarioFile(utf8(writeScenarioFile(scenario, { format, extends: base })), `a.${format}`);

  test('against a preset states only what differs', () => {
    const text = writeScenarioFile(expected, { format, extends: 'hardened' });
    expect(text.match(/\w+(?="?:)/g)).toEqual([
      'formatVersion',
      'extends',
      'name',
      'guidance',
      'searchSpeed',
    ]);
  });

  test('reads back as the same scenario, whatever its name and its preset', () => {
    const anyText = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string(),
      fc.constantFrom('null', '~', '1e3', ' a\r\n\n'),
    );
    const bases = fc.constantFrom(undefined, 'paper', 'realistic', 'paper-full');
    fc.assert(
      fc.property(anyText, anyText, bases, (name, description, base) => {
        const scenario = applyOverrides(expected, {
          name,
          description,
          'targets.positions': [null, { x: 1e-7, y: 1 / 3 }],
          'vehicle.mass': { distribution: 'uniform', min: 1, max: 2 },
        });
        expect(readBack(scenario, base)).toEqual(scenario);
      }),
      { seed: 2, numRuns: 100 },
    );
  });

  test('the longest list of waypoints, at full precision, stays readable', () => {
    const waypoints = Array.from({ length: LIMITS.waypoints }, (_, i) => ({
      x: -1 / (i + 7),
      y: -1 / (i + 3),
      heading: -1000 / (i + 7),
    }));
    const scenario = applyOverrides(expected, { 'guidance.waypoints': waypoints });
    expect(readBack(scenario)).toEqual(scenario);
  });
});
