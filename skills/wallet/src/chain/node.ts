// JSON-RPC with failover. viem's transports do not say whether a failed broadcast may have arrived, and we must know.
import { setTimeout as sleep } from "node:timers/promises";
import { CommandError, type Context, causeOf, HIDDEN, oneLine } from "@clawkit/runtime";
import { delayAsked, exchangeOnce, NetworkError } from "@clawkit/runtime/http";
import type { Hex } from "viem";
import type { Network } from "./networks.ts";

const MAX_WAIT_MS = 5000;
const LIMITS = { timeoutMs: 15_000, maxBytes: 16 * 1024 * 1024 };

/** A node understood the request, and refused it. */
export class RpcError extends CommandError {
  readonly said: string;
  readonly code: unknown;
  readonly data: unknown;

  constructor(origin: string, said: string, { code, data }: { code?: unknown; data?: unknown }) {
    super({
      code: "rpc_error",
      message: `${origin} answered: ${said}.`,
      hint: "Retry, or ask the owner for another RPC.",
    });
    this.said = said;
    this.code = code;
    this.data = data;
  }

  /** The EVM ran the call and it failed, as it would on any node. */
  get isRevert(): boolean {
    return this.code === 3 || /revert|evm error|invalid opcode|out of gas|invalid jump/i.test(this.said);
  }
}

export interface Node {
  network: Network;
  ask<Result>(method: string, ...params: unknown[]): Promise<Result>;
  quantity(method: string, ...params: unknown[]): Promise<bigint>;
  /** `doubt` is set if an RPC may have taken the transaction without saying so. */
  broadcast(raw: Hex): Promise<{ accepted: boolean; doubt: boolean; refusals: string[] }>;
}

/** An RPC's address often holds a key, so only its origin is ever shown. */
function withoutKeys(text: string, url: URL): string {
  const parts = [url.password, ...url.pathname.split("/"), ...url.searchParams.values()];
  return parts.reduce((shown, part) => (part.length >= 8 ? shown.replaceAll(part, HIDDEN) : shown), text);
}

async function post(url: URL, method: string, params: unknown[], context: Context): Promise<unknown> {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  const headers = { "content-type": "application/json" };
  const reply = await exchangeOnce(url, { method: "POST", headers, body, idempotent: true, ...LIMITS }, context);
  let answer: { result?: unknown; error?: { message?: unknown } } = {};
  try {
    answer = Object(JSON.parse(reply.body.toString()));
  } catch {
    // It is reported below, by its status.
  }
  if (answer.error && reply.status < 500 && reply.status !== 429) {
    const said = withoutKeys(String(answer.error.message ?? answer.error), url);
    throw new RpcError(url.origin, oneLine(said).replace(/\.$/, ""), Object(answer.error));
  }
  if (reply.status === 200 && answer.result !== undefined) return answer.result;
  const asked = reply.status === 429 ? { waitMs: delayAsked(reply) || 1000 } : {};
  throw Object.assign(new Error(`${url.origin} answered HTTP ${reply.status}, with no JSON-RPC result.`), asked);
}

export function toQuantity(value: unknown): bigint {
  if (typeof value === "string" && /^0x[\da-f]{1,64}$/i.test(value)) return BigInt(value);
  throw new CommandError({
    code: "bad_reply",
    message: "The RPC gave something other than a number where one was due.",
    hint: "Ask the owner for another RPC.",
  });
}

export function connect(network: Network, context: Context): Node {
  let urls = network.rpcUrls.map((url) => new URL(url));
  const verified = new Set<URL>();

  /** Nothing is asked of an RPC until it has shown that it serves this chain. */
  async function verify(url: URL): Promise<void> {
    if (verified.has(url)) return;
    const id = toQuantity(await post(url, "eth_chainId", [], context));
    if (id !== BigInt(network.id))
      throw new CommandError({
        code: "wrong_chain",
        message: `${url.origin} serves chain ${id}, not chain ${network.id}.`,
        hint: "Ask the owner to correct config.json.",
      });
    verified.add(url);
  }

  async function ask<Result>(method: string, ...params: unknown[]): Promise<Result> {
    const failures = new Map<URL, unknown>();
    for (let round = 1; ; round++) {
      for (const url of urls) {
        try {
          await verify(url);
          const result = await post(url, method, params, context);
          urls = [url, ...urls.filter((other) => other !== url)];
          return result as Result;
        } catch (error) {
          if (error instanceof RpcError && error.isRevert) throw error;
          failures.set(url, error);
        }
      }
      const errors = [...failures.values()];
      if (errors.every((error) => error instanceof CommandError && error.problem.code === "wrong_chain"))
        throw errors[0];
      // An RPC that will not even name its chain has no say on the request.
      const answers = [...failures].flatMap(([url, error]) => (verified.has(url) ? [error] : []));
      const refusals = answers.filter((error) => error instanceof RpcError && !/limit|too many/i.test(error.said));
      const waitMs = Math.max(0, ...errors.map((error) => Object(error).waitMs ?? 0));
      const isOver = round >= (waitMs ? 3 : 2) || waitMs > MAX_WAIT_MS;
      if (refusals.length > 0 && (isOver || refusals.length === answers.length)) throw refusals[0];
      if (isOver) break;
      await sleep(waitMs + 200 + 300 * Math.random());
    }
    throw new CommandError({
      code: "rpc_unavailable",
      message: `No RPC for ${network.name} works. ${[...failures.values()].map(causeOf).join(" ")}`,
      hint: "Retry, or ask the owner to add another RPC to config.json.",
      retryable: true,
    });
  }

  async function broadcast(raw: Hex) {
    const refusals: string[] = [];
    let doubt = false;
    for (const url of urls) {
      try {
        await verify(url);
        await post(url, "eth_sendRawTransaction", [raw], context);
        return { accepted: true, doubt, refusals };
      } catch (error) {
        if (!verified.has(url)) continue;
        if (error instanceof RpcError) refusals.push(error.said);
        else doubt ||= !(error instanceof NetworkError) || error.mayHaveArrived;
      }
    }
    return { accepted: false, doubt, refusals };
  }

  return { network, ask, broadcast, quantity: async (...request) => toQuantity(await ask(...request)) };
}
