import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch, writeTree } from "@clawkit/testing";
import { onTestFinished } from "vitest";
import { exec, succeed } from "./exec.ts";
import { CLAWHUB, CLAWKIT, NODE_20, OPENCLAW } from "./paths.ts";
import { startRegistry, TOKEN } from "./registry.ts";

/** A machine with the real OpenClaw and clawhub, an empty home, and every server that they know of on loopback. */
export async function startHost(cleanUp = onTestFinished) {
  const registry = await startRegistry();
  cleanUp(registry.close);
  const home = scratch({}, cleanUp);
  const config = {
    update: { checkOnStart: false },
    discovery: { mdns: { mode: "off" } },
    models: { catalogRefresh: { enabled: false } },
    skills: { allowBundled: ["none"] },
    logging: { file: join(home, "openclaw.log") },
  };
  writeTree(home, {
    ".openclaw/openclaw.json": JSON.stringify(config),
    "bin/openclaw": `#!/bin/sh\nexec "${process.execPath}" "${OPENCLAW}" "$@"\n`,
    "bin/node": { symlink: process.execPath },
  });
  chmodSync(join(home, "bin/openclaw"), 0o755);

  const hub = { CLAWHUB_REGISTRY: registry.url, CLAWHUB_SITE: registry.url, CLAWHUB_DISABLE_TELEMETRY: "1" };
  const env = {
    ...hub,
    HOME: home,
    PATH: `${join(home, "bin")}:${process.env.PATH}`,
    OPENCLAW_CLAWHUB_URL: registry.url,
    OPENCLAW_NO_AUTO_UPDATE: "1",
    OPENCLAW_DISABLE_BONJOUR: "1",
    OPENCLAW_OFFLINE: "1",
    npm_config_registry: registry.url,
    npm_config_update_notifier: "false",
  };
  const options = { cwd: home, env };
  const openclaw = (...args) => succeed(process.execPath, [OPENCLAW, ...args], options);
  const clawhub = (...args) => exec(process.execPath, [CLAWHUB, "--no-input", ...args], options);
  return {
    home,
    hub,
    env,
    registry,
    workspace: join(home, ".openclaw/workspace/skills"),
    openclaw,
    clawhub,
    logIn: () => succeed(process.execPath, [CLAWHUB, "login", "--token", TOKEN, "--no-browser"], options),
    listSkills: async () => JSON.parse(await openclaw("skills", "list", "--json")).skills,
    async clawkit(...args) {
      const { exit, stdout } = await exec(NODE_20, [CLAWKIT, ...args, "--json"], options);
      return { ...JSON.parse(stdout), exit };
    },
  };
}

export const readConfig = ({ home }) => JSON.parse(readFileSync(join(home, ".openclaw/openclaw.json"), "utf8"));

export function configure(host, change) {
  const config = readConfig(host);
  change(config);
  writeTree(host.home, { ".openclaw/openclaw.json": JSON.stringify(config) });
}
