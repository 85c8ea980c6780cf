import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["tests/docs/*.test.ts"], testTimeout: 180_000, maxConcurrency: 3 },
});
