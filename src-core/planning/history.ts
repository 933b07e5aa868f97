/** Undo and redo over immutable values. */
export interface History<T> {
  past: readonly T[];
  present: T;
  future: readonly T[];
  /** What made the last change, while that gesture lasts. */
  gesture: string | null;
}

export const MOST_UNDO_STEPS = 200;

export function startHistory<T>(present: T): History<T> {
  return { past: [], present, future: [], gesture: null };
}

/** Changes that follow one another under one gesture, such as a drag or typing in a field, undo as one. */
export function record<T>(history: History<T>, present: T, gesture: string | null = null): History<T> {
  if (JSON.stringify(present) === JSON.stringify(history.present)) return history;
  const continues = gesture !== null && gesture === history.gesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-MOST_UNDO_STEPS);
  return { past, present, future: [], gesture };
}

export function endGesture<T>(history: History<T>): History<T> {
  return history.gesture === null ? history : { ...history, gesture: null };
}

export function undo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return {
    past: past.slice(0, -1),
    present: past[past.length - 1],
    future: [present, ...future],
    gesture: null,
  };
}

export function redo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1), gesture: null };
}
