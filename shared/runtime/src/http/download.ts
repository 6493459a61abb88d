import type { IncomingHttpHeaders, IncomingMessage, RequestOptions } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../context.ts";
import { CommandError, causeOf } from "../errors.ts";
import { publicAddressesOf, type Reach } from "./addresses.ts";
import { proxyFor } from "./proxy.ts";

const MAX_REDIRECTS = 5;
const ATTEMPTS = 3;
const MAX_WAIT_MS = 15_000;
const PASSING = new Set([408, 429, 502, 503, 504]);

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

interface Options {
  maxBytes: number;
  /** For each request, from connecting to the last byte. */
  timeoutMs?: number;
  reach: Reach;
}

/** Fetches a URL. It follows redirects, checking each, and retries what may pass. Any final status is returned. */
export async function download(start: URL, options: Options, context: Context): Promise<Reply> {
  let url = start;
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const reply = await withRetries(url, options, context);
    const { location } = reply.headers;
    if (reply.status < 300 || reply.status > 399 || !location || !URL.canParse(location, url.href)) return reply;
    url = new URL(location, url);
  }
  throw new CommandError({
    code: "too_many_redirects",
    message: `${start.origin} redirects more than ${MAX_REDIRECTS} times.`,
    hint: "Check the address.",
  });
}

async function withRetries(url: URL, options: Options, context: Context): Promise<Reply> {
  for (let attempt = 1; ; attempt++) {
    let wait = 250 * 2 ** attempt * Math.random();
    try {
      const reply = await once(url, options, context);
      wait = Math.max(wait, delayAsked(reply.headers["retry-after"]));
      if (!PASSING.has(reply.status) || attempt === ATTEMPTS || wait > MAX_WAIT_MS) return reply;
    } catch (error) {
      if (error instanceof CommandError) throw error;
      const timedOut = (error as Error).name === "AbortError" || (error as Error).name === "TimeoutError";
      if (attempt === ATTEMPTS || timedOut) {
        const cause = timedOut ? "it did not answer in time" : causeOf((error as AggregateError).errors?.[0] ?? error);
        throw new CommandError({
          code: "network_error",
          message: `Cannot reach ${url.origin}: ${cause}.`,
          hint: "Check the address and the connection, then retry.",
          retryable: true,
        });
      }
    }
    await sleep(wait);
  }
}

/** `Retry-After` is in seconds, or a date. */
function delayAsked(header = ""): number {
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}

async function once(url: URL, { maxBytes, timeoutMs = 60_000, reach }: Options, { env }: Context): Promise<Reply> {
  const proxy = proxyFor(url, env);
  const addresses = await publicAddressesOf(url, reach, proxy !== undefined);
  const signal = AbortSignal.timeout(timeoutMs);
  const options: RequestOptions = { signal, headers: { "user-agent": "clawkit" }, agent: false };
  const [first] = addresses ?? [];
  if (proxy) options.agent = new (await import("https-proxy-agent")).HttpsProxyAgent(proxy);
  else if (addresses && first)
    options.lookup = (_, { all }, done) => done(null, all ? addresses : first.address, first.family);
  const { get } = await (url.protocol === "https:" ? import("node:https") : import("node:http"));
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    get(url, options, resolve).on("error", reject),
  );
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of response) {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else
        throw new CommandError({
          code: "reply_too_large",
          message: `The reply from ${url.origin} is over ${maxBytes.toLocaleString("en")} bytes.`,
          hint: "Check that it is the address you meant.",
        });
    }
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  }
  return { status: response.statusCode ?? 0, headers: response.headers, body: Buffer.concat(chunks) };
}
