import { byId, method, noInput } from '../method';

export const jobMethods = {
  list: method({ input: noInput, handle: (_, { jobs }) => jobs.list() }),
  get: method({ input: byId, handle: ({ id }, { jobs }) => jobs.get(id) }),
  wait: method({ input: byId, handle: ({ id }, { jobs }) => jobs.wait(id) }),
  cancel: method({ input: byId, handle: ({ id }, { jobs }) => jobs.cancel(id) }),
};
