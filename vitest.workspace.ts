import { defineConfig } from "vitest/config";

// Packages import each other's source in tests, so a test never runs against a stale build.
const conditions = ["@bt-servant/source", "node"];

const project = (name: string, include: string, testTimeout: number) => ({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: { name, include: [include], testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  test: {
    projects: [
      project("packages", "packages/*/src/**/*.test.{ts,tsx}", 180_000),
      project("examples", "examples/*/test/**/*.test.ts", 180_000),
    ],
  },
});
