import { MODEL_VERSION } from '@core/mission/run-result';
import { version } from '../../../package.json';
import { MAX_WORKERS } from '../../batches/fleet';
import { method, noInput } from '../method';

export const systemMethods = {
  info: method({
    input: noInput,
    handle: (_, { store, pool }) => ({
      version,
      modelVersion: MODEL_VERSION,
      cores: pool.cores,
      maxWorkers: MAX_WORKERS,
      databasePath: store.path,
    }),
  }),
};
