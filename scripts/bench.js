// `npm run bench`: bundles the benchmark as the app is bundled, so that it times the code that users run.
import { ensureBuilt } from './setup/build.js';
import { binOf, recentNode, run } from './setup/processes.js';
import { inProject, ROOT, runScript } from './setup/project.js';

runScript(async () => {
  await ensureBuilt();
  const bundle = [binOf('vite', 'vite'), 'build', '--config', 'tests/benchmark/vite.config.ts'];
  const { code } = await run(recentNode(), bundle, { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (code !== 0) return code;
  return (
    await run(recentNode(), [inProject('out/benchmark/run.js'), ...process.argv.slice(2)], { cwd: ROOT })
  ).code;
});
