import { defineConfig } from "vitest/config";

const shared = {
  expect: { requireAssertions: true },
  setupFiles: ["test/support/setup.ts"],
  // Node strips types with WebAssembly, in each thread. V8 can abort when it frees that code while a thread is ending.
  execArgv: ["--no-wasm-code-gc", "--no-wasm-dynamic-tiering", "--no-wasm-tier-up"],
  exclude: ["**/node_modules/**"],
};

export default defineConfig({
  test: {
    reporters: ["dot"],
    // A generated file that is missing fails the run. Only `npm run generate` writes one.
    update: "none",
    // The default leaves a core idle, which on two of them doubles the time.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "unit",
          include: ["{cli,plugins/*,shared/*,skills/*}/test/**/*.test.ts"],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          ...shared,
          name: "e2e",
          include: ["test/*.test.ts"],
          globalSetup: ["test/support/first-run.ts"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
