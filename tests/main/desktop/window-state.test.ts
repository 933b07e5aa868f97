import { boundsOnScreen, readWindowState } from '@main/desktop/window-state';
import { expect, test } from 'vitest';

const laptop = { x: 0, y: 25, width: 1280, height: 775 };
const monitor = { x: 1280, y: 0, width: 2560, height: 1440 };

test('a window opens where it was left', () => {
  const left = { x: 1500, y: 100, width: 1600, height: 1000 };
  expect(boundsOnScreen(left, [laptop, monitor])).toEqual(left);
});

test('a window whose screen is gone is centred on the first one', () => {
  const left = { x: 1500, y: 100, width: 1000, height: 675 };
  expect(boundsOnScreen(left, [laptop])).toEqual({ x: 140, y: 75, width: 1000, height: 675 });
});

test('a window that hung over an edge is brought inside', () => {
  const left = { x: -300, y: 600, width: 1000, height: 600 };
  expect(boundsOnScreen(left, [laptop])).toEqual({ x: 0, y: 200, width: 1000, height: 600 });
});

test('the first window is no larger than a small screen', () => {
  expect(boundsOnScreen(undefined, [laptop])).toEqual(laptop);
});

test('a missing file, or one with other content, is no state', () => {
  expect(['no-such-file.json', 'package.json', 'LICENSE'].map(readWindowState)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
