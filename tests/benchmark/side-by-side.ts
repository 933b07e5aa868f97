// Timing flights by turns with a rival, so that both meet the same machine.
import { preset } from '@core/scenario/resolve';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { mujocoAirframe } from '../support/mujoco-airframe';

export const FOLDER = resolve('out/benchmark/rivals');
const MUJOCO_STEPS = 25_000;
/** Slightly unequal, around hover, so that the airframe turns about all three axes. */
const ROTOR_INPUTS = [0.0308, 0.0309, 0.031, 0.0309];

export const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1];
export const count = (value: number) => Math.round(value).toLocaleString('en');

/** The flight model under `root`, as one file that can be loaded afresh many times. */
export async function bundle(name = 'today', root = resolve('.')) {
  mkdirSync(FOLDER, { recursive: true });
  const entry = join(FOLDER, `${name}.ts`);
  const from = (path: string) => JSON.stringify(join(root, 'src-core', path));
  writeFileSync(
    entry,
    `export * from ${from('mission/fly-run')};\nexport * from ${from('scenario/resolve')};`,
  );
  await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: { ssr: entry, outDir: FOLDER, emptyOutDir: false },
  });
  return pathToFileURL(join(FOLDER, `${name}.js`)).href;
}

let copies = 0;

/** Flies a scenario in a warmed copy of the model that has met no other, as a batch's workers do. Set-up and record are timed too. */
export async function flyerOf(url: string, document: object, warmingRuns: number) {
  const { flyRun, resolveScenario } = await import(/* @vite-ignore */ `${url}?${copies++}`);
  const scenario = resolveScenario(document);
  const fly = (seed: number, runs: number) => {
    const started = performance.now();
    const results = Array.from({ length: runs }, (_, index) => flyRun(scenario, seed, index));
    const seconds = (performance.now() - started) / 1000;
    // Steps on charge cost next to nothing, and are not counted.
    const steps = results.reduce((sum, { exposure }) => sum + exposure.actuator, 0);
    return {
      seconds,
      steps: steps / seconds,
      runs: runs / seconds,
      flown: results.map(({ stateDigest }) => stateDigest).join(),
    };
  };
  fly(0, warmingRuns);
  return fly;
}

/** Gives a function that measures the steps a second of the paper's bare airframe in MuJoCo. */
export async function mujocoRival() {
  const airframe = await mujocoAirframe(preset('paper'));
  const rate = () => {
    const started = performance.now();
    for (let step = 0; step < MUJOCO_STEPS; step++) {
      if (step % 500 === 0) {
        airframe.reset();
        airframe.data.ctrl.set(ROTOR_INPUTS);
      }
      airframe.step();
    }
    return MUJOCO_STEPS / ((performance.now() - started) / 1000);
  };
  rate();
  return rate;
}

/** V8 compiles each copy of the same code a few per cent faster or slower, so several copies are timed. */
const COPIES = 5;
const ROUNDS = 12;
const RUNS = 30;

/** s that each rival takes for the same runs, round by round. They take turns, so that all meet the same machine. */
export async function race(rivals: [url: string, document: object][]) {
  const rounds: number[][] = [];
  for (let copy = 0; copy < COPIES; copy++) {
    const flyers = [];
    for (const [url, document] of rivals) flyers.push(await flyerOf(url, document, 300));
    for (let seed = 0; seed < ROUNDS; seed++) {
      const results = flyers.map((fly) => fly(seed, RUNS));
      if (new Set(results.map(({ flown }) => flown)).size > 1)
        throw new Error('The rivals flew different runs.');
      rounds.push(results.map(({ seconds }) => seconds));
    }
  }
  return rounds;
}
