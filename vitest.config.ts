import { svelte } from '@sveltejs/vite-plugin-svelte';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { alias } from './aliases.config.ts';

export default defineConfig({
  resolve: { alias },
  plugins: [svelte()],
  test: {
    include: ['tests/**/*.test.ts'],
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    // No test replaces a module, and loading and warming the flight model anew for each file costs a minute.
    isolate: false,
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: ['default', ['json', { outputFile: 'test-results/vitest.json' }]],
  },
});
