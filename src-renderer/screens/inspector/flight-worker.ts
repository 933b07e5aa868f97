import '../../frame/configure-zod';
import { FLIGHT_JOBS, type FlightJob, type FlightRequest } from './flight-jobs';

onmessage = ({ data }: MessageEvent<{ job: FlightJob; request: FlightRequest }>): void => {
  postMessage(FLIGHT_JOBS[data.job](data.request));
};
