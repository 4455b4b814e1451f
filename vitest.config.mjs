import { defineConfig } from "vitest/config";
import { fileURLToPath } from "node:url";

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^komutasi$/, replacement: source("bindings/index.ts") },
      { find: /^komutasi\/tables$/, replacement: source("tables/index.ts") },
      { find: /^komutasi\/io$/, replacement: source("bindings/io/index.ts") },
    ],
  },
  test: { include: ["test/**/*.test.js"], exclude: ["test/browser/**", "test/package/**"], testTimeout: 60_000 },
});
