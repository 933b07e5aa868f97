// `npm run build`, and `prepare`, which npm runs after an install, before packing, and in a clone from a git URL.
import { ensureBuilt } from './setup/build.js';
import { completeDependencies, undoLinkToClone } from './setup/global-git-install.js';
import { runScript } from './setup/project.js';

runScript(async () => {
  const installation = undoLinkToClone();
  await ensureBuilt();
  if (installation) completeDependencies(installation);
});
