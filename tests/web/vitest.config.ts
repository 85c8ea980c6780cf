import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/web/*.test.ts"],
    testTimeout: 60_000,
    // The built API is tested as it ships, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
  },
});
