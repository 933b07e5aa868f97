import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { resolve } from 'node:path';
import { alias } from './aliases.config.ts';
import { thirdPartyNotices } from './scripts/packaging/notices.ts';

const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
} as const;
// A note on how long the plug-ins took would greet every user on a slow machine.
const checks = { bundlerTimings: false };
const entries = {
  desktop: 'src-main/desktop/main.ts',
  cli: 'src-main/cli/main.ts',
  worker: 'src-main/batches/worker-main.ts',
};

// The targets are those of Electron 25, the oldest that the tests run on.
export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [thirdPartyNotices()],
    build: {
      target: 'node18',
      rolldownOptions: { checks, input: entries, output: commonJs },
    },
  },
  preload: {
    build: {
      target: 'node18',
      externalizeDeps: false,
      rolldownOptions: { checks, input: { preload: 'src-main/desktop/preload.ts' }, output: commonJs },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [svelte({ configFile: resolve('svelte.config.js') }), thirdPartyNotices()],
    worker: { format: 'es', plugins: () => [thirdPartyNotices(true)] },
    build: {
      target: 'chrome114',
      minify: true,
      // The content security policy allows no font or script from a data: address.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { checks, input: 'src-renderer/index.html' },
    },
  },
});
