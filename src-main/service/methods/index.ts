import { batchMethods } from './batches';
import { comparisonMethods } from './comparison';
import { counterfactualMethods } from './counterfactuals';
import { jobMethods } from './jobs';
import { requirementMethods } from './requirements';
import { runMethods } from './runs';
import { scenarioMethods } from './scenarios';
import { searchMethods } from './searches';
import { settingMethods } from './settings';
import { studyAreas } from './studies';
import { systemMethods } from './system';
import { verificationMethods } from './verification';

/** Every method of the service, by area. */
export const methods = {
  batches: { ...batchMethods, ...comparisonMethods },
  runs: runMethods,
  requirements: requirementMethods,
  scenarios: scenarioMethods,
  searches: searchMethods,
  settings: settingMethods,
  jobs: jobMethods,
  system: systemMethods,
  counterfactuals: counterfactualMethods,
  verification: verificationMethods,
  ...studyAreas,
};
