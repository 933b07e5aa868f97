#!/usr/bin/env node
// The `sortie` command. It must run on any Node from 20 on, with nothing installed.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isNodeRecent, recentNode, run } from './setup/processes.js';
import { inProject, runScript } from './setup/project.js';

/** If the launcher is killed outright, the command must not fly on unseen. */
function endWithLauncher() {
  process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}

runScript(async () => {
  if (process.channel) endWithLauncher();
  if (existsSync(inProject('src-main'))) {
    await (await import('./setup/build.js')).ensureBuilt();
    // npm runs a script in the project's folder, but the user's paths start where they stand.
    if (process.env.npm_lifecycle_event === 'sortie') process.chdir(process.env.INIT_CWD ?? '.');
  }
  if (isNodeRecent) return void createRequire(import.meta.url)(inProject('out/main/cli.cjs'));
  const words = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  return (await run(recentNode(), words, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] })).code;
});
