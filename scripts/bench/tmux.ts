import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { table } from "@clawkit/runtime";
import { entryOf } from "./startup.ts";
import { compareCommands } from "./timing.ts";

const AGENT = "printf '> '; read task; seq 100; exec sleep 600";

/** Lists one task and fifty, each on a tmux server of its own. */
export function benchListing(node: string, scratch: string): void {
  const entry = entryOf("tmux-orchestrator");
  const sizes = [1, 50].map((tasks) => ({ tasks, home: join(scratch, `tmux-${tasks}`) }));
  const inHome = (home: string, ...args: string[]) => [
    `OPENCLAW_STATE_DIR=${home}`,
    `TMPDIR=${home}`,
    node,
    entry,
    ...args,
  ];
  try {
    for (const { tasks, home } of sizes) {
      mkdirSync(home);
      for (let task = 0; task < tasks; task++) {
        const start = [
          "start",
          `bench-${task}`,
          "--workdir",
          home,
          "--task",
          "Work",
          "--stall",
          "3600",
          "--command",
          AGENT,
          "--yes",
        ];
        execFileSync("env", inHome(home, ...start), { stdio: "ignore" });
      }
    }
    const [one = 0, fifty = 0] = compareCommands(
      31,
      sizes.map(({ home }) => ["env", ...inHome(home, "list", "--json")]),
    );
    console.log(
      table([
        ["list, 1 task", `${one.toFixed(0)} ms`],
        ["list, 50 tasks", `${(fifty / one).toFixed(2)}×`],
      ]),
    );
  } finally {
    // Stopped tasks wake nobody.
    for (const { tasks, home } of sizes)
      for (let task = 0; task < tasks; task++)
        execFileSync("env", inHome(home, "stop", `bench-${task}`, "--yes"), { stdio: "ignore" });
  }
}
