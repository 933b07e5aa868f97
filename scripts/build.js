import { ensureBuilt } from './setup/build.js';
import { runScript } from './setup/project.js';

runScript(ensureBuilt);
