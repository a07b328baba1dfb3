import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/engines/flows.ts'],
    // A test that passes only at its second try is reported with its retry, and wants mending.
    retry: 1,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
