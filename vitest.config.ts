import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: ['test/support/global-setup.ts', 'test/support/chromium-setup.ts'],
    // Parcel starts worker threads of its own and keeps module-level state, so each file gets a process.
    pool: 'forks',
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 25 } },
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
