import { execSync } from 'node:child_process';
import { Sortie } from '../../support/cli';

const STARTS = 7;

function medianSeconds(line: string): number {
  const times = Array.from({ length: STARTS }, () => {
    const started = performance.now();
    execSync(line, { stdio: 'ignore' });
    return (performance.now() - started) / 1000;
  });
  return times.sort((a, b) => a - b)[Math.floor(STARTS / 2)];
}

export default {
  title: 'Starting the command line',
  async run() {
    const sortie = new Sortie();
    try {
      const seconds = medianSeconds(`npm run -s sortie -- list --db "${sortie.database}"`);
      const measure = `npm run -s sortie -- list, median of ${STARTS}`;
      return [{ measure, value: `${seconds.toFixed(2)} s`, goal: 'under 1 s', met: seconds < 1 }];
    } finally {
      await sortie.dispose();
    }
  },
};
