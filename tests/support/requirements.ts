export const FIVE_REQUIREMENTS = {
  'clear-of-walls': { formula: 'always (clearance > 0.3)' },
  'prompt-delivery': { formula: 'always (carrying implies eventually[0,20] not carrying)' },
  slow: { formula: 'always (speed < 5)' },
  upright: { formula: 'always (tilt < 45)' },
  reserve: { formula: 'always (fall(airborne) and once airborne implies charge >= 0.2)' },
};

/** Requirements from formulas alone. */
export const requiring = (formulas: Record<string, string>) =>
  Object.fromEntries(Object.entries(formulas).map(([name, formula]) => [name, { formula }]));
