import { raiseInliningLimits } from '@main/batches/worker-flags';
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, FOLDER, median, race } from '../side-by-side';

const RELEASE_1 = 'b2f686a8c95a68dd13b9cffb70b2951b34ccf155';

/** None ever holds in these runs, so the flights are those of `paper`. */
const FIVE_GUARDS = [
  'time > 5000',
  'height > 50',
  'tilt > 200',
  'speed > 100 and carrying',
  'voltage - 0.01 * distanceToBase < 1',
];

/** Null where the project's history is not at hand. */
async function bundleOfRelease1() {
  const root = join(FOLDER, 'release-1');
  mkdirSync(root, { recursive: true });
  try {
    const archive = execFileSync('git', ['archive', RELEASE_1, 'src-core', 'resources'], {
      maxBuffer: 1e8,
      stdio: 'pipe',
    });
    execFileSync('tar', ['-x', '-C', root], { input: archive });
  } catch {
    return null;
  }
  return bundle('release-1', root);
}

export default {
  title: 'The cost of logic as data',
  async run() {
    raiseInliningLimits();
    rmSync(FOLDER, { recursive: true, force: true });
    const released = await bundleOfRelease1();
    const today = await bundle();
    const failsafes = Object.fromEntries(
      FIVE_GUARDS.map((when, i) => [`guard-${i}`, { when, to: 'return-to-base' }]),
    );
    const rivals: [string, object][] = [
      [today, {}],
      [today, { logic: { failsafes } }],
      ...(released ? [[released, {}] as [string, object]] : []),
    ];
    const rounds = await race(rivals);
    const extra = (measure: string, of: number, over: number, most: number) => {
      const percent = 100 * (median(rounds.map((round) => round[of] / round[over])) - 1);
      return {
        measure,
        value: `${percent.toFixed(1)}% more time`,
        goal: `under ${most}%`,
        met: percent < most,
      };
    };
    return [
      released
        ? extra('paper, over release 1', 0, 2, 5)
        : { measure: 'paper, over release 1', value: 'not measured: it needs the git history' },
      extra('Five guards on every step, over paper', 1, 0, 15),
    ];
  },
};
