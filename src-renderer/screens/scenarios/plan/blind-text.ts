/** A share of the floor, from 0 to 1, that the search never sees. */
export function blindText(share: number): string {
  if (share === 0) return 'No blind spot';
  return `Blind: ${share < 1e-4 ? 'under 0.01' : Number((100 * share).toPrecision(2))}%`;
}
