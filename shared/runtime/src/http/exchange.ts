// One request and its reply, with no retry and no redirect.
import type { IncomingMessage, RequestOptions } from "node:http";
import type { Context } from "../context.ts";
import { CommandError, causeOf } from "../errors.ts";
import type { Reach } from "./addresses.ts";
import { proxyAgentFor, proxyFor } from "./proxy.ts";

export interface Exchange {
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  maxBytes: number;
  /** For each request, from connecting to the last byte. */
  timeoutMs?: number;
  /** For a URL that a stranger supplied. One that the owner configured may lead anywhere. */
  reach?: Reach;
  /** Doing it twice is the same as doing it once. That is assumed only of GET. */
  idempotent?: boolean;
  /** For a service that punishes asking again soon after a 429. */
  stopsAt429?: boolean;
  /** Gives up when this fires. */
  signal?: AbortSignal;
  /** Sees the body of a successful reply as it comes. */
  onChunk?(chunk: Buffer): void;
}

export interface Reply {
  status: number;
  headers: IncomingMessage["headers"];
  body: Buffer;
}

export const isIdempotent = ({ method = "GET", idempotent = method === "GET" }: Exchange) => idempotent;

/** No whole reply came. */
export class NetworkError extends CommandError {
  readonly timedOut: boolean;
  /** The server may have acted on the request. */
  readonly mayHaveArrived: boolean;

  constructor(url: URL, error: unknown, state: { timedOut: boolean; mayHaveArrived: boolean; repeatable: boolean }) {
    const cause = state.timedOut
      ? "it did not answer in time"
      : causeOf((error as AggregateError).errors?.[0] ?? error);
    super(
      state.mayHaveArrived && !state.repeatable
        ? {
            code: "outcome_unknown",
            message: `No reply came from ${url.origin} (${cause}), so it may or may not have been done.`,
            hint: "Check whether it was done before trying again.",
          }
        : {
            code: "network_error",
            message: `Cannot reach ${url.origin}: ${cause}.`,
            hint: "Check the address and the connection, then retry.",
            retryable: true,
          },
    );
    this.timedOut = state.timedOut;
    this.mayHaveArrived = state.mayHaveArrived;
  }
}

async function routeTo(url: URL, exchange: Exchange, env: Context["env"]): Promise<RequestOptions> {
  const proxy = proxyFor(url, env);
  const addresses =
    exchange.reach && (await (await import("./addresses.ts")).publicAddressesOf(url, exchange.reach, !!proxy));
  if (proxy) return { agent: await proxyAgentFor(url, env) };
  const [first] = addresses ?? [];
  if (addresses && first)
    return { agent: false, lookup: (_, { all }, done) => done(null, all ? addresses : first.address, first.family) };
  // A kept connection may be closed just as it is reused, which would leave a write in doubt.
  return isIdempotent(exchange) ? {} : { agent: false };
}

export async function exchangeOnce(url: URL, exchange: Exchange, context: Pick<Context, "env">): Promise<Reply> {
  const { method = "GET", body, timeoutMs = 60_000 } = exchange;
  const limit = new AbortController();
  const [giveUp, { signal }] = [() => limit.abort(), limit];
  const timer = setTimeout(giveUp, exchange.signal?.aborted ? 0 : timeoutMs);
  exchange.signal?.addEventListener("abort", giveUp);
  let mayHaveArrived = false;
  try {
    const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
    const headers = { "user-agent": "clawkit", ...exchange.headers, ...length };
    const options = { method, headers, signal, ...(await routeTo(url, exchange, context.env)) };
    const { request } = await (url.protocol === "https:" ? import("node:https") : import("node:http"));
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = request(url, options, resolve).on("error", reject);
      outgoing.on("socket", (socket) => {
        const connected = () => {
          mayHaveArrived = true;
        };
        if (socket.connecting) socket.once(url.protocol === "https:" ? "secureConnect" : "connect", connected);
        else connected();
      });
      outgoing.end(body);
    });
    return { status: response.statusCode ?? 0, headers: response.headers, body: await gather(response, url, exchange) };
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new NetworkError(url, error, {
      timedOut: signal.aborted,
      mayHaveArrived,
      repeatable: isIdempotent(exchange),
    });
  } finally {
    clearTimeout(timer);
    exchange.signal?.removeEventListener("abort", giveUp);
  }
}

async function gather(response: IncomingMessage, url: URL, { maxBytes, onChunk }: Exchange): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > maxBytes)
      throw new CommandError({
        code: "reply_too_large",
        message: `The reply from ${url.origin} is over ${maxBytes.toLocaleString("en")} bytes.`,
        hint: "Check that it is the address you meant.",
      });
    chunks.push(chunk);
    if (response.statusCode === 200) onChunk?.(chunk);
  }
  return Buffer.concat(chunks);
}
