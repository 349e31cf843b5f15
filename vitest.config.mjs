import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'action-tests/*.test.ts'],
    setupFiles: ['packages/core/src/testing/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // It imports JSON in a way that only a bundler takes.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
    maxWorkers: '100%',
  },
});
