import { href } from '../../frame/addresses';

/** The inspector, at the moment that the run breaks the requirement if it does. */
export const breachHref = (batchId: number, index: number, requirement: string): string =>
  href(`/batches/${batchId}/runs/${index}`, { requirement });

export const requirementHref = (batchId: number, name: string): string =>
  href(`/batches/${batchId}/requirements`, { name });
