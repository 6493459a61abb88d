import type { IncomingMessage, ServerResponse } from "node:http";
import { jsonBody, serve } from "./serve.ts";

export interface Call {
  /** Such as `GET /posts?limit=5`. */
  line: string;
  query: Record<string, string>;
  headers: IncomingMessage["headers"];
  body: unknown;
  response: ServerResponse;
}

/** Thrown by a route to answer with an error. */
export class Refusal {
  readonly reply: [number, unknown];

  constructor(status: number, body: string | object) {
    this.reply = [status, typeof body === "string" ? { error: body } : body];
  }
}

export function need<Value>(value: Value, status: number, body: string | object): Value {
  if (!value) throw new Refusal(status, body);
  return value;
}

/** "drop" acts and then hangs up, "lose" only hangs up, and a list is a status, a body and headers to answer with. */
export type Mishap = "drop" | "lose" | [number, unknown, Record<string, string>?] | undefined;

/**
 * A JSON API on loopback. Routes are named as `POST /posts/:/vote`, and get the call and each `:`.
 * One that is not listed goes to `*`, or gets a 404.
 */
export async function jsonService(routes: Record<string, (call: Call, ...ids: string[]) => unknown>) {
  const patterns = Object.keys(routes).map(
    (name) => [name, new RegExp(`^${name.replace("*", ".*").replaceAll("/:", "/([^/]+)")}$`)] as const,
  );
  const state = { calls: [] as Call[], mishap: (_: Call): Mishap => undefined };

  async function answer(call: Call, route: string): Promise<NonNullable<Exclude<Mishap, string>>> {
    const [name = "", pattern] = patterns.find(([, each]) => each.test(route)) ?? [];
    try {
      const ids = need(pattern?.exec(route), 404, "Not found")?.slice(1).map(decodeURIComponent) ?? [];
      return [200, (await routes[name]?.(call, ...ids)) ?? {}];
    } catch (error) {
      return error instanceof Refusal ? error.reply : [500, { error: `${error}` }];
    }
  }

  const served = await serve(async (request, response) => {
    const body = await jsonBody(request).catch(() => undefined);
    const { pathname, searchParams } = new URL(request.url ?? "", "http://double");
    const call = {
      line: `${request.method} ${request.url}`,
      query: Object.fromEntries(searchParams),
      headers: request.headers,
      body,
      response,
    };
    state.calls.push(call);
    const mishap = state.mishap(call);
    const [status, reply, headers] =
      Array.isArray(mishap) || mishap === "lose"
        ? (mishap as [number, unknown])
        : await answer(call, `${request.method} ${pathname}`);
    if (typeof mishap === "string") response.destroy();
    else if (!response.headersSent)
      response.writeHead(status, headers).end(typeof reply === "string" ? reply : JSON.stringify(reply));
  });
  return Object.assign(state, served);
}

/** Splits a command line at spaces outside single quotes. */
export const wordsIn = (line: string) => (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'|'$/g, ""));
