import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: [mode === 'keep-release' ? 'tests/releases/keep-release.ts' : 'tests/**/*.test.ts'],
    // These catch a hang. A test that is merely slow on a busy machine should pass.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Many tests wait for a server, so two cores keep three workers busy.
    maxWorkers: 3,
    // No test mocks a module, and loading them all anew for each file would take longer than most files do.
    isolate: false,
  },
}));
