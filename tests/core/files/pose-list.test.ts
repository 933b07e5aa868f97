import { applyPoseList, readPoseList } from '@core/files/pose-list';
import { preset } from '@core/scenario/resolve';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SAVED_AS, utf8 } from './encodings';

const read = (text, kind: any = 'waypoints') => readPoseList(utf8(text), 'a.csv', kind);
const POSES = [
  { x: -1.1, y: 3, heading: 90 },
  { x: 0.25, y: -2, heading: -90 },
];

test.each(Object.keys(SAVED_AS))('a list saved in %s reads the same', (form) => {
  const bytes = SAVED_AS[form]('x (m),y (m),heading (°)\n-1.1,3,90\n0.25,-2,-90\n');
  expect(readPoseList(bytes, 'a.csv', 'waypoints')).toEqual(POSES);
});

test.each([
  ['semicolons and decimal commas', 'x;y;heading\n-1,1;3;90\n0,25;-2;-90'],
  ['tabs', 'x\ty\theading\n-1.1\t3\t90\n0.25\t-2\t-90'],
  ['headers in another case and order', ' HEADING ,Y,X\n90,3,-1.1\n-90,-2,0.25'],
  ['a title and empty rows', 'Hall 2, east;;\n;;\n\nx;y;yaw\n\n-1.1;3;90\n;;\n0.25;-2;-90\n\n'],
  ['a title that names the columns', 'x,y\nx;y;heading\n-1.1;3;90\n0.25;-2;-90'],
  ['quoted numbers with decimal commas', '"x","y","heading"\n"-1,1","3","90"\n"0,25", "-2","-90"'],
  ['a sep= line and comments', 'sep=;\nx;y;heading\n# first lane\n-1.1;3;90\n0.25;-2;-90'],
  [
    'labels, notes and an empty column',
    '#,name,x,y,heading,notes,\n1,a,-1.1,3,90,"b,\nc",\n2,d,0.25,-2,-90,,',
  ],
  ['other units', `x_cm,y [mm],heading/rad\n-110,3000,${Math.PI / 2}\n25,-2000,${-Math.PI / 2}`],
  ['a row of units', 'x,y,heading\ncm,m,deg\n-110,3,90\n25,-2,-90'],
  ['units in the cells, and a typographic minus', 'x,y,heading\n−1.1 m,300 cm,90°\n0.25m,-2,-90°'],
  ['three decimals after a comma', 'x;y;heading\n-1,100;3,000;90,000\n0,250;-2,000;-90,000'],
  ['thousands set apart', 'x (mm);y (mm);heading\n-1.100,0;3.000;90\n250;-2 000;-90'],
])('a list with %s reads the same', (_what, text) => expect(read(text)).toEqual(POSES));

test('1.234 and 1,234 are fractions where 1234 would be out of range', () => {
  expect(read('x;y\n1.234;2')[0].x).toBe(1.234);
  expect(read('x\ty\n1,234\t2')[0].x).toBe(1.234);
});

test('a missing heading is 0', () => {
  expect(read('x,y\n1,2')).toEqual([{ x: 1, y: 2, heading: 0 }]);
  expect(read('x,y,heading\n1,2,')).toEqual([{ x: 1, y: 2, heading: 0 }]);
});

test.each([
  ['x,y\n1,1\n"1,234",2', 'line 3: x "1,234" is ambiguous: it could be 1.234 or 1234'],
  ['x;y\n1,234;2\n1.234;2', 'line 3: x "1.234" is ambiguous'],
  ['name,x,y\na,1,1\nb,0,2\nTotal,1,3', 'line 4: the row "Total" is not a position'],
  ['x (mm);y (mm)\n1,234;2', 'line 2: x "1,234" is ambiguous'],
  ['x;y\n1,5;2\n1.5;2', 'line 3: "1.5" has another decimal mark than "1,5" on line 2'],
  ['x,y\n1,5,2,5', /line 2: .*Decimal commas need quotes/],
  ['x,y,haeding\n1,2,3', 'line 1: the column "haeding" is not known'],
  ['x,y,z\n1,2,3', /line 1: .*guidance.searchHeight/],
  ['x (px),y\n1,2', 'line 1: the unit in the column "x (px)" is not known'],
  ['x (cm),y\n1 m,2', /line 2: .*not in the unit that the header gives/],
  ['x,y,X\n1,2,3', 'line 1: two columns give x'],
  ['1,2,90\n3,4,90', 'line 1: no header names the columns x and y'],
  ['1,2\nx,y\n3,4', 'line 1: there are numbers above the header'],
  ['x,y,notes\n1,2,"a\nb"\n\n0x10,2', 'line 5: x must be a number, not "0x10"'],
  ['x,y\n1,2\n#N/A,#N/A', 'line 3: x must be a number'],
  ['x,y\n1,', 'line 2: y must be a number, not empty'],
  ['x,y\n1,2\n"3,4\n5,6', 'line 3: a quote is never closed'],
  ['x,y,heading\n1,2,400', 'line 2: heading must be from -360 to 360'],
  ['x,y\n', 'no waypoints under the header'],
])('%j is refused with its line and cause', (text, message) => expect(() => read(text)).toThrow(message));

test('a list is read up to its limit and refused past it', () => {
  expect(read(`x,y\n${'1,2\n'.repeat(10_000)}`)).toHaveLength(10_000);
  expect(() => read(`x,y\n${'1,2\n'.repeat(200_000)}`)).toThrow(/line 10002: .*limit of 10,000 waypoints/);
  expect(() => read(`x,y\n${'1,2\n'.repeat(17)}`, 'targets')).toThrow(/line 18: .*limit of 16 targets/);
});

test('in any locale and to any number of decimals, a list is read as written or called ambiguous', () => {
  const locale = fc.constantFrom([',', '.'], [';', ','], [';', '.'], ['\t', '.'], ['\t', ','], [',', ',']);
  const metres = fc.integer({ min: -500_000, max: 500_000 }).map((mm) => mm / 1000);
  const rows = fc.array(fc.tuple(metres, metres), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(locale, fc.nat(4), rows, ([delimiter, mark], decimals, points) => {
      const written = points.map((point) => point.map((value) => value.toFixed(decimals)));
      const lines = [['x', 'y'], ...written].map((row) =>
        row.map((cell) => `"${cell.replace('.', mark)}"`).join(delimiter),
      );
      let poses;
      try {
        poses = read(lines.join('\n'));
      } catch (error: any) {
        return void expect([decimals, error.message]).toEqual([3, expect.stringContaining('ambiguous')]);
      }
      expect(poses).toEqual(written.map(([x, y]) => ({ x: Number(x) + 0, y: Number(y) + 0, heading: 0 })));
    }),
    { seed: 3, numRuns: 500 },
  );
});

describe('putting a list into a scenario', () => {
  const apply = (text, kind) => applyPoseList(preset('paper'), utf8(text), 'a.csv', kind);

  test('a list of targets sets their number too', () => {
    expect(apply('x,y\n1,1\n0,0\n-1,2', 'targets').targets).toMatchObject({
      count: 3,
      positions: { length: 3 },
    });
  });

  test('a waypoint outside the arena is refused with its line', () => {
    expect(() => apply('Title\nx,y\n1,1\n\n5,0', 'waypoints')).toThrow(
      /a.csv, line 5: .*must lie in the arena/,
    );
  });
});
