import { raiseInliningLimits } from '@main/batches/worker-flags';
import { statSync } from 'node:fs';
import { Sortie } from '../../support/cli';
import { FIVE_REQUIREMENTS } from '../../support/requirements';
import { bundle, median, race } from '../side-by-side';

export default {
  title: 'Requirements',
  async run() {
    raiseInliningLimits();
    const today = await bundle();
    const rounds = await race([
      [today, {}],
      [today, { requirements: FIVE_REQUIREMENTS }],
    ]);
    const slower = 100 * (median(rounds.map(([without, judged]) => judged / without)) - 1);
    return [
      {
        measure: 'Five requirements, over paper',
        value: `${slower.toFixed(1)}% more time`,
        goal: 'under 30%',
        met: slower < 30,
      },
    ];
  },
};
