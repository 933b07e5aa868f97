import { raiseInliningLimits } from '@main/batches/worker-flags';
import { execFileSync } from 'node:child_process';
import { appendFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../../../scripts/setup/project.js';
import { Sortie } from '../../support/cli';
import { FIVE_REQUIREMENTS, requiring } from '../../support/requirements';
import { ULOG_START, ulogRow } from '../../support/ulog';
import { bundle, median, race } from '../side-by-side';

const STORED_RUNS = 10_000;
const LOG_BYTES = 500e6;

/** A window over numbers, which has to be slid along the whole flight. */
const numericWindow = (seconds: number) => `always (speed > 2 implies eventually[0,${seconds}] (speed < 1))`;

const under = (measure: string, value: number, unit: string, most: number) => ({
  measure,
  value: `${value.toFixed(value < 100 ? 1 : 0)}${unit}`,
  goal: `under ${most}`,
  met: value < most,
});

/** Runs Node, and gives its seconds and its peak memory in MB. */
function measureProcess(...words: string[]) {
  const reporter = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;
  const started = performance.now();
  const printed = execFileSync(process.execPath, ['--import', reporter, ...words], { encoding: 'utf8' });
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: Number(printed.trim().split('\n').at(-1)) / 1000,
  };
}

async function timeRows(today: string) {
  const rivals = [
    {},
    FIVE_REQUIREMENTS,
    requiring({ short: numericWindow(1) }),
    requiring({ long: numericWindow(100) }),
  ];
  const rounds = await race(rivals.map((requirements) => [today, { requirements }]));
  const [five, short, long] = [1, 2, 3].map(
    (rival) => 100 * (median(rounds.map((round) => round[rival] / round[0])) - 1),
  );
  return [
    under('Five requirements, one with a 20 s window, over paper', five, '% more time', 30),
    {
      measure: 'One window over numbers, of 1 s; of 100 s',
      value: `${short.toFixed(1)}%; ${long.toFixed(1)}% more time`,
    },
  ];
}

async function storageRow() {
  const sizes = [];
  for (const requirements of [{}, FIVE_REQUIREMENTS]) {
    const sortie = new Sortie();
    await sortie.json(
      'run',
      'paper',
      '--runs',
      STORED_RUNS,
      '--set',
      `requirements=${JSON.stringify(requirements)}`,
    );
    sizes.push(statSync(sortie.database).size);
    await sortie.dispose();
  }
  return under('Added to a stored run by each', (sizes[1] - sizes[0]) / STORED_RUNS / 5, ' bytes', 20);
}

function dayRow(today: string) {
  const day = {
    faults: { system: { probability: 1 }, actuator: { probability: 0 } },
    simulation: { timeLimit: 86_400 },
    requirements: {
      ...FIVE_REQUIREMENTS,
      ...requiring({
        hour: numericWindow(3600),
        unbounded: 'always (speed > 1 implies eventually (height < 1))',
      }),
    },
  };
  const script = `const { flyRun, resolveScenario } = await import('${today}');
    if (flyRun(resolveScenario(${JSON.stringify(day)}), 1, 0).missionTime < 86_400) throw new Error('The day was cut short.');`;
  const { seconds, megabytes } = measureProcess('--input-type=module', '-e', script);
  return under(
    `A 24-hour mission with those, a 1-hour window and an unbounded one (${seconds.toFixed(0)} s)`,
    megabytes,
    ' MB',
    500,
  );
}

/** Narrow rows, which make the most samples of a size. */
async function logRow(name: string, start: Buffer | string, rowAt: (time: number) => Buffer) {
  const sortie = new Sortie();
  const path = join(sortie.folder, name);
  appendFileSync(path, start);
  for (let row = 0; statSync(path).size < LOG_BYTES;)
    appendFileSync(path, Buffer.concat(Array.from({ length: 100_000 }, () => rowAt(row++ / 100))));
  const { seconds, megabytes } = measureProcess(
    inProject('out/main/cli.cjs'),
    'monitor',
    path,
    numericWindow(20),
  );
  await sortie.dispose();
  return under(`monitor on 500 MB of ${name} (${seconds.toFixed(0)} s)`, megabytes, ' MB', 1000);
}

export default {
  title: 'Requirements',
  async run() {
    raiseInliningLimits();
    const today = await bundle();
    const speedAt = (time: number) => (time % 10 < 0.1 ? 1.9 : 0) + Math.abs(Math.sin(time)) / 20;
    return [
      ...(await timeRows(today)),
      await storageRow(),
      dayRow(today),
      await logRow('CSV', 'time,speed\n', (time) =>
        Buffer.from(`${time.toFixed(2)},${speedAt(time).toFixed(3)}\n`),
      ),
      await logRow('ULog', ULOG_START, (time) =>
        ulogRow('vehicle_local_position', time, { vx: speedAt(time) }),
      ),
    ];
  },
};
