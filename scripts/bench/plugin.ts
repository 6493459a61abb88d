// What the plugin adds to a gateway, and what it saves a call.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Host, Tool } from "@clawkit/plugin/host";
import { table } from "@clawkit/runtime";
import { DIST } from "../workspace.ts";
import { entryOf } from "./startup.ts";
import { compareCommands } from "./timing.ts";

const ROUNDS = 31;
const READS = [
  ["file-manager", "list"],
  ["wallet", "networks"],
] as const;

export async function benchPlugin(node: string, scratch: string): Promise<void> {
  const [rootDir, workspace] = [join(DIST, "plugins/clawkit"), join(scratch, ".openclaw/workspace")];
  mkdirSync(workspace, { recursive: true });
  for (let index = 0; index < 20; index++) writeFileSync(join(workspace, `${index}.txt`), "text");
  const env = { HOME: scratch, OPENCLAW_STATE_DIR: join(scratch, ".openclaw"), OPENCLAW_WORKSPACE: workspace };
  const tools = new Map<string, Tool | null>();
  const host: Host = {
    rootDir,
    config: {},
    pluginConfig: { skills: Object.fromEntries(READS.map(([skill]) => [skill, { enabled: true, env }])) },
    logger: console,
    runtime: {
      agent: { resolveAgentWorkspaceDir: () => workspace },
      system: { enqueueSystemEvent: () => true, requestHeartbeat() {} },
    },
    registerTool: (make, { name }) => tools.set(name, make({})),
    registerCommand() {},
    registerService() {},
    on() {},
  };
  const start = performance.now();
  (await import(pathToFileURL(join(rootDir, "index.mjs")).href)).default.register(host);
  const rows = [["loading and registering", `${(performance.now() - start).toFixed(0)} ms`]];

  for (const [skill, command] of READS) {
    const times: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const start = performance.now();
      const result = await tools.get(`clawkit_${skill.replaceAll("-", "_")}`)?.execute("", { command });
      if (!result || result.isError) throw new Error(`${skill} ${command} failed: ${result?.content[0]?.text}`);
      times.push(performance.now() - start);
    }
    const warm = times.sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN;
    const [cold = Number.NaN] = compareCommands(ROUNDS, [[node, entryOf(skill), command]], env);
    rows.push([`${skill} ${command}`, `${warm.toFixed(1)} ms, ${(cold / warm).toFixed(0)}× faster than its script`]);
  }
  console.log(table(rows));
}
