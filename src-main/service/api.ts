// The types of the service, for its front ends. The renderer may import nothing else from src-main/service.
import type * as z from 'zod';
import type { Method } from './method';
import type { methods } from './methods';

export type { BatchProgress } from '../batches/scheduler';
export type { Batch, BatchInfo, BatchStatus } from '../store/batch';
export type { RunFilter } from '../store/run-query';
export type { ServiceEvent } from './events';
export type { Job } from './jobs';
export type { BatchOverview, BatchSummary } from './methods/batches';
export type { BatchComparison } from './methods/comparison';
export type { RunReplay, RunRow } from './methods/runs';
export type { SearchInfo } from '../store/searches';
export type { Search, Tuning } from './searches/records';
export type { PlottedPoint, SweepPlot } from './sweep-points';
export type { StoredVerification } from './methods/verification';
export type { SweepInfo } from './sweep-records';

type Methods = typeof methods;

type Call<M> =
  M extends Method<infer Input, infer Result>
    ? (
        ...input: undefined extends z.input<Input> ? [input?: z.input<Input>] : [input: z.input<Input>]
      ) => Promise<Result>
    : never;

/** `api.batches.launch({ … })` */
export type SortieApi = {
  [Area in keyof Methods]: { [Name in keyof Methods[Area]]: Call<Methods[Area][Name]> };
};
