import { endGesture, MOST_UNDO_STEPS, record, redo, startHistory, undo } from '@core/planning/history';
import { expect, test } from 'vitest';

test('undo and redo walk through the changes and stop at either end', () => {
  const history = record(record(startHistory('a'), 'b'), 'c');
  expect(undo(history).present).toBe('b');
  expect(undo(undo(undo(history))).present).toBe('a');
  expect(redo(redo(redo(undo(undo(history))))).present).toBe('c');
});

test('a change after undoing forgets what could be redone', () => {
  const history = record(undo(record(startHistory('a'), 'b')), 'c');
  expect(redo(history).present).toBe('c');
  expect(undo(history).present).toBe('a');
});

test('one drag undoes as one step, and the next drag as another', () => {
  const first = record(record(startHistory(0), 1, 'drag'), 2, 'drag');
  const second = record(record(endGesture(first), 3, 'drag'), 4, 'drag');
  expect(second.past).toEqual([0, 2]);
});

test('a change that changes nothing leaves no step', () => {
  expect(record(startHistory({ x: 1 }), { x: 1 }).past).toEqual([]);
});

test('only the latest steps are kept', () => {
  let history = startHistory(0);
  for (let value = 1; value <= MOST_UNDO_STEPS + 50; value++) history = record(history, value);
  expect(history.past).toHaveLength(MOST_UNDO_STEPS);
  expect(history.past[0]).toBe(50);
});
