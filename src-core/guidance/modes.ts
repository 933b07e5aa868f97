/** The 17 modes, in the paper's numbering. */
export const MODES = [
  'idle',
  'take-off',
  'initialise',
  'search',
  'identify',
  'hover-above-target',
  'descend-to-grasp',
  'grasp',
  'ascend',
  'transport',
  'descend-to-drop',
  'drop',
  'return-to-search',
  'return-to-base',
  'land',
  'reacquire-target',
  'emergency-land',
] as const;

export type Mode = (typeof MODES)[number];

/** "hover-above-target" as "Hover above target". */
export function modeLabel(mode: Mode): string {
  if (mode === 'take-off') return 'Take-off';
  return mode[0].toUpperCase() + mode.slice(1).replaceAll('-', ' ');
}
