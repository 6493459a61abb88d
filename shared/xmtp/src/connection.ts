// A command's side of the host: see host/xmtp-host.ts.
import { statSync } from "node:fs";
import { createConnection, type Socket } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CommandError, type Context, usageError } from "@clawkit/runtime";
import { baseUrlFrom } from "@clawkit/runtime/http";
import { isLocked, makePrivateFolder, readState } from "@clawkit/runtime/state";
import { loadConfig, storageFolder } from "./config.ts";
import { launch, requireSdk } from "./host/launch.ts";
import type { Operations } from "./host/operations.ts";
import { type Network, onLines, PROTOCOL, type Response, sendLine } from "./host/wire.ts";
import { type Identity, loadIdentity } from "./identity.ts";
import { ENVIRONMENTS, type Environment } from "./settings.ts";

const ANSWER_MS = 120_000;
const START_MS = 45_000;
/** A preview and the act that follows it then share one host. The process may end meanwhile. */
const IDLE_MS = 2000;

export interface Xmtp {
  identity: Identity;
  env: Environment;
  call<Name extends keyof Operations>(
    name: Name,
    ...args: Parameters<Operations[Name]>
  ): Promise<Awaited<ReturnType<Operations[Name]>>>;
  close(): void;
}

async function networkOf(asked: Environment | undefined, context: Context): Promise<Network> {
  const config = await loadConfig(context);
  const { XMTP_ENV, XMTP_BASE_URL = "", XMTP_GATEWAY_URL = "" } = context.env;
  const env = asked ?? ENVIRONMENTS.find((name) => name === (XMTP_ENV || config.env || "production"));
  if (!env) throw usageError("usage", "XMTP_ENV names no network.", `Use one of: ${ENVIRONMENTS.join(", ")}.`);
  const [base, gateway] = [XMTP_BASE_URL || config.baseUrl, XMTP_GATEWAY_URL || config.gatewayUrl];
  return {
    env,
    baseUrl: base && baseUrlFrom(base, "XMTP's base URL"),
    gatewayUrl: gateway && baseUrlFrom(gateway, "XMTP's gateway URL"),
  };
}

const lost = (message: string) =>
  new CommandError({ code: "xmtp_lost", message, hint: "Check whether it was done, then retry." });

function callsOver(socket: Socket): Xmtp["call"] {
  const waiting = new Map<number, (response: Response | CommandError) => void>();
  let count = 0;
  onLines<Response>(socket, (response) => waiting.get(response.id)?.(response));
  socket.unref().on("close", () => {
    for (const settle of waiting.values()) settle(lost("The connection to the XMTP SDK's process was lost."));
  });
  return (operation, ...args) =>
    new Promise((resolve, reject) => {
      if (socket.destroyed) return reject(lost("The XMTP SDK's process has ended."));
      const id = ++count;
      // This timer is also what keeps the process alive while it waits.
      const timer = setTimeout(() => waiting.get(id)?.(lost("XMTP did not answer in two minutes.")), ANSWER_MS);
      waiting.set(id, (response) => {
        clearTimeout(timer);
        waiting.delete(id);
        if (response instanceof CommandError) reject(response);
        else if (response.problem) reject(new CommandError(response.problem));
        else resolve(response.result as never);
      });
      sendLine(socket, { id, operation, args });
    });
}

/** Nothing if there is no host, or it is just leaving. */
async function reach(folder: string, network: Network): Promise<Pick<Xmtp, "call" | "close"> | undefined> {
  const path = readState<{ socket: string }>(join(folder, "host.json"), 1)?.socket;
  // The name is in a shared folder, where another user could have taken it since.
  if (!path || statSync(path, { throwIfNoEntry: false })?.uid !== process.getuid?.()) return undefined;
  const socket = createConnection(path);
  const call = callsOver(socket);
  const hello = await call("hello").catch(() => undefined);
  if (hello?.protocol === PROTOCOL && JSON.stringify(hello.network) === JSON.stringify(network))
    return { call, close: () => socket.destroy() };
  socket.destroy();
  if (!hello) return undefined;
  throw new CommandError({
    code: "busy",
    message: `This identity's database is open in process ${hello.pid}, for a command with other settings or of another release.`,
    hint: "Stop that listener, and start it again.",
  });
}

export async function connect(env: Environment | undefined, context: Context): Promise<Xmtp> {
  requireSdk(context);
  const [identity, network] = await Promise.all([loadIdentity(context), networkOf(env, context)]);
  const databases = join(storageFolder(context), "xmtp");
  const folder = join(databases, `${network.env}-${identity.address.toLowerCase()}`);
  makePrivateFolder(folder);
  const deadline = performance.now() + START_MS;
  while (performance.now() < deadline) {
    const host = await reach(folder, network);
    if (host) return { identity, env: network.env, ...host };
    if (isLocked(folder)) await sleep(20 + 80 * Math.random());
    else await launch({ network, databases, folder, privateKey: await identity.privateKey() }, context);
  }
  throw new CommandError({
    code: "busy",
    message: "Another process has this identity's database open, and does not answer.",
    hint: `Retry. If none is running, remove ${join(folder, "locks")}.`,
    retryable: true,
  });
}

export async function withXmtp<Result>(
  env: Environment | undefined,
  context: Context,
  work: (xmtp: Xmtp) => Promise<Result>,
): Promise<Result> {
  const xmtp = await connect(env, context);
  try {
    return await work(xmtp);
  } finally {
    setTimeout(xmtp.close, IDLE_MS).unref();
  }
}
