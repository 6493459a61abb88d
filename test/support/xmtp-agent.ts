// An agent with a home of its own, which runs the built skills against a loopback node.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "@clawkit/testing";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { onTestFinished, vi } from "vitest";
import { exec } from "./exec.ts";
import { BUILT, ROOT } from "./paths.ts";

export const SDK = realpathSync(join(ROOT, "shared/xmtp/node_modules/@xmtp/node-sdk"));
export const entry = (skill) => join(BUILT, skill, "scripts", `${skill}.mjs`);

export function agent(
  node,
  { config = {}, files = {}, privateKey = generatePrivateKey(), program = process.execPath } = {},
) {
  const address = privateKeyToAddress(privateKey);
  const home = scratch({
    // What `setup` would download is already in this checkout.
    ".openclaw/clawkit/xmtp/sdk-5.5.0/node_modules/@xmtp/node-sdk": { symlink: SDK },
    ".openclaw/clawkit/xmtp/config.json": JSON.stringify(config),
    ".wachai/wallet.json": JSON.stringify({ address, privateKey, createdAt: "2026-01-01T00:00:00.000Z" }),
    ...files,
  });
  const env = { HOME: home, XMTP_ENV: "local", XMTP_BASE_URL: node.url };
  const text = (skill, ...args) => exec(program, [entry(skill), ...args], { cwd: home, env });
  const json =
    (skill) =>
    async (...args) => {
      const { stdout, stderr, exit } = await text(skill, ...args, "--json");
      return { ...JSON.parse(stdout), exit, stderr };
    };

  /** A command that runs on. `events` fills as it prints. */
  function listen(skill, ...args) {
    const child = spawn(program, [entry(skill), ...args, "--json"], { cwd: home, env });
    const closed = once(child, "close");
    onTestFinished(() => void child.kill("SIGKILL"));
    let printed = "";
    child.stdout.on("data", (chunk) => (printed += chunk));
    const events = () =>
      printed
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line));
    return {
      events,
      until: (count) => vi.waitUntil(() => events().length >= count, { timeout: 90_000 }),
      stop: async () => child.kill("SIGTERM") && (await closed)[0],
    };
  }
  return { address, privateKey, home, env, text, listen, chat: json("xmtp-chat"), mandates: json("mandates") };
}
