/** Overrides for a mission of a hundred million steps: it keeps a worker in one loop for many seconds. */
export const ENDLESS_MISSION = {
  'simulation.timeStep': 0.0005,
  'simulation.timeLimit': 86_400,
  'faults.system.probability': 1,
  'faults.actuator.probability': 0,
};
