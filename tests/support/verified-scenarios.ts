/** Command-line words for scenarios that differ in fault rates, battery, search speed and number of targets. */
export const VERIFIED_SCENARIOS: Record<string, string[]> = {
  paper: ['paper'],
  hardened: ['hardened'],
  'frequent faults': [
    'paper',
    '--set=faults.actuator.probability=0.1',
    '--set=faults.grasper.probability=0.2',
    '--set=faults.system.probability=0.2',
  ],
  'short battery': ['paper', '--set=battery.lowVoltage=10.65'],
  'long battery': ['paper', '--set=battery.lowVoltage=10'],
  'slow search': ['paper', '--set=guidance.searchSpeed=1'],
  'one target': ['paper', '--set=targets.count=1'],
  'three targets': ['paper', '--set=targets.count=3'],
};

/** A batch's 95% intervals for the three quantities that a verification bounds. */
export const batchIntervals = (summary: any): Record<string, [number, number]> => ({
  success: summary.success.interval,
  actuatorFault: summary.causes['actuator-fault'].interval,
  missionTime: summary.missionTime.interval,
});

export const overlaps = (a: number[], b: number[]) => a[0] <= b[1] && b[0] <= a[1];
