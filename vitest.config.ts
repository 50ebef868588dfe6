import { configDefaults, defineConfig } from 'vitest/config';
import { LongFilesFirst } from './scripts/long-files-first.ts';
import { DRIVERS, filesLeftOut, runsWholeContract } from './test/contract/drivers.ts';

const testsNamed = (name: string): string[] => [
  `packages/*/*/test/**/${name}`,
  `packages/unplugin/test/**/${name}`,
  `test/**/${name}`,
];

const QUICK_TESTS = testsNamed('*.quick.test.ts');
const CONTRACT_TESTS = 'test/contract/**/*.test.ts';

const common = {
  // Parcel starts worker threads of its own and keeps module-level state, so each file gets a process.
  pool: 'forks',
  maxWorkers: 2,
  // Each Node would parse these as it starts. `usersEnvironment` gives them back to those that need a registry.
  env: { NODE_EXTRA_CA_CERTS: '', PARCEL_ELM_TEST_CERTIFICATES: process.env.NODE_EXTRA_CA_CERTS ?? '' },
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 60_000, interval: 25 } },
  server: { deps: { external: [/packages\/.+\/dist\//] } },
};

const slow = { ...common, globalSetup: 'test/support/chromium-setup.ts' };

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    sequence: { sequencer: LongFilesFirst },
    projects: [
      { test: { ...common, name: 'quick', include: QUICK_TESTS, setupFiles: 'test/support/quick/setup.ts' } },
      {
        test: {
          ...slow,
          name: 'slow',
          include: testsNamed('*.test.ts'),
          exclude: [...configDefaults.exclude, ...QUICK_TESTS, CONTRACT_TESTS],
        },
      },
      ...Object.entries(DRIVERS).map(([name, driver]) => ({
        test: {
          ...slow,
          name: `contract-${name}`,
          include: [CONTRACT_TESTS],
          exclude: filesLeftOut(name),
          provide: { driver, isWholeContract: runsWholeContract(name) },
        },
      })),
    ],
  },
});
