export const seconds = (time: number): string => `${time.toFixed(1)} s`;

export const metres = (distance: number): string => `${distance.toFixed(2)} m`;

/** Targets are indexed from 0 and named from 1. */
export const targetName = (index: number): string => `target ${index + 1}`;

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const times = (count: number): string => ['once', 'twice'][count - 1] ?? `${count} times`;
