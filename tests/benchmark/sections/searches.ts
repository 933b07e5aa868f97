import { preset } from '@core/scenario/resolve';
import { Sortie } from '../../support/cli';
import { secondsFor } from '../scratch-service';

const within = (measure: string, seconds: number, most: number) => ({
  measure,
  value: `${seconds.toFixed(1)} s`,
  goal: `under ${most} s`,
  met: seconds < most,
});

export default {
  title: 'The speed of searches, on two workers',
  async run() {
    const sortie = new Sortie();
    try {
      await sortie.json('run', 'paper');
      let suggested: any[] = [];
      const suggesting = await secondsFor(
        async () => (suggested = await sortie.json('suggest', 1, '--workers', 2)),
      );
      const options = Object.entries(preset('hardened').guidance).flatMap(([name, value]) =>
        value === true ? name : [],
      );
      const ranges = ['guidance.searchSpeed=0.5:4', 'battery.lowVoltage=10:10.9'].flatMap((range) => [
        '--vary',
        range,
      ]);
      return [
        within('suggest on paper', suggesting, 20),
        {
          measure: 'Options of hardened that it finds',
          value: options.filter((name) => suggested.some(({ set }) => set[`guidance.${name}`])).join(', '),
        },
        within(
          'tune of the search speed and the warning voltage',
          await secondsFor(() => sortie.json('tune', 'paper', ...ranges, '--workers', 2)),
          60,
        ),
      ];
    } finally {
      await sortie.dispose();
    }
  },
};
