import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/*.test.ts'],
    globalSetup: ['src/support/setup.fixture.ts'],
    // Installing is mostly waiting, so files run side by side even on two cores.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 1_200_000,
    expect: { poll: { timeout: 120_000, interval: 200 } },
  },
});
