import { defineConfig } from "vitest/config";

// No aliases: these tests use the built package, as the pages that they drive do.
export default defineConfig({
  test: {
    include: ["test/browser/**/*.test.js"],
    fileParallelism: false,
    // Playwright takes seconds to import, and so is imported once.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
