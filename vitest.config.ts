import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 240_000, hookTimeout: 240_000, exclude: ['**/node_modules/**', 'dist/**'] };
const full = '**/*.full.test.{ts,tsx}';

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { ...shared, name: 'quick', exclude: [...shared.exclude, full] } },
      // Suites that need models, servers, Python or installs.
      { test: { ...shared, name: 'full', include: [full] } },
    ],
  },
});
