import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: [mode === 'keep-release' ? 'tests/releases/keep-release.ts' : 'tests/**/*.test.ts'],
    // These catch a hang. A test that is merely slow on a busy machine should pass.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
}));
