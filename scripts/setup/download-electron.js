// Puts Electron's archive in the cache from which its own installer takes it. That installer ignores a proxy
// unless it is told twice, and shows no progress for its first half minute.
import { createRequire } from 'node:module';
import { inProject, runScript, say } from './project.js';

const STEP_PERCENT = 10;

runScript(async () => {
  const { env } = process;
  if (env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy)
    env.ELECTRON_GET_USE_PROXY ??= 'true';
  const ofElectron = createRequire(inProject('node_modules/electron/package.json'));
  let said = 0;
  /** @param {{ percent: number, total: number | null }} progress */
  function getProgressCallback({ percent: share, total }) {
    const percent = STEP_PERCENT * Math.floor((100 * share) / STEP_PERCENT);
    if (total && percent > said) say(`${(said = percent)}% of ${Math.round(total / 1e6)} MB`);
  }
  try {
    await ofElectron('@electron/get').downloadArtifact({
      version: ofElectron('./package.json').version,
      artifactName: 'electron',
      cacheRoot: env.electron_config_cache,
      checksums: ofElectron('./checksums.json'),
      downloadOptions: { quiet: true, getProgressCallback },
    });
  } catch (thrown) {
    // `fetch` says only that it failed.
    let error = /** @type {Error} */ (thrown);
    while (error.cause instanceof Error) error = error.cause;
    throw error;
  }
});
