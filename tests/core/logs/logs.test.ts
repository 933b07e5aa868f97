import { chartLog } from '@core/logs/chart-log';
import { judgeLog } from '@core/logs/judge-log';
import { onSite, openLog } from '@core/logs/open-log';
import { traceRun } from '@core/mission/trace-run';
import { applyOverrides } from '@core/scenario/overrides';
import { preset, resolveScenario } from '@core/scenario/resolve';
import { traceCsv } from '@main/exchange/trace-csv';
import { describe, expect, test } from 'vitest';
import { FIVE_REQUIREMENTS } from '../../support/requirements';
import { bytesOf, ULOG_START, ulogRow } from '../../support/ulog';

const open = (content: Uint8Array | string) => openLog(bytesOf(content), 'flight');
const judge = (content: Uint8Array | string, formula: string, options = {}) =>
  judgeLog(open(content), formula, options);
const tenths = (from: number, to: number) =>
  Array.from({ length: Math.round(10 * (to - from)) + 1 }, (_, i) => from + i / 10);
const csv = (times: number[], cell: (time: number) => unknown = () => 1) =>
  `time,height\n${times.map((time) => `${time},${cell(time)}\n`).join('')}`;

describe('a CSV log', () => {
  test('that Sortie exported gives the run’s own answers', () => {
    const scenario = applyOverrides(preset('paper'), {
      requirements: { ...FIVE_REQUIREMENTS, mode: { formula: 'always not mode is drop' } },
    });
    const trace = traceRun(scenario, 1, 3);
    const log = open([...traceCsv(trace, scenario)].join(''));
    Object.values(scenario.requirements).forEach(({ formula }, place) => {
      const [{ margin, broke }, found] = [trace.result.judgements![place], judgeLog(log, formula)];
      expect([found.holds, found.margin, found.breach?.time]).toEqual([
        !broke,
        typeof margin === 'number' ? expect.closeTo(margin, 4) : Number(margin),
        broke?.time,
      ]);
    });
    expect(() => judgeLog(log, 'always not mode is dorp')).toThrow(
      '"dorp" is not a mode. Did you mean drop?',
    );
  });

  test('keeps an extreme between uneven samples, and counts its windows in seconds', () => {
    const log = csv([10, 10.5, 10.5001, 10.5002, 11.2, 11.9], (time) => (time === 10.5001 ? 9 : 1));
    expect(judge(log, 'always (height < 5)')).toMatchObject({ holds: false, margin: -4, flaws: [] });
    expect(
      ['[0,0.5]', '[0,0.6]', '[0.6,2]'].map((window) => judge(log, `eventually${window} (height > 5)`).holds),
    ).toEqual([false, true, false]);
    expect(Math.max(...Array.from(chartLog(open(log)).signals.height.signal.high))).toBe(9);
  });

  test.each([
    ['semicolons, decimal commas and a title', 'Flight 3\nTime (ms);Height (cm)\n0;100,0\n500;250,5\n'],
    [
      'UTF-16, tabs and Windows line endings',
      Buffer.from('\ufefft\theight\r\n0\t1\r\n0.5\t2.505\r\n', 'utf16le'),
    ],
    [
      'quotes, a comment and empty rows',
      '# log\n"time_us","note","height [m]"\n0,"a, b",1\n,,\n500000,,"2.505"\n\n',
    ],
  ])('with %s is read', (_, content) => {
    expect(judge(content, 'always (height < 3)')).toMatchObject({
      holds: true,
      margin: expect.closeTo(0.495, 9),
      duration: 0.5,
    });
  });

  test.each([
    [
      'a gap',
      csv([...tenths(0, 2), ...tenths(8, 9)]),
      'There is a gap in the log from 2.00 s to 8.00 s, before line 23.',
    ],
    [
      'NaN',
      csv(tenths(0, 2), (time) => (time === 1 ? 'NaN' : 1)),
      'height has no value (it is NaN, empty or not a number) at 1.00 s, line 12.',
    ],
    ['empty cells', csv(tenths(0, 2), (time) => (time >= 1 ? '' : 1)), 'It is the first of 11 such rows.'],
    ['a last row cut short', `${csv(tenths(0, 2))}2.1`, 'The log is cut short on line 23'],
  ])('with %s never passes, and names it', (_, log, flaw) => {
    for (const formula of ['always (height < 5)', 'eventually (height > 0)', 'eventually (height > 5)'])
      expect(judge(log, formula)).toMatchObject({
        holds: null,
        margin: null,
        flaws: [expect.stringContaining(flaw)],
      });
    expect(judge(log, 'always (height < 0.5)')).toMatchObject({ holds: false, margin: -0.5 });
  });

  test('has no gap where the user allows one, and no flaw in a column that is not asked about', () => {
    expect(judge(csv([...tenths(0, 2), 8]), 'always (height < 5)', { maxGap: 10 })).toMatchObject({
      holds: true,
      longestInterval: 6,
    });
    expect(judge('time,a,b\n0,1,\n1,1,x\n', 'always a').holds).toBe(true);
  });

  test('passes 0 / 0 only where the formula does not ask for it', () => {
    const log = csv([0, 1], (time) => time);
    expect(judge(log, 'always (height / height > 0)')).toMatchObject({
      holds: null,
      flaws: [expect.stringContaining('no value at 0.00 s')],
    });
    expect(judge(log, 'always (height > 0 implies height / height > 0)').holds).toBe(true);
  });

  test.each([
    ['time,height\n0,1\n', 'always (voltage > 1)', 'it has no signal "voltage". It has time and height.'],
    ['time,height\n1,1\n0,1\n', 'height > 0', 'the time goes back at line 3'],
    ['time,height\n0,1\n1\n2,1\n', 'height > 0', 'line 3: it has 1 cells, where the header has 2.'],
    ['time,height\n0,1\nend,1\n', 'height > 0', 'line 3: the time must be a number'],
    ['time,height\n', 'height > 0', 'no row follows this header'],
    ['time,height\n#N/A,9\n1,1\n', 'height > 0', 'line 2: the time must be a number, not "#N/A"'],
    ['x,y\n0,1\n', 'x > 0', 'header names a column time'],
    ['timestamp,x\n1000,1\n2000,1\n', 'x > 0', 'as in "timestamp (us)"'],
    ['time,height (yd)\n0,1\n', 'height > 0', 'height is in "yd"'],
    ['time,x,x\n0,1,2\n', 'x > 0', 'two columns are called x'],
    ['', 'true', 'neither a PX4 ULog'],
  ])('%j is refused for %s', (content, formula, message) => {
    expect(() => judge(content, formula)).toThrow(message);
  });

  test('that is a thinned trace never passes', () => {
    const log = 'time,height,heightCommand,height.min,height.max\n0,1,1,1,9\n';
    expect(judge(log, 'always (height < 5)')).toMatchObject({
      holds: null,
      flaws: [expect.stringContaining('was thinned')],
    });
  });
});

describe('a ULog', () => {
  /** It climbs 2 m and comes back, from a local frame that is 1.5 m off. The battery sags for one sample. */
  const flight = ({
    position = tenths(0, 4),
    battery = tenths(0.03, 3.93),
    lands = true,
    trusted = true,
  } = {}) =>
    Buffer.concat([
      ULOG_START,
      ...position.map((time) =>
        ulogRow('vehicle_local_position', time, {
          x: 7 + time,
          z: 1.5 - (2 - Math.abs(time - 2)),
          vx: 3,
          vz: -4,
          z_valid: +(trusted || time < 3),
        }),
      ),
      ...battery.map((time, i) =>
        ulogRow('battery_status', time, { voltage_v: i === 20 ? 13 : 16, remaining: 1 - time / 8 }),
      ),
      ...[0, 1, 2, 3, 4].map((time) =>
        ulogRow('vehicle_land_detected', time, { landed: +(time === 0 || (time === 4 && lands)) }),
      ),
      // Nose up by 30°.
      ...tenths(0, 4).map((time) =>
        ulogRow('vehicle_attitude', time, { q_0: Math.cos(Math.PI / 12), q_2: Math.sin(Math.PI / 12) }),
      ),
    ]);

  test.each([
    ['always (height < 3)', 1],
    ['always (speed < 6 and verticalSpeed > 0)', 1],
    ['always (voltage > 14 or height < 0)', -1],
    ['always (pitch > 20 and tilt < 45)', 10],
    ['always (distanceToBase < 5)', 1],
    ['always (fall(airborne) and once airborne implies charge > 0.2)', 0.30875],
    ['always (battery_status.voltage_v > 12)', 1],
  ])('gives %s a margin of %d', (formula, margin) => {
    expect(judge(flight(), formula)).toMatchObject({ margin: expect.closeTo(margin, 4), flaws: [] });
  });

  test.each([
    [flight().subarray(0, -5), 'cut short in the middle of a message'],
    [Buffer.concat([flight(), Buffer.alloc(40)]), 'is damaged at byte'],
    [flight({ lands: false }), 'it ends with the vehicle in the air'],
    [
      flight({ position: [...tenths(0, 1), ...tenths(3, 4)] }),
      'a gap in vehicle_local_position from 1.00 s to 3.00 s',
    ],
    [flight({ battery: tenths(0, 1) }), 'battery_status stops at 1.00 s'],
    [flight({ battery: tenths(2, 4) }), 'a gap in battery_status from 0.00 s to 2.00 s'],
    [flight({ trusted: false }), 'height has no value'],
  ])('never passes with flaw %#', (log, flaw) => {
    expect(judge(log, 'always (height < 3 and voltage > 1)')).toMatchObject({
      holds: null,
      flaws: [expect.stringContaining(flaw)],
    });
  });

  test('has a clearance once it is put at a scenario’s base', () => {
    expect(() => judge(flight(), 'always (clearance > 0)')).toThrow('It follows from a scenario’s site');
    const scenario = resolveScenario({ extends: 'x500', base: { x: 190, y: 0 }, site: { fence: [] } });
    expect(
      judgeLog(onSite(open(flight()), scenario), 'always (clearance > arena.width / 400)', { scenario })
        .margin,
    ).toBeCloseTo(5, 4);
  });
});
