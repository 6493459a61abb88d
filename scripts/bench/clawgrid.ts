import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { againstBareNode, entryOf } from "./startup.ts";

// In a process of its own, since timing blocks this one.
const IDLE_SERVER = `const server = require("node:http")
  .createServer((_, response) => response.end('{"wake": false, "wake_actions": [], "summary": {}}'))
  .listen(0, "127.0.0.1", () => console.log(\`\${server.address().port}\`));`;

export async function benchHeartbeat(node: string, scratch: string): Promise<void> {
  const server = spawn(process.execPath, ["-e", IDLE_SERVER]);
  try {
    const [port] = await once(server.stdout, "data");
    const config = { api_key: "lf_benchmark", api_base: `http://127.0.0.1:${Number(port)}` };
    writeFileSync(join(scratch, "config.json"), JSON.stringify(config));
    const heartbeat = [entryOf("clawgrid-connector"), "heartbeat"];
    againstBareNode(node, { "an idle heartbeat": heartbeat }, { CLAWGRID_HOME: scratch });
  } finally {
    server.kill();
  }
}
