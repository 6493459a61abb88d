import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import type { Reach } from "./addresses.ts";
import { type Exchange, exchangeOnce, isIdempotent, NetworkError, type Reply } from "./exchange.ts";

const MAX_REDIRECTS = 5;
const ATTEMPTS = 3;
const MAX_WAIT_MS = 15_000;
const PASSING = new Set([408, 502, 503, 504]);

/**
 * Makes a request, follows redirects, and retries what may pass and is safe to repeat. Any final status is returned.
 * Headers and a body go only to the origin of the first URL.
 */
export async function request(start: URL, first: Exchange, context: Pick<Context, "env">): Promise<Reply> {
  let url = start;
  let exchange = first;
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const reply = await withRetries(url, exchange, context);
    const { location } = reply.headers;
    if (reply.status < 300 || reply.status > 399 || !location || !URL.canParse(location, url.href)) return reply;
    url = new URL(location, url);
    const isWrite = (exchange.method ?? "GET") !== "GET";
    if (isWrite && (url.origin !== start.origin || reply.status < 307)) return reply;
    if (url.origin !== start.origin) {
      // Where another server sends us is a stranger's URL.
      const reach = { trusts: (host: string) => host === start.hostname, hint: "Configure the new address itself." };
      exchange = { reach, ...exchange, headers: {} };
    }
  }
  throw new CommandError({
    code: "too_many_redirects",
    message: `${start.origin} redirects more than ${MAX_REDIRECTS} times.`,
    hint: "Check the address.",
  });
}

/** Fetches a URL that a stranger supplied. */
export function download(
  url: URL,
  options: Pick<Exchange, "maxBytes" | "timeoutMs"> & { reach: Reach },
  context: Pick<Context, "env">,
): Promise<Reply> {
  return request(url, options, context);
}

async function withRetries(url: URL, exchange: Exchange, context: Pick<Context, "env">): Promise<Reply> {
  const repeatable = isIdempotent(exchange);
  for (let attempt = 1; ; attempt++) {
    let wait = 250 * 2 ** attempt * Math.random();
    try {
      const reply = await exchangeOnce(url, exchange, context);
      wait = Math.max(wait, delayAsked(reply));
      // A 429 says that nothing was done.
      const mayPass = reply.status === 429 ? !exchange.stopsAt429 : repeatable && PASSING.has(reply.status);
      if (!mayPass || attempt === ATTEMPTS || wait > MAX_WAIT_MS) return reply;
    } catch (error) {
      const mayPass = error instanceof NetworkError && !error.timedOut && (repeatable || !error.mayHaveArrived);
      if (!mayPass || attempt === ATTEMPTS) throw error;
    }
    await sleep(wait);
  }
}

/** The milliseconds that `Retry-After` asks for. It is in seconds, or a date. */
export function delayAsked({ headers: { "retry-after": header = "" } }: Reply): number {
  return Math.max(0, (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0);
}
