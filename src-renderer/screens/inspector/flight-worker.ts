import '../../frame/configure-zod';
import { FLIGHT_JOBS, type FlightJob, type FlightRequest } from './flight-jobs';

onmessage = ({ data }: MessageEvent<{ job: FlightJob; request: FlightRequest }>): void => {
  const answer = FLIGHT_JOBS[data.job](data.request);
  // A trace's columns are handed over, and not copied.
  const groups = answer && 'channels' in answer ? [answer.channels, ...answer.targets] : [];
  postMessage(answer, {
    transfer: groups.flatMap((group) => Object.values(group).map(({ buffer }) => buffer as ArrayBuffer)),
  });
};
